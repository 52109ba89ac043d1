package dev.plumbline.conformance.cause;

import dev.plumbline.conformance.reading.Breach;
import dev.plumbline.conformance.reading.Input;
import dev.plumbline.conformance.reading.Kind;
import dev.plumbline.conformance.reading.Part;
import dev.plumbline.conformance.reading.RequestRules;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.Answer.Reaction;
import dev.plumbline.conformance.verdict.JsonValues;
import dev.plumbline.harness.results.Observation;
import dev.plumbline.harness.results.Observation.Harm;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A target that does not refuse what is invalid. */
record Acceptances(Failure failure) {
  private static final Breach RIVALS =
      new Breach(
          "fields of one response name that cannot be merged", "", "5.3.2", "{ a a: r(b: 1) }");

  private static final Breach BODY_AS_QUERY =
      new Breach(
          "an invalid body of a definition, which it reads as a query",
          "an invalid body of a definition, which it reads as a query",
          "3.6",
          "type T { a }");

  Finding finding() {
    Breach breach = endsADefinitionEarly() ? BODY_AS_QUERY : breach().orElse(null);
    if (breach != null && isNeverRefused(breach)) {
      return found(breach.rule(), breach).at(breach.homes());
    }
    Optional<Finding> broken = Trial.brokenFeature(failure);
    if (broken.isPresent()) {
      return broken.get();
    }
    boolean isInvalidByItsOwnWord =
        failure.input.isExecuted()
            && failure
                .ask(failure.at(Stage.VALIDATION).request)
                .filter(it -> it.reaction() == Reaction.REFUSED_DOCUMENT)
                .isPresent();
    if (failure.answer.get("events") != null
        && (isInvalidByItsOwnWord || breach == null || breach.example() == null)) {
      return accepted("Opens a response stream where a request error is due", "a stream");
    }
    if (isInvalidByItsOwnWord && (breach == null || breach.example() != null)) {
      return accepted(
              "Executes a request that its own validation refuses",
              "a request that fails validation")
          .at(runsAnything() ? "6.1 6.1.1" : "");
    }
    Finding found = breach == null ? unnamed() : found(breach.detail(), breach);
    List<String> needs = Trial.cures(failure).stream().map(Rewrite::phrase).toList();
    if (needs.isEmpty()) {
      return found;
    }
    String title = found.title() + ", if it has " + needs.get(0);
    Observation seen = found.seen();
    String where = breach == null ? seen.where() : "a hidden case of " + breach.rule();
    return Finding.of(title, stage(), seen.due(), seen.came(), where, seen.harm()).needing(needs);
  }

  /** For a refusal by another rule than the one that the input breaks. */
  Optional<Finding> missingRule() {
    return breach().filter(this::isNeverRefused).map(it -> found(it.rule(), it).at(it.homes()));
  }

  /** Whether the target's tree has an operation where the text has the broken body of a type. */
  private boolean endsADefinitionEarly() {
    Part broken = failure.input.document.brokenAt().orElse(null);
    if (broken == null || !(failure.answer.get("tree") instanceof Map<?, ?> tree)) {
      return false;
    }
    List<Map<?, ?>> read = JsonValues.objects(tree.get("definitions"));
    int next = broken.top().children().size();
    return broken.within(Kind.BODY).isPresent()
        && next < read.size()
        && "OperationDefinition".equals(read.get(next).get("kind"));
  }

  private Optional<Breach> breach() {
    Input input = failure.input;
    return input
        .breach()
        .filter(it -> !it.rule().isEmpty())
        .or(
            () ->
                Selections.rivalry(input)
                    .filter(any -> input.hasSchema())
                    .map(
                        how ->
                            new Breach(
                                RIVALS.rule(),
                                RIVALS.rule() + " for their " + how,
                                RIVALS.homes(),
                                RIVALS.example())));
  }

  /** Whether the target accepts even the plainest input that breaks the rule. */
  private boolean isNeverRefused(Breach breach) {
    String example = breach.example();
    if (example == null) {
      return false;
    }
    Request request =
        stage() == Stage.PARSING
            ? failure.parsing(example)
            : Request.of("validate").with("schema", RequestRules.SCHEMA).with("document", example);
    return failure.ask(request).filter(it -> it.reaction() == Reaction.ACCEPTED).isPresent();
  }

  private boolean runsAnything() {
    return failure.ask(Basics.INVALID).filter(it -> it.reaction() == Reaction.ACCEPTED).isPresent();
  }

  private Stage stage() {
    Stage asked = Stage.of(failure.input.request);
    if (failure.input.texts().anyMatch(text -> text.breach().isPresent())) {
      return Stage.PARSING;
    }
    return asked == Stage.EXECUTION ? Stage.VALIDATION : asked;
  }

  private Finding found(String what, Breach breach) {
    String subject = stage() == Stage.PARSING ? "text" : Stage.subjectOf(failure.input.request);
    return accepted(
        "Accepts a " + subject + " with " + what,
        what.equals(breach.rule()) ? what : breach.detail());
  }

  private Finding unnamed() {
    return accepted("Accepts an invalid " + Stage.subjectOf(failure.input.request), "");
  }

  private Finding accepted(String title, String where) {
    return Finding.of(title, stage(), "a refusal", "acceptance", where, Harm.ACCEPTS_INVALID);
  }
}
