package dev.plumbline.conformance.cause;

import dev.plumbline.conformance.reading.Breach;
import dev.plumbline.conformance.reading.Input;
import dev.plumbline.conformance.verdict.Answer;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.conformance.verdict.JsonValues;
import dev.plumbline.manifest.io.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The experiments that take one feature out of a failed request, and keep its meaning. */
record Trial(Failure failure, Rewrite rewrite) {
  static Stream<Trial> all(Failure failure) {
    boolean canBeRewritten = failure.input.hasSchema() && failure.input.isReadable();
    return canBeRewritten ? Rewrite.ALL.stream().map(it -> new Trial(failure, it)) : Stream.empty();
  }

  /** The first feature of the request that the target gets wrong even in its plainest use. */
  static Optional<Finding> brokenFeature(Failure failure) {
    return all(failure).filter(Trial::isToBlame).findFirst().map(Trial::finding);
  }

  /** The features without any one of which the target gets the request right. */
  static List<Rewrite> cures(Failure failure) {
    return all(failure)
        .filter(it -> !it.rewrite.equals(Rewrite.VARIABLES) && it.isCure())
        .map(Trial::rewrite)
        .toList();
  }

  private boolean isCure() {
    return without(failure.input).filter(failure.due.check()).isPresent();
  }

  private boolean isToBlame() {
    if (!rewrite.examples().stream().allMatch(this::showsTheFlaw)) {
      return false;
    }
    Optional<Answer> plainer = without(failure.input);
    if (plainer.isPresent()) {
      return failure.due.check().test(plainer.get())
          || !outcomeOf(plainer.get()).equals(outcomeOf(failure.answer));
    }
    // It cannot be taken out, so it is to blame if the failure is where the example's is.
    boolean isAlike =
        rewrite.equals(Rewrite.EXTENSIONS)
            || (failure.due.kind() != Due.Kind.REFUSAL
                && failure
                    .ask(rewrite.examples().get(0).request())
                    .filter(it -> it.reaction() == failure.answer.reaction())
                    .isPresent());
    return isAlike && isUsedIn(failure.input);
  }

  private boolean isUsedIn(Input input) {
    return input.parts().anyMatch(part -> rewrite.uses().test(part, input));
  }

  private static List<Object> outcomeOf(Answer answer) {
    return List.of(
        answer.reaction(),
        answer.errors().size(),
        Json.write(answer.response().get("data")),
        Json.write(answer.get("events")),
        Json.write(answer.get("element")),
        JsonValues.objects(answer.get("calls")).stream()
            .map(it -> Json.write(it.get("arguments")))
            .toList());
  }

  private boolean showsTheFlaw(Example example) {
    return example.goesWrong(failure).isPresent()
        && without(Input.of(example.request()))
            .filter(it -> Difference.of(example.due(), it).isEmpty())
            .isPresent();
  }

  /** The answer to the request without the feature, in the names of the request with it. */
  private Optional<Answer> without(Input input) {
    Input plainer = rewrite.plainer().apply(input);
    // What only tidies up, or prepares for the rewrite, is no experiment on this feature.
    boolean isUsed =
        isUsedIn(input)
            || !plainer.request.object("root").equals(input.request.object("root"))
            || isUsedIn(Values.inlineVariables(input, any -> true));
    if (!isUsed
        || plainer.request.equals(input.request)
        || !plainer.isReadable()
        || !plainer.breach().map(Breach::rule).equals(input.breach().map(Breach::rule))) {
      return Optional.empty();
    }
    Map<String, String> names =
        rewrite.equals(Rewrite.ALIASES) ? Selections.responseNames(input) : Map.of();
    return failure.ask(plainer.request).map(answer -> withResponseNames(answer, names));
  }

  private static Answer withResponseNames(Answer answer, Map<String, String> names) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    answer
        .members()
        .forEach((member, value) -> members.put(member, withResponseNames(value, names)));
    return new Answer(answer.request(), members);
  }

  private static @Nullable Object withResponseNames(
      @Nullable Object json, Map<String, String> names) {
    if (!(json instanceof Map<?, ?> object)) {
      return Values.mapped(json, UnaryOperator.identity(), it -> withResponseNames(it, names));
    }
    Map<Object, @Nullable Object> changed = new LinkedHashMap<>();
    object.forEach(
        (key, value) ->
            changed.put(
                key,
                "data".equals(key) || "path".equals(key)
                    ? Values.renamed(value, names)
                    : withResponseNames(value, names)));
    return changed;
  }

  private Finding finding() {
    Example example = rewrite.examples().get(0);
    Difference wrong = example.goesWrong(failure).orElseThrow();
    String shown =
        Finding.shown(example.request().text("document")).map(it -> "for " + it + " ").orElse("");
    return Finding.of(
            "Goes wrong on %s: %sit %s".formatted(rewrite.phrase(), shown, wrong.words()),
            Stage.EXECUTION,
            "the same answer as without it",
            "another",
            rewrite.phrase(),
            wrong.harm())
        .at(rewrite.homes() + rulesThatFired());
  }

  /** A rule of validation that refuses a plain feature is itself at fault. */
  private String rulesThatFired() {
    return failure.answer.errors().stream()
        .flatMap(
            error -> error.get("rules") instanceof List<?> rules ? rules.stream() : Stream.of())
        .map(rule -> " " + rule)
        .collect(Collectors.joining());
  }
}
