package dev.plumbline.harness.declared;

import static org.junit.platform.commons.support.AnnotationSupport.findAnnotation;
import static org.junit.platform.commons.support.AnnotationSupport.isAnnotated;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecGap;
import dev.plumbline.harness.SpecSection;
import dev.plumbline.manifest.SectionNumber;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.ClassTemplate;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestTemplate;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** Reads a class and its {@code @Nested} classes, counting only what Jupiter would run. */
final class ClassReader {
  private final List<DeclaredClass> found = new ArrayList<>();

  /** A class, with what it takes over from those around it. */
  private record Scope(
      List<Class<?>> classes,
      String id,
      @Nullable DeclaredClass owner,
      boolean disabled,
      boolean hasCases) {}

  private ClassReader() {}

  static List<DeclaredClass> read(Class<?> type, String id) {
    ClassReader reader = new ClassReader();
    reader.read(type, id, new Scope(List.of(), "", null, false, false));
    return reader.found;
  }

  static boolean isTopLevel(Class<?> type) {
    int modifiers = type.getModifiers();
    return !Modifier.isAbstract(modifiers)
        && !Modifier.isPrivate(modifiers)
        && (type.getEnclosingClass() == null
            || (type.isMemberClass() && Modifier.isStatic(modifiers)));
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
            outer.disabled || isAnnotated(type, Disabled.class),
            outer.hasCases || isAnnotated(type, ClassTemplate.class));
    if (owner != null) {
      readMethods(type, scope, owner);
    }
    for (Class<?> nested : nestedIn(type)) {
      read(nested, id + "." + nested.getSimpleName(), scope);
    }
  }

  private static List<Class<?>> nestedIn(Class<?> type) {
    if (inheritsNothing(type) && type.getDeclaredClasses().length == 0) {
      return List.of();
    }
    return ReflectionSupport.findNestedClasses(
        type,
        inner ->
            (inner.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE | Modifier.ABSTRACT)) == 0
                && !type.equals(inner)
                && isAnnotated(inner, Nested.class));
  }

  private static boolean inheritsNothing(Class<?> type) {
    return type.getSuperclass() == Object.class && type.getInterfaces().length == 0;
  }

  private static void readMethods(Class<?> type, Scope scope, DeclaredClass owner) {
    List<Method> methods =
        inheritsNothing(type)
            ? Arrays.asList(type.getDeclaredMethods())
            : ReflectionSupport.findMethods(type, any -> true, HierarchyTraversalMode.TOP_DOWN);
    Map<Method, Annotations> tests = new HashMap<>();
    Map<String, Integer> namesakes = new HashMap<>();
    for (Method method : methods) {
      Annotations annotations = new Annotations(method);
      if (isTest(method, annotations)) {
        tests.put(method, annotations);
        namesakes.merge(method.getName(), 1, Integer::sum);
      }
    }
    tests.forEach(
        (method, annotations) -> {
          boolean overloaded = namesakes.getOrDefault(method.getName(), 0) > 1;
          String id = scope.id + "#" + (overloaded ? signature(method) : method.getName());
          owner.tests().add(test(id, method, annotations, scope, owner.section()));
        });
    owner.tests().sort((a, b) -> a.id().compareTo(b.id()));
  }

  private static boolean isTest(Method method, Annotations annotations) {
    if ((method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) != 0
        || method.isSynthetic()) {
      return false;
    }
    return (method.getReturnType() == void.class || isSuspending(method))
        ? annotations.has(Test.class) || annotations.has(TestTemplate.class)
        : annotations.has(TestFactory.class);
  }

  private static boolean isSuspending(Method method) {
    Class<?>[] types = method.getParameterTypes();
    return types.length > 0
        && types[types.length - 1].getName().equals("kotlin.coroutines.Continuation");
  }

  private static DeclaredTest test(
      String id, Method method, Annotations annotations, Scope scope, String section) {
    Requirement cited = annotations.find(Requirement.class);
    SpecGap gap = annotations.find(SpecGap.class);
    return new DeclaredTest(
        id,
        scope.classes,
        method,
        section,
        cited == null ? List.of() : requirements(cited.value(), section),
        gap == null ? null : gap.value().strip(),
        scope.disabled || annotations.has(Disabled.class),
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
