package dev.plumbline.harness.declared;

import static dev.plumbline.harness.declared.JupiterRules.isTemplate;
import static dev.plumbline.harness.declared.JupiterRules.isTest;
import static dev.plumbline.harness.declared.JupiterRules.methodsOf;
import static dev.plumbline.harness.declared.JupiterRules.nestedIn;
import static org.junit.platform.commons.support.AnnotationSupport.findAnnotation;
import static org.junit.platform.commons.support.AnnotationSupport.isAnnotated;

import dev.plumbline.harness.Advice;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecGap;
import dev.plumbline.harness.SpecSection;
import dev.plumbline.harness.internal.OptionalCases;
import dev.plumbline.manifest.SectionNumber;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;

/** Reads a class and its {@code @Nested} classes, counting only what Jupiter would run. */
final class ClassReader {
  private final List<DeclaredClass> found = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** A class, with what it inherits from those around it. */
  private record Scope(
      List<Class<?>> classes,
      String id,
      @Nullable DeclaredClass owner,
      @Nullable String advice,
      boolean disabled,
      boolean hasCases) {}

  private ClassReader() {}

  static ClassReader read(Class<?> type, String id) {
    ClassReader reader = new ClassReader();
    reader.read(type, id, new Scope(List.of(), "", null, null, false, false));
    reader.warnings.sort(null);
    return reader;
  }

  List<DeclaredClass> classes() {
    return found;
  }

  /** A sentence for each annotation that has no effect where it stands. */
  List<String> warnings() {
    return warnings;
  }

  static boolean hasTests(Class<?> type) {
    return hasSections(type)
        || !nestedIn(type).isEmpty()
        || methodsOf(type).stream().anyMatch(method -> isTest(method, new Annotations(method)));
  }

  static boolean hasSections(Class<?> type) {
    return isAnnotated(type, SpecSection.class)
        || nestedIn(type).stream().anyMatch(ClassReader::hasSections);
  }

  private void read(Class<?> type, String id, Scope outer) {
    List<Class<?>> classes = new ArrayList<>(outer.classes);
    classes.add(type);
    DeclaredClass owner = outer.owner;
    SpecSection section = findAnnotation(type, SpecSection.class).orElse(null);
    if (section != null) {
      owner =
          new DeclaredClass(
              type, id, normalized(section.value()), section.title(), new ArrayList<>());
      found.add(owner);
    }
    Scope scope =
        new Scope(
            List.copyOf(classes),
            id,
            owner,
            findAnnotation(type, Advice.class).map(Advice::value).orElse(outer.advice),
            outer.disabled || isAnnotated(type, Disabled.class),
            outer.hasCases || isTemplate(type));
    readMethods(type, scope);
    for (Class<?> nested : nestedIn(type)) {
      read(nested, id + "." + nested.getSimpleName(), scope);
    }
  }

  private void readMethods(Class<?> type, Scope scope) {
    DeclaredClass owner = scope.owner;
    Map<Method, Annotations> tests = new HashMap<>();
    Map<String, Integer> namesakes = new HashMap<>();
    for (Method method : methodsOf(type)) {
      Annotations annotations = new Annotations(method);
      if (owner != null && isTest(method, annotations)) {
        tests.put(method, annotations);
        namesakes.merge(method.getName(), 1, Integer::sum);
      } else if (!method.isSynthetic()) {
        warnIfAnnotated(method, annotations, scope);
      }
    }
    if (owner == null) {
      return;
    }
    tests.forEach(
        (method, annotations) -> {
          boolean overloaded = namesakes.getOrDefault(method.getName(), 0) > 1;
          String id = scope.id + "#" + (overloaded ? signature(method) : method.getName());
          owner.tests().add(test(id, method, annotations, scope, owner.section()));
        });
    owner.tests().sort((a, b) -> a.id().compareTo(b.id()));
  }

  private void warnIfAnnotated(Method method, Annotations annotations, Scope scope) {
    String why =
        scope.owner == null
            ? "its class has no @SpecSection. Add one."
            : "Jupiter does not run it. A test needs @Test, and is neither private nor static.";
    for (Class<? extends Annotation> type :
        List.of(Requirement.class, SpecGap.class, Advice.class)) {
      if (annotations.has(type)) {
        warnings.add(
            "@%s on %s#%s has no effect, since %s"
                .formatted(type.getSimpleName(), scope.id, method.getName(), why));
      }
    }
  }

  private static DeclaredTest test(
      String id, Method method, Annotations annotations, Scope scope, String section) {
    Requirement cited = annotations.find(Requirement.class);
    SpecGap gap = annotations.find(SpecGap.class);
    Advice advice = annotations.find(Advice.class);
    return new DeclaredTest(
        id,
        scope.classes,
        method,
        section,
        cited == null ? List.of() : requirements(cited.value(), section),
        gap == null ? null : gap.value().strip(),
        advice == null ? scope.advice : advice.value(),
        scope.disabled || annotations.has(Disabled.class),
        annotations.has(OptionalCases.class),
        scope.hasCases || !annotations.has(Test.class));
  }

  private static List<String> requirements(String[] cited, String ownSection) {
    List<String> ids = new ArrayList<>(cited.length);
    for (String text : cited) {
      int slash = text.indexOf('/');
      String section = slash < 0 ? ownSection : normalized(text.substring(0, slash));
      String bare = text.substring(slash + 1).strip();
      String id = section.equals(ownSection) ? bare : section + "/" + bare;
      if (!ids.contains(id)) {
        ids.add(id);
      }
    }
    return List.copyOf(ids);
  }

  private static String signature(Method method) {
    StringBuilder text = new StringBuilder(method.getName());
    for (Class<?> parameter : method.getParameterTypes()) {
      text.append('-').append(parameter.getSimpleName().replace("[]", "Array"));
    }
    return text.toString();
  }

  private static String normalized(String section) {
    return SectionNumber.tryParse(section).map(SectionNumber::toString).orElse(section);
  }
}
