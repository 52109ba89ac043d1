package dev.plumbline.harness.declared;

import dev.plumbline.harness.results.TestResult;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A test method in a {@code @SpecSection} class.
 *
 * @param id {@code Class#method}
 * @param classes the class that Jupiter runs it in, after those that this one is nested in
 * @param section in its usual spelling if it is a section number at all, and otherwise as written
 * @param requirements ids in its own section, or {@code 6.4.3/id} for those of another
 * @param gap the reason in {@code @SpecGap}
 * @param advice the reason in {@code @Advice}
 * @param isOptional whether it has {@code @OptionalCases}
 * @param hasCases whether it is parameterized, repeated or a factory, or stands in such a class
 */
public record DeclaredTest(
    String id,
    List<Class<?>> classes,
    Method method,
    String section,
    List<String> requirements,
    @Nullable String gap,
    @Nullable String advice,
    boolean disabled,
    boolean isOptional,
    boolean hasCases) {

  /** Whether it counts as a test of its section and of what it cites. */
  public boolean covers() {
    return !disabled && advice == null && !isOptional;
  }

  /** The same test, as another edition numbers it. */
  public DeclaredTest citing(String otherSection, List<String> others) {
    return new DeclaredTest(
        id, classes, method, otherSection, others, gap, advice, disabled, isOptional, hasCases);
  }

  public boolean hasEmptyBody() {
    return SourceLines.of(method.getDeclaringClass()).isEmpty(method);
  }

  /** Compares by name, since the class that runs may come from another loader. */
  public boolean standsIn(List<String> classNames) {
    if (classNames.size() != classes.size()) {
      return false;
    }
    for (int i = 0; i < classes.size(); i++) {
      if (!classes.get(i).getName().equals(classNames.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Whether this is the method, or a copy of it in another loader. */
  public boolean isFor(Method other) {
    return method.equals(other)
        || (method.getName().equals(other.getName()) && method.toString().equals(other.toString()));
  }

  /** What it cites, each as {@code section/id}. */
  public List<String> citations() {
    return requirements.stream().map(id -> id.contains("/") ? id : section + "/" + id).toList();
  }

  /** Whether an id names this method, one of its cases, or a class that it stands in. */
  public boolean isSelectedBy(String wanted) {
    return TestResult.methodId(wanted).equals(id)
        || id.startsWith(wanted + "#")
        || id.startsWith(wanted + ".");
  }

  /** The part of an id that names the class. */
  public static String classId(String id) {
    int hash = id.indexOf('#');
    return hash < 0 ? id : id.substring(0, hash);
  }
}
