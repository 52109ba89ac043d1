package dev.plumbline.conformance.cause;

import dev.plumbline.conformance.target.Request;

/** The steps of a target's work on a request. */
enum Stage {
  PARSING("parsing"),
  SCHEMA("building the schema"),
  VALIDATION("validation"),
  EXECUTION("execution");

  final String label;

  Stage(String label) {
    this.label = label;
  }

  /** The last step that the request asks for. */
  static Stage of(Request request) {
    return switch (request.operation()) {
      case "parse", "print" -> PARSING;
      case "build-schema", "resolve-coordinate" -> SCHEMA;
      case "validate" -> VALIDATION;
      default -> EXECUTION;
    };
  }

  /** What a reader would call the thing that the request is about. */
  static String subjectOf(Request request) {
    return switch (request.operation()) {
      case "build-schema" -> "schema";
      case "resolve-coordinate" -> "coordinate";
      case "parse" -> request.text("kind");
      case "print" -> "document";
      default -> "request";
    };
  }
}
