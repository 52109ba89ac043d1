package dev.plumbline.harness.declared;

import dev.plumbline.harness.declared.classfile.AnnotationInfo;
import dev.plumbline.harness.declared.classfile.Annotations;
import dev.plumbline.harness.declared.classfile.ClassFile;
import dev.plumbline.harness.declared.classfile.ClassPath;
import dev.plumbline.harness.declared.classfile.MethodInfo;
import dev.plumbline.manifest.CitationRule;
import dev.plumbline.manifest.ManifestDocument;
import dev.plumbline.manifest.citation.Citation;
import java.lang.annotation.Retention;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds citations in a project's own annotations and tags, as its manifest describes them. */
public record CitationRules(List<CitationRule> rules, String specId) {
  public static final CitationRules NONE = new CitationRules(List.of(), "");

  private static final Set<String> OUR_TAGS =
      Set.of("level-must", "level-should", "level-may", "advice", "coverage-check");

  public static CitationRules of(ManifestDocument document) {
    return new CitationRules(document.citations(), document.manifest().spec().id());
  }

  /** Plumbline's own tags never cite. */
  public boolean isOurs(String tag) {
    return OUR_TAGS.contains(tag) || tag.equals("spec-" + specId);
  }

  boolean readsTags() {
    return rules.stream().anyMatch(CitationRule.ByTag.class::isInstance);
  }

  List<Citation> in(Annotations annotations, ClassPath classPath) {
    if (rules.isEmpty()) {
      return List.of();
    }
    List<Citation> found = new ArrayList<>(inTags(tagsIn(annotations)));
    for (AnnotationInfo annotation : annotations) {
      for (CitationRule rule : rules) {
        if (rule instanceof CitationRule.ByAnnotation own && own.is(annotation.type())) {
          found.addAll(citations(own, annotation, classPath));
        }
      }
    }
    return found;
  }

  List<Citation> inTags(Collection<String> tags) {
    List<Citation> found = new ArrayList<>(0);
    for (String tag : tags) {
      for (CitationRule rule : rules) {
        if (rule instanceof CitationRule.ByTag form && !isOurs(tag)) {
          form.citationIn(tag).map(Citation::of).ifPresent(found::add);
        }
      }
    }
    return found;
  }

  /**
   * Jupiter, jqwik and Spock each have an annotation {@code Tag}, TestNG has groups, and JUnit 4
   * categories.
   */
  static List<String> tagsIn(Annotations annotations) {
    List<String> tags = new ArrayList<>(0);
    for (AnnotationInfo annotation : annotations) {
      if (annotation.type().endsWith(".Tag")) {
        annotation.texts("value").forEach(tag -> tags.add(tag.strip()));
      } else if (annotation.type().equals(Framework.TESTNG_TEST)) {
        tags.addAll(annotation.texts("groups"));
      } else if (annotation.type().equals("org.junit.experimental.categories.Category")) {
        tags.addAll(annotation.texts("value"));
      }
    }
    return tags;
  }

  /** The types of the annotations, as far as they are on the class path. */
  List<ClassFile> annotationTypes(ClassPath classPath) {
    return annotationRules().flatMap(rule -> typeOf(rule, classPath).stream()).toList();
  }

  /** What would keep a rule from finding anything, by the name of its annotation. */
  Map<String, String> problems(ClassPath classPath) {
    Map<String, String> problems = new LinkedHashMap<>();
    annotationRules()
        .forEach(
            rule ->
                problem(rule, classPath)
                    .ifPresent(
                        text ->
                            problems.put(
                                rule.type(),
                                "The manifest's citations name @" + rule.type() + ", " + text)));
    return problems;
  }

  private Stream<CitationRule.ByAnnotation> annotationRules() {
    return rules.stream()
        .filter(CitationRule.ByAnnotation.class::isInstance)
        .map(CitationRule.ByAnnotation.class::cast);
  }

  private static Optional<String> problem(CitationRule.ByAnnotation rule, ClassPath classPath) {
    ClassFile type = typeOf(rule, classPath).orElse(null);
    if (type == null) {
      return Optional.of("which is not on the class path. Give its whole name, with its package.");
    }
    AnnotationInfo retention = type.annotations().find(Retention.class);
    if (retention != null && retention.text("value").equals("SOURCE")) {
      return Optional.of("which the compiler drops. Give it RetentionPolicy.CLASS.");
    }
    List<String> elements = type.declaredMethods().stream().map(MethodInfo::name).toList();
    return Stream.of(rule.section(), rule.id(), rule.quote())
        .filter(element -> element != null && !elements.contains(element))
        .findFirst()
        .map(
            element ->
                "which has no element \"%s\". Name one of %s."
                    .formatted(element, String.join(", ", elements)));
  }

  /** Any dot of a name in source may stand between a class and one that is nested in it. */
  private static Optional<ClassFile> typeOf(CitationRule.ByAnnotation rule, ClassPath classPath) {
    StringBuilder name = new StringBuilder(rule.type());
    Optional<ClassFile> found = classPath.find(rule.type());
    while (found.isEmpty() && name.lastIndexOf(".") >= 0) {
      name.setCharAt(name.lastIndexOf("."), '$');
      found = classPath.find(name.toString());
    }
    return found;
  }

  private static List<Citation> citations(
      CitationRule.ByAnnotation rule, AnnotationInfo annotation, ClassPath classPath) {
    String quote = String.join(" ", texts(annotation, rule.quote(), classPath));
    List<String> sections = texts(annotation, rule.section(), classPath);
    List<String> ids = texts(annotation, rule.id(), classPath);
    Stream<String> texts =
        ids.isEmpty() || sections.isEmpty()
            ? Stream.concat(sections.stream(), ids.stream())
            : sections.stream().flatMap(section -> ids.stream().map(id -> section + "/" + id));
    return texts.map(text -> new Citation(text, quote, true)).toList();
  }

  private static List<String> texts(
      AnnotationInfo annotation, @Nullable String element, ClassPath classPath) {
    if (element == null) {
      return List.of();
    }
    Map<String, Object> values = new HashMap<>(annotation.values());
    for (MethodInfo declared :
        classPath.find(annotation.type()).map(ClassFile::declaredMethods).orElse(List.of())) {
      values.computeIfAbsent(declared.name(), name -> declared.defaultValue());
    }
    return new AnnotationInfo(annotation.type(), values)
        .texts(element).stream().filter(text -> !text.isBlank()).toList();
  }
}
