package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.SpecRequirement.Kind;
import dev.plumbline.manifest.source.Statements.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Collects what one section holds. Each anchor is the nearest one, or null for the section's. */
final class SectionBuilder {
  private static final int MAX_REQUIREMENTS = 2_000;
  private static final Pattern INFORMATIVE_TITLE =
      Pattern.compile("(?i)\\((?:non-?normative|informative)\\)");
  private static final Pattern INFORMATIVE_TEXT =
      Pattern.compile(
          "(?i)\\(?This (?:entire )?(?:section|appendix|chapter)(?: of th\\w+ \\w+)? is"
              + " (?:non-?normative|not normative|informative)(?:[.,)].*)?");

  private final SectionNumber number;
  private final String title;
  private final @Nullable String anchor;
  private final Place place;
  private final SpecBuilder spec;
  private final List<String> aliases = new ArrayList<>();
  private final List<SpecRequirement> requirements = new ArrayList<>();
  private final Map<String, String> words = new HashMap<>();
  private final Map<String, Integer> idCounts = new HashMap<>();
  private boolean normative;

  SectionBuilder(
      SectionNumber number, String title, @Nullable String anchor, Place place, SpecBuilder spec) {
    this.number = number;
    this.title = title;
    this.anchor = anchor;
    this.place = place;
    this.spec = spec;
    this.normative = !INFORMATIVE_TITLE.matcher(title).find();
  }

  SectionNumber number() {
    return number;
  }

  Place place() {
    return place;
  }

  Map<String, String> words() {
    return Map.copyOf(words);
  }

  void alias(String other) {
    if (!other.equals(anchor) && !aliases.contains(other)) {
      aliases.add(other);
    }
  }

  void markNonNormative() {
    normative = false;
  }

  /** A paragraph and the list right after it. Either may be empty. */
  void prose(String paragraph, List<ListItem> list, @Nullable String nearest) {
    if (INFORMATIVE_TEXT.matcher(paragraph).matches() && nearest == null) {
      markNonNormative();
    }
    statements(spec.keyWords(), nearest).inProse(paragraph, list);
  }

  /** Tables are full of sample messages, so only key words in capitals count there. */
  void tableRow(String row, @Nullable String nearest) {
    statements(KeyWords.CAPITALS, nearest).inProse(row, List.of());
  }

  void production(String id, String definition, String nearest) {
    add(
        uniqueId(id),
        Level.MUST,
        Kind.PRODUCTION,
        nearest,
        definition,
        Fingerprint.ofGrammar(definition));
  }

  void algorithm(String id, String head, List<ListItem> steps, @Nullable String nearest) {
    String text = head + " " + ListItem.flatten(steps);
    add(uniqueId(id), Level.MUST, Kind.ALGORITHM, nearest, text, Fingerprint.ofProse(text, text));
    statements(spec.keyWords(), nearest).inAlgorithm(steps);
  }

  Section build() {
    return new Section(number, title, anchor, aliases, normative, null, null, requirements);
  }

  private Statements statements(KeyWords keyWords, @Nullable String nearest) {
    return new Statements(keyWords, statement -> add(statement, nearest));
  }

  private void add(Statement statement, @Nullable String nearest) {
    String stem = statement.kind() == Kind.RULE ? "rule" : statement.level().label();
    String id = stem + "-" + idCounts.merge(stem, 1, Integer::sum);
    String fingerprint = Fingerprint.ofProse(statement.words(), statement.own());
    add(id, statement.level(), statement.kind(), nearest, statement.words(), fingerprint);
  }

  private void add(
      String id,
      Level level,
      Kind kind,
      @Nullable String nearest,
      String text,
      String fingerprint) {
    if (requirements.size() == MAX_REQUIREMENTS) {
      throw place.error(
          "section " + number + " has more requirements than the limit of " + MAX_REQUIREMENTS,
          "Split it into numbered subsections");
    }
    spec.countRequirement(text, place);
    requirements.add(new SpecRequirement(id, level, kind, nearest, fingerprint, null, null, null));
    words.put(fingerprint, text);
  }

  private String uniqueId(String stem) {
    String id = stem;
    for (int n = 2; idCounts.putIfAbsent(id, 1) != null; n++) {
      id = stem + "-" + n;
    }
    return id;
  }
}
