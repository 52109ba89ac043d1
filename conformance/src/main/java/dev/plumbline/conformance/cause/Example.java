package dev.plumbline.conformance.cause;

import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.conformance.verdict.JsonText;
import java.util.Optional;

/** The plainest request for one thing, with what is due for it. */
record Example(Request request, Due due) {
  static Example yielding(
      String schema, String document, String root, String data, String... errorPaths) {
    return new Example(
        execution(schema, document, root),
        due(Due.Kind.DATA).being(JsonText.read(data), errorPaths));
  }

  /** The field {@code a} takes these arguments. */
  static Example passing(String arguments, String types, String document, String received) {
    return new Example(
        execution("type Query { a(" + arguments + "): Int } " + types, document, "{}"),
        due(Due.Kind.ARGUMENTS).being(JsonText.read(received)));
  }

  private static Request execution(String schema, String document, String root) {
    return Request.of("execute")
        .with("schema", schema)
        .with("document", document)
        .with("root", JsonText.read(root));
  }

  private static Due due(Due.Kind kind) {
    return Due.of(kind, "", answer -> false);
  }

  Example with(String member, String json) {
    return new Example(request.with(member, JsonText.read(json)), due);
  }

  /** Empty if the target gets it right, or cannot be asked. */
  Optional<Difference> goesWrong(Failure failure) {
    return failure.ask(request).flatMap(answer -> Difference.of(due, answer));
  }
}
