package dev.plumbline.conformance.session;

import dev.plumbline.conformance.target.Request;
import dev.plumbline.manifest.io.Nearest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a target can offer. */
public final class Capabilities {
  public static final List<String> ALL =
      List.of(
          "parse-document",
          "parse-value",
          "parse-type",
          "parse-coordinate",
          "print",
          "build-schema",
          "validate",
          "execute",
          "subscribe",
          "resolve-coordinate");

  private static final String CHOICE = "Choose from " + String.join(", ", ALL) + ".";

  private Capabilities() {}

  /** Why a test that needs this capability is unsupported, for a reader of the results. */
  static String lackOf(String capability) {
    return "The target "
        + switch (capability) {
          case "parse-document" -> "offers no parser of its own.";
          case "parse-value" -> "cannot parse a value on its own.";
          case "parse-type" -> "cannot parse a type on its own.";
          case "parse-coordinate", "resolve-coordinate" -> "offers no schema coordinates.";
          case "print" -> "has no printer.";
          case "build-schema" -> "cannot build a schema from text.";
          case "validate" -> "cannot validate a document without executing it.";
          case "execute" -> "does not execute requests.";
          case "subscribe" -> "does not run subscriptions.";
          default -> "does not offer " + capability.replace("proposal:", "the proposal ") + ".";
        };
  }

  /** A request that any target with these capabilities answers, if only with a refusal. */
  static Optional<Request> simplestRequest(Set<String> offered) {
    Request parse = Request.of("parse").with("source", "a");
    String schema = "type Query { a: Int }";
    return Stream.of(
            parse.with("kind", "document").with("source", "{ a }"),
            Request.of("build-schema").with("schema", schema),
            Request.of("validate").with("schema", schema).with("document", "{ a }"),
            Request.of("execute")
                .with("schema", schema)
                .with("document", "{ __typename }")
                .with("root", Map.of()),
            parse.with("kind", "value"),
            parse.with("kind", "type"),
            parse.with("kind", "coordinate"),
            Request.of("print").with("source", "{ a }"))
        .filter(request -> offered.contains(request.capability()))
        .findFirst();
  }

  public static Optional<String> problemWith(Set<String> offered) {
    if (offered.isEmpty()) {
      return Optional.of("The target offers no capabilities. " + CHOICE);
    }
    return offered.stream()
        .filter(name -> !name.startsWith("proposal:") && !ALL.contains(name))
        .sorted()
        .findFirst()
        .map(
            name ->
                "The target offers the unknown capability \"%s\". %s"
                    .formatted(name, Nearest.suggest(name, ALL, CHOICE)));
  }
}
