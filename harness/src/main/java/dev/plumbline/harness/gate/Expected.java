package dev.plumbline.harness.gate;

import dev.plumbline.harness.results.Run;
import java.util.Set;

/**
 * A declared test that did not run, with all that a filter may ask about it.
 *
 * @param engine the id of the engine that would run it, or empty if that is not known
 */
public record Expected(Run.NotRun test, Set<String> tags, String engine) {
  /** The outermost class, which a launcher selects. */
  public String className() {
    return test.className().isEmpty() ? classOf(test) : test.className();
  }

  /** The binary name of the class that the method stands in, which may be a nested one. */
  public String innermostClassName() {
    String outer = className().substring(className().lastIndexOf('.') + 1).replace('$', '.') + ".";
    String id = classOf(test);
    int at = id.indexOf(outer);
    return className() + (at < 0 ? "" : "$" + id.substring(at + outer.length()).replace('.', '$'));
  }

  /** Empty for what only its engine can list. */
  public String methodName() {
    return test.id().contains("#") ? test.id().split("[#(\\[]", -1)[1] : "";
  }

  static String classOf(Run.NotRun test) {
    return test.id().split("#", -1)[0];
  }
}
