package dev.plumbline.harness.declared;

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
 * @param hasCases whether it is parameterized, repeated or a factory, or stands in such a class
 */
public record DeclaredTest(
    String id,
    List<Class<?>> classes,
    Method method,
    String section,
    List<String> requirements,
    @Nullable String gap,
    boolean disabled,
    boolean hasCases) {

  /** What it cites, each as {@code section/id}. */
  public List<String> citations() {
    return requirements.stream().map(id -> id.contains("/") ? id : section + "/" + id).toList();
  }

  /** Whether an id names this method, one of its cases, or a class that it stands in. */
  public boolean isSelectedBy(String wanted) {
    return methodId(wanted).equals(id)
        || id.startsWith(wanted + "#")
        || id.startsWith(wanted + ".");
  }

  /** The part of a test's id, or a case's, that names the method. */
  public static String methodId(String id) {
    int bracket = id.indexOf('[');
    return bracket < 0 ? id : id.substring(0, bracket);
  }

  /** The part of an id that names the class. */
  public static String classId(String id) {
    int hash = id.indexOf('#');
    return hash < 0 ? id : id.substring(0, hash);
  }
}
