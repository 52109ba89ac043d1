package dev.plumbline.harness.declared;

import static org.junit.platform.commons.support.AnnotationSupport.isAnnotated;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestTemplate;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** Which classes and methods Jupiter runs. The coverage check must know without asking it. */
final class JupiterRules {
  /** Null before JUnit 5.13. */
  private static final @Nullable Class<? extends Annotation> CLASS_TEMPLATE =
      ClassPath.load("org.junit.jupiter.api.ClassTemplate", Test.class.getClassLoader())
          .map(type -> type.asSubclass(Annotation.class))
          .orElse(null);

  private JupiterRules() {}

  static boolean isTopLevel(Class<?> type) {
    int modifiers = type.getModifiers();
    return !Modifier.isAbstract(modifiers)
        && !Modifier.isPrivate(modifiers)
        && (type.getEnclosingClass() == null
            || (type.isMemberClass() && Modifier.isStatic(modifiers)));
  }

  static List<Class<?>> nestedIn(Class<?> type) {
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

  static boolean isTemplate(Class<?> type) {
    return CLASS_TEMPLATE != null && isAnnotated(type, CLASS_TEMPLATE);
  }

  static List<Method> methodsOf(Class<?> type) {
    return inheritsNothing(type)
        ? Arrays.asList(type.getDeclaredMethods())
        : ReflectionSupport.findMethods(type, any -> true, HierarchyTraversalMode.TOP_DOWN);
  }

  static boolean isTest(Method method, Annotations annotations) {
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
}
