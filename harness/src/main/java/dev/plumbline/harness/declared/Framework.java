package dev.plumbline.harness.declared;

import dev.plumbline.harness.declared.classfile.AnnotationInfo;
import dev.plumbline.harness.declared.classfile.Annotations;
import dev.plumbline.harness.declared.classfile.ClassFile;
import dev.plumbline.harness.declared.classfile.ClassPath;
import dev.plumbline.harness.declared.classfile.MethodInfo;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whose test a method is. The coverage check must know which methods are tests without asking an
 * engine, so these are their rules.
 */
public enum Framework {
  JUPITER("", ""),
  TESTNG("org.junit.support.testng.engine.TestNGTestEngine", "org.junit.support:testng-engine"),
  JUNIT4("org.junit.vintage.engine.VintageTestEngine", "org.junit.vintage:junit-vintage-engine"),
  /** That of any other engine. */
  OTHER("", "");

  static final String TESTABLE = "org.junit.platform.commons.annotation.Testable";
  static final String TESTNG_TEST = "org.testng.annotations.Test";
  private static final String JUPITER_TEST = "org.junit.jupiter.api.Test";
  private static final String EXTEND_WITH = "org.junit.jupiter.api.extension.ExtendWith";
  private static final String JUNIT4_TEST = "org.junit.Test";
  private static final String JUNIT3_CASE = "junit.framework.TestCase";
  private static final Set<String> DISABLING =
      Set.of(
          "org.junit.jupiter.api.Disabled",
          "org.junit.Ignore",
          "org.testng.annotations.Ignore",
          "net.jqwik.api.Disabled",
          "spock.lang.Ignore");

  private final String engineClass;
  private final String dependency;

  Framework(String engineClass, String dependency) {
    this.engineClass = engineClass;
    this.dependency = dependency;
  }

  /** Null if the method is no test of the class, as far as annotations tell. */
  static @Nullable Framework of(MethodInfo method, ClassFile type) {
    Annotations annotations = method.annotations();
    boolean isCallable = !method.is(Modifier.STATIC | Modifier.PRIVATE);
    boolean isVoid = method.returnsVoid() || isSuspending(method);
    if (annotations.has(JUPITER_TEST) || annotations.has("org.junit.jupiter.api.TestTemplate")) {
      return isCallable && isVoid ? JUPITER : null;
    }
    if (annotations.has("org.junit.jupiter.api.TestFactory")) {
      return isCallable && !isVoid ? JUPITER : null;
    }
    if (annotations.has(TESTABLE)) {
      return OTHER;
    }
    if (annotations.has(TESTNG_TEST)) {
      // TestNG also runs private and static methods.
      return isVoid ? TESTNG : null;
    }
    if (annotations.has(JUNIT4_TEST)) {
      return JUNIT4;
    }
    return isCallable && isVoid && method.is(Modifier.PUBLIC) ? byClass(method, type) : null;
  }

  /** Whether a method is meant to be a test, whether or not it can be one. */
  static boolean marks(Annotations annotations) {
    return annotations.has(TESTABLE) || annotations.has(TESTNG_TEST);
  }

  /** TestNG and JUnit 3 can take a public method for a test because of its class. */
  private static @Nullable Framework byClass(MethodInfo method, ClassFile type) {
    if (method.owner().hierarchy().stream().anyMatch(t -> t.annotations().has(TESTNG_TEST))) {
      boolean hasOtherJob =
          method.annotations().all().stream()
              .map(AnnotationInfo::type)
              .anyMatch(name -> name.startsWith("org.testng.") && isSetUpOrData(name));
      return hasOtherJob ? null : TESTNG;
    }
    return method.name().startsWith("test")
            && method.parameterTypes().isEmpty()
            && type.hierarchy().stream().anyMatch(t -> t.name().equals(JUNIT3_CASE))
        ? JUNIT4
        : null;
  }

  /** Whether a method is marked to run before or after tests. */
  public static boolean isSetUp(MethodInfo method) {
    return method.annotations().all().stream().anyMatch(a -> isSetUpOrData(a.type()));
  }

  private static boolean isSetUpOrData(String annotation) {
    String name = annotation.substring(annotation.lastIndexOf('.') + 1);
    return name.startsWith("Before") || name.startsWith("After") || name.equals("DataProvider");
  }

  static boolean disables(Annotations annotations) {
    for (AnnotationInfo annotation : annotations) {
      if (DISABLING.contains(annotation.type())
          || (annotation.type().equals(TESTNG_TEST)
              && annotation.text("enabled").equals("false"))) {
        return true;
      }
    }
    return false;
  }

  /** The inner classes that run inside a class: Jupiter's {@code @Nested}, and jqwik's groups. */
  static List<ClassFile> nestedIn(ClassFile type) {
    return innerClassesOf(type).stream()
        .filter(
            inner ->
                inner.annotations().has("org.junit.jupiter.api.Nested")
                    || inner.annotations().has(TESTABLE))
        .toList();
  }

  static List<ClassFile> innerClassesOf(ClassFile type) {
    return type.memberClasses().stream()
        .filter(inner -> !inner.is(Modifier.STATIC | Modifier.PRIVATE | Modifier.ABSTRACT))
        .toList();
  }

  /** Whether a test of this framework runs more than once, each time as a case with a label. */
  boolean hasCases(MethodInfo method, List<ClassFile> classes) {
    return switch (this) {
      case JUPITER ->
          !method.annotations().has(JUPITER_TEST)
              || classes.stream().anyMatch(Framework::isTemplate);
      case TESTNG -> {
        AnnotationInfo test = method.annotations().find(TESTNG_TEST);
        yield test != null
            && (!test.text("dataProvider").isEmpty()
                || !Set.of("", "1").contains(test.text("invocationCount")));
      }
      case JUNIT4 -> {
        AnnotationInfo runner = classes.get(0).annotations().find("org.junit.runner.RunWith");
        yield runner != null && runner.text("value").contains("Param");
      }
      case OTHER -> false;
    };
  }

  /**
   * Why a class's tests cannot run on the JUnit Platform, if they are TestNG's or JUnit 4's and the
   * engine for those is missing.
   */
  public static Optional<String> missingEngine(ClassFile type) {
    ClassPath classPath = type.classPath();
    for (Framework framework : List.of(TESTNG, JUNIT4)) {
      if (classPath.find(framework == TESTNG ? TESTNG_TEST : JUNIT3_CASE).isPresent()
          && type.standsAlone()
          && !type.isMember()
          && classPath.find(framework.engineClass).isEmpty()
          && type.methods().stream().anyMatch(method -> of(method, type) == framework)) {
        return Optional.of(
            ("%s has %s tests, and they do not run. With plumbline-harness, tests run on the JUnit"
                    + " Platform, which needs an engine for them. Add the test dependency %s, and import org.junit:junit-bom so that all of JUnit has one version.")
                .formatted(
                    type.name(), framework == TESTNG ? "TestNG" : "JUnit 4", framework.dependency));
      }
    }
    return Optional.empty();
  }

  /**
   * Whether a class uses Arquillian. That finds a test and its failure by Jupiter's own ids, and
   * under our engine would run nothing, or lose the failure.
   */
  public static boolean needsJupitersIds(ClassFile type) {
    return Stream.concat(
            Stream.of(type.annotations()), type.methods().stream().map(MethodInfo::annotations))
        .flatMap(annotations -> annotations.all().stream())
        .flatMap(
            one ->
                one.type().equals(EXTEND_WITH)
                    ? one.texts("value").stream()
                    : Stream.of(one.type()))
        .anyMatch(name -> name.startsWith("org.jboss.arquillian."));
  }

  /** Whether Jupiter runs a class once for each of its cases. */
  public static boolean isTemplate(ClassFile type) {
    return type.annotations().has("org.junit.jupiter.api.ClassTemplate");
  }

  private static boolean isSuspending(MethodInfo method) {
    List<String> types = method.parameterTypes();
    return !types.isEmpty() && types.get(types.size() - 1).equals("kotlin.coroutines.Continuation");
  }
}
