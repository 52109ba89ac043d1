package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.drift.Change.Kind;
import dev.plumbline.manifest.drift.SectionFingerprint.Part;
import dev.plumbline.manifest.drift.Wording.Quote;
import dev.plumbline.manifest.source.Passage;
import dev.plumbline.manifest.source.SectionText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words behind one change, old beside new, as far as they are at hand. */
record Quotes(List<Quote> old, List<Quote> now, @Nullable String cause) {
  private static final Quotes NONE = new Quotes(List.of(), List.of(), null);
  private static final Pattern NOT_WORDS = Pattern.compile("[\\s`]+");
  private static final int CONTEXT_WORDS = 8;
  private static final int LEAST_ELIDED = 24;

  static Quotes ofRequirement(Change<Located> change, Wording before, Wording after) {
    Located old = change.before();
    Located now = change.after();
    if (old != null && now != null && !change.is(Kind.REWORDED) && !change.is(Kind.REGRADED)) {
      return NONE;
    }
    Quote earlier = old == null ? null : before.of(old).orElse(null);
    Quote later = now == null ? null : after.of(now).orElse(null);
    if (earlier != null && later != null) {
      return new Quotes(
          List.of(differing(earlier, later)), List.of(differing(later, earlier)), null);
    }
    return new Quotes(
        Stream.ofNullable(earlier).toList(),
        Stream.ofNullable(later).toList(),
        old == null || now != null ? null : after.whyNoLonger(old.requirement()).orElse(null));
  }

  /** The sentences, table rows and lines of code that only one of the two sections has. */
  static Quotes ofSection(Change<Section> change, Wording before, Wording after) {
    Section old = change.before();
    Section now = change.after();
    if (old == null || now == null || !change.is(Kind.EDITED) || !now.normative()) {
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
      gone.addAll(without(oldLines, newLines, now));
      come.addAll(without(newLines, oldLines, old));
    }
    return new Quotes(gone, come, null);
  }

  // In a long algorithm, one changed word would be hard to find.
  private static Quote differing(Quote quote, Quote other) {
    List<String> own = List.of(quote.text().split(" "));
    List<String> theirs = List.of(other.text().split(" "));
    int shortest = Math.min(own.size(), theirs.size());
    int head = 0;
    while (head < shortest && own.get(head).equals(theirs.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shortest
        && own.get(own.size() - 1 - tail).equals(theirs.get(theirs.size() - 1 - tail))) {
      tail++;
    }
    int from = head < LEAST_ELIDED ? 0 : head - CONTEXT_WORDS;
    int to = own.size() - (tail < LEAST_ELIDED ? 0 : tail - CONTEXT_WORDS);
    return new Quote(
        (from > 0 ? "... " : "")
            + String.join(" ", own.subList(from, to))
            + (to < own.size() ? " ..." : ""),
        quote.place());
  }

  // A line of code keeps the place of its block.
  private static List<Quote> lines(List<Passage> passages) {
    return passages.stream()
        .flatMap(p -> p.text().lines().map(line -> new Quote(line.strip(), p.place())))
        .filter(quote -> !quote.text().isEmpty())
        .toList();
  }

  // A sentence that is a requirement on the other side is reported as that.
  private static List<Quote> without(List<Quote> quotes, List<Quote> others, Section other) {
    Map<String, Integer> unmatched = new HashMap<>();
    others.forEach(quote -> unmatched.merge(words(quote), 1, Integer::sum));
    List<Quote> left = new ArrayList<>();
    for (Quote quote : quotes) {
      if (unmatched.merge(words(quote), -1, Integer::sum) < 0
          && other.requirements().stream()
              .noneMatch(r -> r.words() != null && r.words().endsWith(quote.text()))) {
        left.add(quote);
      }
    }
    return left;
  }

  private static String words(Quote quote) {
    return NOT_WORDS.matcher(quote.text()).replaceAll(" ").strip();
  }
}
