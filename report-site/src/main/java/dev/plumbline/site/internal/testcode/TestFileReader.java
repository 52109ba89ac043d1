package dev.plumbline.site.internal.testcode;

import dev.plumbline.harness.declared.CitationRules;
import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.results.KnownHoles;
import dev.plumbline.manifest.CitationRule;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.site.internal.testcode.JavaCode.Annotation;
import dev.plumbline.site.internal.testcode.TestFile.Mention;
import dev.plumbline.site.internal.testcode.TestFile.Mention.Kind;
import dev.plumbline.site.internal.testcode.TestFile.SectionClass;
import dev.plumbline.site.internal.testcode.TestFile.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the citations in each kind of file: Java, Gherkin, other languages and gaps files. */
record TestFileReader(CitationRules rules) {
  private static final String OURS = "dev.plumbline.harness.";
  private static final Pattern SOURCE =
      Pattern.compile(
          ".*\\.(java|feature|kt|groovy|scala|py|[cm]?[jt]sx?|rb|go|rs|cs|php|c|cc|cpp)");
  private static final Pattern TAG_LINE = Pattern.compile("(?m)^[ \\t]*+@.*?(?= #|$)");
  private static final Pattern TAG = Pattern.compile("@([^\\s@]++)");
  private static final Pattern HOLE =
      Pattern.compile(
          "(?m)(?:^\\s*+-\\s++|[\\[,]\\s*+)[\"']?" + KnownHoles.PREFIX + "([^\\s\"',\\]]++)");

  // What becomes a mark or a property in JUnit XML. The last is the id of a parameter in pytest.
  private static final Pattern FOR_REPORTS =
      Pattern.compile(
          "(?:\\[spec:|property\\(\\s*+[\"']spec[\"'],\\s*+[\"']|\\bid=[\"']spec:)([^\\]\"'\\n]++)");
  private static final Pattern ITEM = Pattern.compile("[^,\\s]++");

  static boolean isSource(Path file) {
    return SOURCE.matcher(String.valueOf(file.getFileName())).matches();
  }

  TestFile read(Path file) {
    String text = TestFile.read(file);
    String name = file.toString();
    List<Mention> mentions = new ArrayList<>();
    matches(FOR_REPORTS, text, 0, text.length())
        .flatMap(list -> matches(ITEM, text, list.start(1), list.end(1)))
        .forEach(item -> mentions.add(new Mention(Kind.PLAIN, plain(text, item, 0))));
    if (name.endsWith(".java")) {
      return java(file, text, mentions);
    }
    if (name.endsWith(".feature")) {
      matches(TAG_LINE, text, 0, text.length())
          .flatMap(line -> matches(TAG, text, line.start(), line.end()))
          .forEach(tag -> inTag(plain(text, tag, 1)).ifPresent(mentions::add));
    }
    boolean hasAnnotations = name.matches(".*\\.(kt|groovy|scala)") && citesInAnnotations(text);
    return new TestFile(
        file,
        text,
        mentions,
        hasAnnotations ? "annotations are rewritten only in Java. Check it." : "");
  }

  /** Empty unless it is a gaps file of this spec that lists holes. */
  Optional<TestFile> gaps(Path file) {
    String text = TestFile.read(file);
    GapsFile gaps;
    try {
      gaps = text.contains(KnownHoles.PREFIX) ? GapsFile.read(file) : GapsFile.none();
    } catch (InputException otherYaml) {
      return Optional.empty();
    }
    if (gaps.gaps().stream().noneMatch(GapsFile.Gap::isHole)
        || !(gaps.spec().isEmpty() || gaps.spec().equals(rules.specId()))) {
      return Optional.empty();
    }
    List<Mention> holes =
        matches(HOLE, text, 0, text.length())
            .map(hole -> new Mention(Kind.HOLE, plain(text, hole, 1)))
            .toList();
    String obstacle = "it lists holes by the numbers of each edition. Update it from a run.";
    return Optional.of(
        new TestFile(file, text, holes, gaps.namedEditions().isEmpty() ? "" : obstacle));
  }

  private TestFile java(Path file, String text, List<Mention> mentions) {
    JavaCode code = new JavaCode(text);
    List<SectionClass> classes = new ArrayList<>();
    Optional<String> manifest = Optional.empty();
    for (Annotation annotation : code.annotations()) {
      Value value = annotation.argument("value").orElse(null);
      if (value != null && annotation.is(OURS + "SpecCoverage")) {
        manifest =
            Optional.of(Objects.requireNonNullElse(value.text(), "").replaceFirst(".*/", ""));
      } else if (value != null && annotation.is(OURS + "SpecSection")) {
        classes.add(
            new SectionClass(
                value,
                annotation.arguments().containsKey("value"),
                annotation.arguments().get("title"),
                code.isOnMethod(annotation),
                code.startOfDeclaration(annotation),
                code.endOfDeclaration(annotation)));
      } else {
        mentions.addAll(mentionsIn(annotation, code));
      }
    }
    if (code.mentions("SpecCase")) {
      code.argumentsOf("cites")
          .forEach(value -> mentions.add(new Mention(Kind.REQUIREMENT, value)));
    }
    return new TestFile(file, text, code.packageName(), manifest, classes, mentions, "");
  }

  private List<Mention> mentionsIn(Annotation annotation, JavaCode code) {
    for (CitationRule rule : rules.rules()) {
      if (rule instanceof CitationRule.ByAnnotation own && annotation.is(own.type())) {
        return mentionsIn(annotation, own, code);
      }
    }
    if (annotation.is(OURS + "Requirement")) {
      return code.items(annotation, "value").stream()
          .map(value -> new Mention(Kind.REQUIREMENT, value))
          .toList();
    }
    boolean isTag = ("." + annotation.name()).endsWith(".Tag");
    boolean hasGroups = annotation.is("org.testng.annotations.Test");
    return code.items(annotation, isTag ? "value" : "groups").stream()
        .filter(tag -> isTag || hasGroups)
        .flatMap(tag -> inTag(tag).stream())
        .toList();
  }

  private static List<Mention> mentionsIn(
      Annotation annotation, CitationRule.ByAnnotation rule, JavaCode code) {
    List<Value> sections = given(code.items(annotation, rule.section()));
    List<Value> ids = rule.id() == null ? List.of() : given(code.items(annotation, rule.id()));
    String quote =
        (rule.quote() == null ? List.<Value>of() : code.items(annotation, rule.quote()))
            .stream()
                .flatMap(part -> Stream.ofNullable(part.text()))
                .collect(Collectors.joining(" "));
    Kind kind = Kind.OWN_ANNOTATION;
    if (sections.size() > 1 && !ids.isEmpty()) {
      // Each id is cited in each section, so no one of them can change alone.
      return List.of(new Mention(kind, unknown(sections.get(0))));
    }
    return sections.isEmpty()
        ? ids.stream().map(id -> new Mention(kind, id, List.of(), quote)).toList()
        : sections.stream().map(section -> new Mention(kind, section, ids, quote)).toList();
  }

  private static List<Value> given(List<Value> values) {
    return values.stream()
        .filter(value -> value.text() == null || !value.text().isBlank())
        .toList();
  }

  private static Value unknown(Value value) {
    return new Value(value.start(), value.end(), null, value.code());
  }

  private Optional<Mention> inTag(Value tag) {
    String text = tag.text();
    for (CitationRule rule : rules.rules()) {
      if (rule instanceof CitationRule.ByTag form) {
        if (text == null) {
          return Optional.of(new Mention(Kind.PLAIN, tag));
        }
        String citation = form.citationIn(text.strip()).orElse(null);
        if (citation != null && !rules.isOurs(text.strip())) {
          return Optional.of(
              new Mention(
                  Kind.PLAIN,
                  new Value(
                      tag.start(),
                      tag.end(),
                      citation,
                      other -> tag.code().apply(form.prefix() + other + form.suffix()))));
        }
      }
    }
    return Optional.empty();
  }

  private boolean citesInAnnotations(String text) {
    return text.contains(OURS)
        || rules.rules().stream()
            .anyMatch(
                rule ->
                    rule instanceof CitationRule.ByAnnotation own
                        ? text.contains("@" + own.type().replaceFirst(".*[.$]", "") + "(")
                        : text.contains("@Tag("));
  }

  private static Value plain(String text, MatchResult match, int group) {
    String name = TestFile.decode(text.substring(match.start(group), match.end(group)));
    return new Value(match.start(group), match.end(group), name, TestFile::encode);
  }

  private static Stream<MatchResult> matches(Pattern pattern, String text, int start, int end) {
    return pattern.matcher(text).region(start, end).results();
  }
}
