package dev.plumbline.conformance.expect;

import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.Answer;
import dev.plumbline.conformance.verdict.Answer.Reaction;
import dev.plumbline.conformance.verdict.JsonText;
import dev.plumbline.conformance.verdict.JsonValues;
import dev.plumbline.conformance.verdict.TestPlace;
import dev.plumbline.manifest.io.Json;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The smallest request that shows whether a target has one feature, or keeps one rule. If it does
 * not, that explains the like failures of the tests that use the feature.
 *
 * @param cause what is wrong with a target that fails the probe
 * @param homes the sections and requirements that define the feature. The first has its test.
 * @param usedBy tells whether a text of a failed request uses the feature
 */
record Probe(String name, String cause, List<String> homes, Predicate<Usage> usedBy, Check check) {

  /**
   * A request, and what a right answer to it is.
   *
   * @param showsAnywhere whether a wrong answer can make a test fail in any way, as when a feature
   *     is accepted and then has no effect
   */
  record Check(Request request, String expected, Predicate<Answer> holds, boolean showsAnywhere) {

    static Check parses(String source) {
      return accepted(Question.parse("document").about(source));
    }

    /** The source holds a string that has this value. */
    static Check reads(String source, String value) {
      String wanted = Json.write(value);
      return new Check(
          Question.parse("document").about(source),
          "a string with the value " + wanted,
          answer -> Json.write(answer.get("tree")).contains(wanted),
          false);
    }

    static Check doesNotParse(String source) {
      return refused(Question.parse("document").about(source));
    }

    static Check builds(String schema) {
      return accepted(Question.buildSchema().about(schema));
    }

    static Check doesNotBuild(String schema) {
      return new Check(
          Question.buildSchema().about(schema),
          "refused",
          answer -> answer.reaction() != Reaction.ACCEPTED,
          false);
    }

    static Check valid(String schema, String document) {
      return accepted(Question.validate(schema).about(document));
    }

    static Check invalid(String schema, String document) {
      return refused(Question.validate(schema).about(document));
    }

    static Check yields(Execution execution, String data) {
      Object wanted = JsonText.read(data);
      return new Check(
          execution.request(),
          "data: " + JsonText.show(wanted),
          answer -> JsonValues.equal(wanted, answer.response().get("data")),
          false);
    }

    static Check raises(Execution execution) {
      return new Check(
          execution.request(),
          "a response with errors",
          answer -> answer.get("response") != null && !answer.errors().isEmpty(),
          false);
    }

    Check orShowsAnywhere() {
      return new Check(request, expected, holds, true);
    }

    private static Check accepted(Request request) {
      return new Check(request, "accepted", a -> a.reaction() == Reaction.ACCEPTED, false);
    }

    private static Check refused(Request request) {
      return new Check(request, "refused", a -> a.reaction() == Reaction.REFUSED_DOCUMENT, false);
    }
  }

  /** The homes are parted by spaces. */
  static Probe probe(String name, String cause, String homes, Predicate<Usage> use, Check check) {
    return new Probe(name, cause, List.of(homes.split(" ", -1)), use, check);
  }

  String section() {
    return TestPlace.of(homes.get(0)).section();
  }

  /** A step that comes later than the one that failed cannot be to blame. */
  boolean couldExplain(Failure failure) {
    return stage(check.request()) <= stage(failure.answer().request());
  }

  /** Whether the probe went wrong in a way that accounts for the failure. */
  boolean failsLike(Answer own, Answer other) {
    Reaction reaction = own.reaction();
    if (reaction == Reaction.THREW) {
      return other.reaction() == Reaction.THREW
          && Signature.ofException(own).equals(Signature.ofException(other));
    }
    boolean unparsed = stage(check.request()) == 0 && reaction == Reaction.REFUSED_DOCUMENT;
    return reaction == other.reaction()
        || (unparsed && other.reaction() == Reaction.REFUSED_SCHEMA)
        || (check.showsAnywhere() && !unparsed && reaction != Reaction.REFUSED_SCHEMA);
  }

  /** The members of the request in which the feature would have to stand to be at fault. */
  Stream<String> suspects(Failure failure) {
    Reaction reaction = failure.answer().reaction();
    if (reaction == Reaction.REFUSED_SCHEMA) {
      return Stream.of("schema");
    }
    return reaction == Reaction.REFUSED_DOCUMENT && stage(check.request()) == 0
        ? Stream.of("source", "document")
        : Stream.of("source", "document", "schema");
  }

  private static int stage(Request request) {
    return switch (request.operation()) {
      case "parse", "print" -> 0;
      case "execute", "subscribe" -> 2;
      default -> 1;
    };
  }
}
