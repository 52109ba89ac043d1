package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.drift.Change.Kind;
import dev.plumbline.manifest.drift.SectionFingerprint.Part;
import dev.plumbline.manifest.drift.Wording.Quote;
import dev.plumbline.manifest.source.KeyWordAccount;
import dev.plumbline.manifest.source.Passage;
import dev.plumbline.manifest.source.SectionText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words behind one change, old beside new, as far as they are at hand. */
record Quotes(List<Quote> old, List<Quote> now, @Nullable String cause) {
  private static final Quotes NONE = new Quotes(List.of(), List.of(), null);
  private static final Pattern NOT_WORDS = Pattern.compile("[\\s`|.,:;]+");

  static Quotes ofRequirement(Change<Located> change, Wording before, Wording after) {
    Located old = change.before();
    Located now = change.after();
    if (old != null && now != null && !change.is(Kind.REWORDED) && !change.is(Kind.REGRADED)) {
      return NONE;
    }
    Optional<Quote> earlier = old == null ? Optional.empty() : before.of(old);
    Optional<KeyWordAccount.LeftOut> leftOut =
        old == null || now != null ? Optional.empty() : after.leftOut(old.requirement());
    return new Quotes(
        earlier.or(() -> leftOut.map(word -> Quote.of(word.sentence()))).stream().toList(),
        now == null ? List.of() : after.of(now).stream().toList(),
        leftOut.map(Object::toString).orElse(null));
  }

  /** The sentences, table rows and lines of code that only one of the two sections has. */
  static Quotes ofSection(Change<Section> change, Wording before, Wording after) {
    Section old = change.before();
    Section now = change.after();
    if (old == null || now == null || !change.is(Kind.EDITED)) {
      return NONE;
    }
    Optional<SectionText> older = before.text(old);
    Optional<SectionText> newer = after.text(now);
    if (older.isEmpty() || newer.isEmpty()) {
      return NONE;
    }
    List<Quote> gone = new ArrayList<>();
    List<Quote> come = new ArrayList<>();
    for (Part part : SectionFingerprint.changedParts(old, now)) {
      List<Quote> oldLines = lines(part.in(older.get()));
      List<Quote> newLines = lines(part.in(newer.get()));
      gone.addAll(without(oldLines, newLines));
      come.addAll(without(newLines, oldLines));
    }
    return new Quotes(gone, come, null);
  }

  // A line of code keeps the place of its block.
  private static List<Quote> lines(List<Passage> passages) {
    return passages.stream()
        .flatMap(p -> p.text().lines().map(line -> new Quote(line.strip(), p.place())))
        .filter(quote -> !quote.text().isEmpty())
        .toList();
  }

  private static List<Quote> without(List<Quote> quotes, List<Quote> others) {
    Map<String, Integer> unmatched = new HashMap<>();
    others.forEach(quote -> unmatched.merge(words(quote), 1, Integer::sum));
    List<Quote> left = new ArrayList<>();
    for (Quote quote : quotes) {
      if (unmatched.merge(words(quote), -1, Integer::sum) < 0) {
        left.add(quote);
      }
    }
    return left;
  }

  private static String words(Quote quote) {
    return NOT_WORDS.matcher(quote.text()).replaceAll(" ").strip();
  }
}
