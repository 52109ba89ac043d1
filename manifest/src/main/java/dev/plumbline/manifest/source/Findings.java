package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.SpecRequirement.Kind;
import dev.plumbline.manifest.source.blocks.Mark;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What some blocks turned out to hold. Each key word in them is either taken or left out. */
final class Findings {
  private static final int MAX_REQUIREMENTS = 2_000;
  private static final int MAX_CHARACTERS = 32 << 20;

  /**
   * A requirement that has no id yet.
   *
   * @param own the sentence or step itself
   * @param words the same, with what leads to it and the details that it introduces
   * @param parts where it stands in the blocks
   */
  record Statement(
      Level level,
      Kind kind,
      Text own,
      String words,
      Mark mark,
      boolean capitals,
      List<Text> parts,
      boolean testable) {
    Statement(Level level, Kind kind, Text own, String words, Mark mark, boolean capitals) {
      this(level, kind, own, words, mark, capitals, List.of(own), true);
    }

    String fingerprint() {
      return fingerprint(UnaryOperator.identity());
    }

    String fingerprint(UnaryOperator<String> spelling) {
      String whole = spelling.apply(words) + (testable ? "" : " (not testable)");
      return switch (kind) {
        case PRODUCTION -> Fingerprint.ofGrammar(whole);
        case ALGORITHM -> Fingerprint.ofProse(whole, whole);
        default -> Fingerprint.ofProse(whole, spelling.apply(own.words()));
      };
    }
  }

  final List<Statement> statements = new ArrayList<>();
  final List<Passage> plain = new ArrayList<>();
  final List<KeyWordAccount.LeftOut> leftOut = new ArrayList<>();
  final Set<Passage> warnings = new LinkedHashSet<>();
  int taken;
  boolean definesKeyWords;
  private long characters;

  void add(Statement statement) {
    characters += statement.words().length();
    if (statements.size() == MAX_REQUIREMENTS || characters > MAX_CHARACTERS) {
      throw statement
          .own()
          .place()
          .error(
              "this section has more requirements than the limit of "
                  + MAX_REQUIREMENTS
                  + ", or of 32 MiB of words",
              "Split it into numbered subsections");
    }
    statements.add(statement);
  }

  /** For sentences that turn out to be a rule, a row, or no part of the section. */
  void forgetPlainFrom(int index) {
    plain.subList(index, plain.size()).clear();
  }

  void account(Text sentence, List<KeyWords.Hit> hits) {
    for (KeyWords.Hit hit : hits) {
      Omission omission = hit.omission();
      if (omission == null) {
        taken++;
        continue;
      }
      Passage passage = new Passage(sentence.words(), sentence.placeAt(hit.offset()));
      leftOut.add(new KeyWordAccount.LeftOut(hit.word(), omission.reason(), passage));
      if (omission == Omission.OUTSIDE) {
        String warning =
            "this text has a key word, but is in no numbered section, so it is left out.";
        warnings.add(new Passage(warning, passage.place()));
      } else if (isSurprising(hit, omission)) {
        warnings.add(
            new Passage(
                hit.word() + " is left out, because " + omission.reason() + ".", passage.place()));
      }
    }
  }

  // A note may well advise or permit, but one that says MUST is often meant to bind.
  private static boolean isSurprising(KeyWords.Hit hit, Omission omission) {
    return hit.form() == KeyWords.Form.CAPITALS
        && (omission.isSurprising() || (omission == Omission.NOTE && hit.level() == Level.MUST));
  }
}
