package dev.plumbline.conformance.cause;

import static dev.plumbline.conformance.reading.Kind.FIELD;

import dev.plumbline.conformance.reading.Part;
import dev.plumbline.conformance.reading.RequestRules;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.Answer.Reaction;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.conformance.verdict.JsonText;
import dev.plumbline.conformance.verdict.JsonValues;
import dev.plumbline.conformance.verdict.TestPlace;
import dev.plumbline.harness.results.Observation.Harm;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A target that answers, and gives something else than is due. */
record WrongAnswers(Failure failure) {
  Finding finding() {
    boolean mayBeOfAPlace =
        failure.due.kind() == Due.Kind.OTHER
            && TestPlace.current().filter(it -> it.isInChapter("7.1.6")).isPresent();
    if (failure.due.kind() == Due.Kind.LOCATION
        || (mayBeOfAPlace && Oddities.lacksAPlace(failure.answer))) {
      return location();
    }
    return new Misreadings(failure)
        .finding()
        .or(() -> Trial.brokenFeature(failure))
        .orElseGet(this::byDifference);
  }

  private Finding byDifference() {
    Due due = failure.due;
    if (due.kind() == Due.Kind.TREE) {
      String where = Difference.inTree(due.value(), failure.answer.get("tree"));
      return Finding.of(
          "Gives a syntax tree that is wrong in " + where,
          Stage.PARSING,
          "a tree",
          "another",
          where,
          Harm.WRONG_DATA);
    }
    Optional<Difference> difference =
        withoutNonNull()
            .or(() -> Difference.of(due, failure.answer))
            .or(() -> Oddities.first(failure.answer, failure.input))
            .or(this::inIntrospection);
    String homes = difference.map(it -> Basics.homesOf(it, failure)).orElse("");
    Finding plain = difference.map(Difference::finding).orElseGet(this::unnamed);
    if (!homes.isEmpty()) {
      return plain.at(homes);
    }
    List<Rewrite> cures = Trial.cures(failure);
    if (cures.isEmpty()) {
      return plain;
    }
    String phrase = cures.get(cures.size() - 1).phrase();
    return Finding.of(
            plain.title() + ", if the request has " + phrase,
            Stage.EXECUTION,
            "the same answer as without it",
            "another",
            "some uses of a feature",
            plain.seen().harm())
        .needing(cures.stream().map(Rewrite::phrase).toList())
        .at(cures.stream().map(Rewrite::homes).collect(Collectors.joining(" ")))
        .withWhatItsTestsCite();
  }

  /** A non-null type turns a wrong null into an error, which hides where the null came from. */
  private Optional<Difference> withoutNonNull() {
    Due due = failure.due;
    if (due.kind() != Due.Kind.DATA
        || !due.paths().isEmpty()
        || failure.answer.errors().isEmpty()) {
      return Optional.empty();
    }
    return failure
        .ask(Definitions.nullableResults(failure.input).request)
        .filter(answer -> answer.errors().isEmpty())
        .flatMap(answer -> Difference.of(due, answer));
  }

  private Optional<Difference> inIntrospection() {
    if (failure.due.kind() != Due.Kind.INTROSPECTION) {
      return Optional.empty();
    }
    String key = String.valueOf(failure.due.value());
    return Optional.of(
        Difference.inIntrospection(
            failure
                .input
                .document
                .parts(FIELD)
                .filter(it -> it.responseName().equals(key))
                .map(Part::name)
                .findFirst()
                .orElse(key)));
  }

  private Finding unnamed() {
    Request request = failure.input.request;
    String what =
        request.operation().equals("print")
            ? "print"
            : failure.input.isExecuted() ? "response" : "answer";
    boolean isOfErrors =
        failure.answer.reaction() != Reaction.ACCEPTED || TestPlace.judgesResponses();
    return Finding.of(
        "Gives a wrong " + what,
        Stage.of(request),
        "a right " + what,
        "another",
        "",
        isOfErrors ? Harm.OTHER : Harm.WRONG_DATA);
  }

  private Finding location() {
    boolean hasNone =
        failure.answer.errors().stream()
            .allMatch(error -> JsonValues.objects(error.get("locations")).isEmpty());
    String came = hasNone ? "no location" : "a wrong location";
    Stage stage = Stage.of(failure.input.request);
    // If the plainest error is misplaced too, that is one flaw for all stages.
    boolean isGeneral =
        failure
            .ask(
                Request.of("validate")
                    .with("schema", RequestRules.SCHEMA)
                    .with("document", "{\n  z\n}"))
            .filter(
                it ->
                    it.errors().stream()
                        .noneMatch(
                            error ->
                                JsonValues.equal(
                                    JsonText.read("[{line: 2, column: 3}]"),
                                    error.get("locations"))))
            .isPresent();
    return isGeneral
        ? Finding.of(
            "Gives errors " + came, Stage.VALIDATION, "a location", came, "every error", Harm.OTHER)
        : Finding.of(
            "Gives an error of " + stage.label + " " + came,
            stage,
            "a location",
            came,
            "some errors",
            Harm.OTHER);
  }
}
