package dev.plumbline.harness.declared;

import dev.plumbline.harness.Advice;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecCases;
import dev.plumbline.harness.SpecGap;
import dev.plumbline.harness.SpecSection;
import dev.plumbline.harness.declared.classfile.AnnotationInfo;
import dev.plumbline.harness.declared.classfile.Annotations;
import dev.plumbline.harness.declared.classfile.ClassFile;
import dev.plumbline.harness.declared.classfile.MethodInfo;
import dev.plumbline.harness.internal.OptionalCases;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.citation.Citation;
import dev.plumbline.manifest.io.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the spec tests of a class and of its {@code @Nested} classes. */
final class ClassReader {
  private final CitationRules rules;
  private final @Nullable ClassLoader loader;
  private final @Nullable EngineListing engines;

  private final boolean staysWithJupiter;

  private final List<DeclaredClass> sections = new ArrayList<>();
  private final List<DeclaredTest> cited = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, String> unrunnable = new TreeMap<>();

  /** A class, with what it inherits from those around it. */
  private record Scope(
      List<ClassFile> classes,
      String id,
      @Nullable DeclaredClass owner,
      List<Citation> citations,
      @Nullable String advice,
      boolean disabled) {
    ClassFile type() {
      return classes.get(classes.size() - 1);
    }
  }

  /**
   * Reads a class that stands alone.
   *
   * @param loader null to run no code, which leaves cases unlisted and other engines unasked
   */
  ClassReader(ClassFile type, String id, CitationRules rules, @Nullable ClassLoader loader) {
    this.rules = rules;
    this.loader = loader;
    this.engines = loader == null ? null : new EngineListing(loader);
    this.staysWithJupiter = Glance.staysWithJupiter(type);
    read(type, id, new Scope(List.of(), "", null, List.of(), null, false));
    if (warnings.isEmpty()
        && !sections.isEmpty()
        && sections.stream().allMatch(one -> one.tests().isEmpty())) {
      warnings.add(
          "@SpecSection on %s has no effect, since no engine on the class path finds a test in it."
              .formatted(id));
    }
    warnings.sort(null);
  }

  /** The classes and methods that have a {@code @SpecSection}, with their tests. */
  List<DeclaredClass> sections() {
    return sections;
  }

  /** The tests that have no {@code @SpecSection}, and cite in another way. */
  List<DeclaredTest> cited() {
    return cited;
  }

  /** A sentence for each annotation that has no effect where it stands. */
  List<String> warnings() {
    return warnings;
  }

  /** By id, what is wrong with each spec test that no engine can run. */
  Map<String, String> unrunnable() {
    return unrunnable;
  }

  private void read(ClassFile type, String id, Scope outer) {
    List<ClassFile> classes = new ArrayList<>(outer.classes);
    classes.add(type);
    Annotations annotations = type.annotations();
    AnnotationInfo section = annotations.find(SpecSection.class);
    AnnotationInfo advice = annotations.find(Advice.class);
    Set<Citation> citations = new LinkedHashSet<>(outer.citations);
    type.hierarchy()
        .forEach(one -> citations.addAll(rules.in(one.annotations(), type.classPath())));
    Scope scope =
        new Scope(
            List.copyOf(classes),
            id,
            section == null ? outer.owner : addSection(type, id, section),
            List.copyOf(citations),
            advice == null ? outer.advice : advice.text("value"),
            outer.disabled || Framework.disables(annotations));
    readMethods(scope);
    List<ClassFile> nested = Framework.nestedIn(type);
    for (ClassFile inner : Framework.innerClassesOf(type)) {
      String innerId = id + "." + inner.simpleName();
      if (nested.stream().noneMatch(one -> one.hierarchy().contains(inner))) {
        inner
            .declaredMethods()
            .forEach(method -> noteIdle(method, innerId, scope, "its inner class lacks @Nested."));
      } else if (nested.contains(inner) && !classes.contains(inner)) {
        read(inner, innerId, scope);
      }
    }
  }

  private DeclaredClass addSection(ClassFile type, String id, AnnotationInfo section) {
    String number = normalized(section.text("value"));
    sections.add(new DeclaredClass(type, id, number, section.text("title"), new ArrayList<>()));
    return sections.get(sections.size() - 1);
  }

  private void readMethods(Scope scope) {
    Map<MethodInfo, Framework> tests = new LinkedHashMap<>();
    Map<String, Integer> namesakes = new HashMap<>();
    boolean mayAllBeForeign =
        (scope.owner != null || !scope.citations.isEmpty()) && !Glance.hasMarkedTests(scope.type());
    for (MethodInfo method : scope.type().methods()) {
      Framework framework = Framework.of(method, scope.type());
      if (framework == null
          && (mayAllBeForeign || citesItself(method))
          && isTestOfAnotherEngine(method, scope)) {
        framework = Framework.OTHER;
      }
      if (framework == null) {
        noteIdle(
            method,
            scope.id,
            scope,
            "no engine runs it. A test needs an annotation such as @Test, is neither private"
                + " nor static, and returns nothing.");
      } else {
        tests.put(method, framework);
        namesakes.merge(method.name(), 1, Integer::sum);
      }
    }
    tests.forEach(
        (method, framework) ->
            readTest(
                scope.id
                    + "#"
                    + MethodNames.of(method, namesakes.getOrDefault(method.name(), 0) > 1),
                method,
                framework,
                scope));
  }

  private boolean isTestOfAnotherEngine(MethodInfo method, Scope scope) {
    return engines != null
        && !method.annotations().has(Framework.TESTABLE)
        && engines.isTest(scope.classes.get(0), method);
  }

  private boolean citesItself(MethodInfo method) {
    Annotations annotations = method.annotations();
    return annotations.has(Requirement.class)
        || annotations.has(SpecSection.class)
        || !rules.in(annotations, method.owner().classPath()).isEmpty();
  }

  private void readTest(String id, MethodInfo method, Framework framework, Scope scope) {
    AnnotationInfo section = method.annotations().find(SpecSection.class);
    DeclaredClass owner = section == null ? scope.owner : addSection(scope.type(), id, section);
    if (method.annotations().has(SpecCases.class)) {
      readCases(id, method, scope, owner);
    } else if (owner != null || !scope.citations.isEmpty() || citesItself(method)) {
      boolean isMirrored =
          framework == Framework.JUPITER && scope.owner != null && !staysWithJupiter;
      add(
          id,
          new TestCode.OfMethod(scope.classes, method, framework, isMirrored),
          List.of(),
          scope,
          owner);
    } else {
      warnIfAnnotated(method, scope.id, "the test cites nothing. Give it a @Requirement.");
    }
  }

  private void readCases(String id, MethodInfo method, Scope scope, @Nullable DeclaredClass owner) {
    String trouble = "";
    try {
      if (loader != null) {
        CaseLister.list(method, loader)
            .forEach(
                (label, data) ->
                    add(
                        id + "[" + label + "]",
                        new TestCode.OfCase(scope.classes, method, data, ""),
                        data.citations(),
                        scope,
                        owner));
        return;
      }
    } catch (InputException e) {
      trouble = id + " " + e.getMessage();
    }
    add(id, new TestCode.OfCase(scope.classes, method, null, trouble), List.of(), scope, owner);
  }

  private void add(
      String id, TestCode code, List<String> ofCase, Scope scope, @Nullable DeclaredClass owner) {
    MethodInfo method = Objects.requireNonNull(code.method());
    Annotations annotations = method.annotations();
    AnnotationInfo requirement = annotations.find(Requirement.class);
    List<String> texts = new ArrayList<>(ofCase);
    if (requirement != null) {
      texts.addAll(requirement.texts("value"));
    }
    List<String> requirements = new ArrayList<>();
    List<Citation> unresolved = new ArrayList<>();
    for (String text : texts) {
      if (owner == null || needsManifest(text)) {
        unresolved.add(Citation.of(text));
      } else if (!requirements.contains(requirement(text, owner.section()))) {
        requirements.add(requirement(text, owner.section()));
      }
    }
    unresolved.addAll(rules.in(annotations, method.owner().classPath()));
    unresolved.addAll(scope.citations);
    if (owner != null && owner.isMethod() && requirements.isEmpty()) {
      unresolved.add(Citation.of(owner.section().replaceFirst("^(?!#)", "§")));
    }
    AnnotationInfo gap = annotations.find(SpecGap.class);
    AnnotationInfo advice = annotations.find(Advice.class);
    DeclaredTest test =
        new DeclaredTest(
            id,
            code,
            owner == null ? "" : owner.section(),
            List.copyOf(requirements),
            List.copyOf(unresolved),
            gap == null ? null : gap.text("value").strip(),
            advice == null ? scope.advice : advice.text("value"),
            scope.disabled || Framework.disables(annotations),
            annotations.has(OptionalCases.class),
            code instanceof TestCode.OfMethod own
                && own.framework().hasCases(method, scope.classes));
    (owner == null ? cited : owner.tests()).add(test);
  }

  /** A method that is marked as a test of the spec and never runs is a lost test. */
  private void noteIdle(MethodInfo method, String classId, Scope scope, String why) {
    warnIfAnnotated(method, classId, why);
    Annotations annotations = method.annotations();
    if ((scope.owner != null || annotations.has(Requirement.class))
        && Framework.marks(annotations)
        && !scope.disabled
        && !Framework.disables(annotations)) {
      String id = classId + "#" + method.name();
      unrunnable.put(id, id + " never runs, since " + why);
    }
  }

  private void warnIfAnnotated(MethodInfo method, String classId, String why) {
    List<String> idle = Glance.testAnnotations(method.annotations());
    if (idle.isEmpty() && citesItself(method)) {
      idle = List.of("The citation");
    }
    for (String what : idle) {
      warnings.add(
          "%s on %s#%s has no effect, since %s".formatted(what, classId, method.name(), why));
    }
  }

  private static boolean needsManifest(String text) {
    return text.startsWith("#") || (text.startsWith("§") && !text.contains("/"));
  }

  /** Beside a {@code @SpecSection}, a bare word is an id of that section. */
  private static String requirement(String text, String ownSection) {
    int slash = text.indexOf('/');
    String section = slash < 0 ? ownSection : normalized(text.substring(0, slash));
    String bare = text.substring(slash + 1).strip();
    return section.equals(ownSection) ? bare : section + "/" + bare;
  }

  private static String normalized(String section) {
    return SectionNumber.tryParse(section).map(SectionNumber::toString).orElse(section);
  }
}
