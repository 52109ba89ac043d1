package dev.plumbline.conformance.anyschema;

import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.conformance.session.SelectedTarget;
import dev.plumbline.harness.TargetProvider;
import java.util.Map;
import java.util.regex.Pattern;

/** The running test's target, seen from outside: a schema that it serves, and nothing else. */
interface Service {
  Pattern ROOT = Pattern.compile("\\bRoot\\b");

  static Service current(Fixture forALibrary) {
    return TargetProvider.current(SelectedTarget.class)
        .orElseThrow()
        .endpoint()
        .<Service>map(EndpointService::new)
        .orElseGet(() -> new LibraryService(CurrentTarget.get(), forALibrary));
  }

  boolean executes();

  /** Sends the parameters as they are. */
  Answer ask(Map<String, ?> parameters);

  /** As {@link #ask}, for what many tests build on. It is asked once in a run. */
  Answer learn(String document);

  /** Runs the document, or only validates it if the target cannot do more. */
  Answer offer(String document);

  /** Fills in the root's name, and leaves the test unjudged if the document needs what is off. */
  String prepare(String document);

  String rootName();

  /**
   * For what a test builds on and a server may forbid. There the test is then not judged. A library
   * runs with its guards off, so there the same failure blocks the test.
   */
  void needs(Answer answer, boolean holds, String expected, String otherwise);

  /** For a test of a request that names no operation, which a server may forbid. */
  default void needUnnamedOperations() {}

  default String withRootName(String text) {
    return ROOT.matcher(text).replaceAll(found -> rootName());
  }

  default void needsIntrospection(Answer answer, boolean worked) {
    needs(
        answer,
        worked,
        "introspection answers",
        "Introspection is switched off or limited on this server.");
  }
}
