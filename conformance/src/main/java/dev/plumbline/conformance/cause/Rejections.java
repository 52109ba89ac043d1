package dev.plumbline.conformance.cause;

import static dev.plumbline.conformance.reading.Kind.DESCRIPTION;
import static dev.plumbline.conformance.reading.Kind.DIRECTIVE;
import static dev.plumbline.conformance.reading.Kind.DOCUMENT;
import static dev.plumbline.conformance.reading.Kind.LIST_TYPE;
import static dev.plumbline.conformance.reading.Kind.NON_NULL_TYPE;

import dev.plumbline.conformance.reading.Input;
import dev.plumbline.conformance.reading.Part;
import dev.plumbline.conformance.reading.Schema;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.Answer;
import dev.plumbline.conformance.verdict.Answer.Reaction;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.conformance.verdict.TestPlace;
import dev.plumbline.harness.results.Observation.Harm;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A target that throws, or refuses what is valid. Nothing has to be known of the right answer to
 * see that, so the input can be cut down to what the target stumbles over.
 */
final class Rejections {
  private static final List<Offer> OPTIONAL =
      List.of(
          new Offer(
              "@oneOf",
              "type Query { a(b: I): Int } input I @oneOf { c: Int }",
              "3.10 3.10.1 3.10.2 3.13.5 5.6.1 5.8.5"),
          new Offer(
              "@specifiedBy",
              "type Query { a: S } scalar S @specifiedBy(url: \"urn:s\")",
              "3.5 3.5.6 3.13.4"));

  private record Offer(String directive, String schema, String homes) {}

  private final Failure failure;
  private final boolean threw;

  Rejections(Failure failure) {
    this.failure = failure;
    this.threw = failure.answer.reaction() == Reaction.THREW;
  }

  Finding finding() {
    return inParser().or(() -> Trial.brokenFeature(failure)).orElseGet(this::later);
  }

  /** Empty if the target's parser takes each text, or cannot be asked. */
  Optional<Finding> inParser() {
    Input input = failure.input;
    Stream<Input> texts =
        input.hasSchema()
            ? Stream.of(input.types, input.document)
                .map(text -> Input.of(failure.parsing(text.source)))
            : Stream.of(
                input.request.operation().equals("print")
                    ? Input.of(failure.parsing(input.document.source))
                    : input);
    return texts
        .filter(Input::isReadable)
        .filter(this::stopsParser)
        .findFirst()
        .map(text -> smallest(transplanted(text), this::stopsParser));
  }

  private boolean stopsParser(Input text) {
    return failure
        .ask(text.request)
        .filter(
            it -> it.reaction() != Reaction.ACCEPTED && (it.reaction() == Reaction.THREW) == threw)
        .isPresent();
  }

  /** A part that fails in the plainest of documents does not need the one that it came in. */
  private Input transplanted(Input text) {
    Input spaced = text.edit(text.document, Cuts.gaps(text.document));
    Input start = stopsParser(spaced) ? spaced : text;
    return start
        .document
        .parts()
        .sorted(Comparator.comparingInt(part -> part.end() - part.start()))
        .flatMap(part -> Stream.ofNullable(hosted(part)))
        .distinct()
        .map(source -> Input.of(failure.parsing(source)))
        .filter(
            it ->
                it.isReadable()
                    && Feature.allIn(it).stream()
                        .anyMatch(each -> each.rank() != Feature.Rank.BASIC))
        .limit(60)
        .filter(this::stopsParser)
        .findFirst()
        .orElse(start);
  }

  private static @Nullable String hosted(Part part) {
    if (part.kind().isValue() || part.is(DIRECTIVE)) {
      return part.is(DIRECTIVE) ? "{ a " + part.text() + " }" : "{ a(b: " + part.text() + ") }";
    }
    if (part.is(LIST_TYPE, NON_NULL_TYPE, DESCRIPTION)) {
      return (part.is(DESCRIPTION)
          ? part.text() + " type A { a: B }"
          : "type A { a: " + part.text() + " }");
    }
    return part.kind().isSelection()
        ? "{ " + part.text() + " }"
        : part.parent().is(DOCUMENT) ? part.text() : null;
  }

  private Finding later() {
    String gist = Gist.of(failure.answer);
    Predicate<Input> failsAlike =
        input ->
            failure
                .ask(input.request)
                .filter(
                    it ->
                        it.reaction() != Reaction.ACCEPTED
                            && gistsOf(it).stream()
                                .anyMatch(
                                    each -> threw ? each.equals(gist) : Gist.areAlike(each, gist)))
                .isPresent();
    Input first =
        Stream.of(Stage.SCHEMA, Stage.VALIDATION)
            .filter(
                stage ->
                    failure.input.hasSchema()
                        && stage.compareTo(Stage.of(failure.input.request)) <= 0)
            .map(failure::at)
            .filter(failsAlike)
            .findFirst()
            .orElse(failure.input);
    return smallest(first, failsAlike);
  }

  private static List<String> gistsOf(Answer answer) {
    return answer.reaction() == Reaction.THREW
        ? List.of(Gist.of(answer))
        : answer.errors().stream().map(error -> Gist.of(error, answer.request())).toList();
  }

  private Finding smallest(Input start, Predicate<Input> fails) {
    int answered = failure.answered();
    // A breach in what is valid is a misreading, and would hide each cut that makes it invalid.
    boolean canBeCut = start.isReadable() && (threw || start.breach().isEmpty());
    Input input = canBeCut ? Reducer.smallest(start, fails) : start;
    Stage stage = Stage.of(input.request);
    Set<Feature> all = Feature.allIn(input);
    if (input.hasSchema() && canBeCut) {
      Input other = Cuts.retyped(input, "Int", "Boolean", "true");
      if (!other.request.equals(input.request)
          && failure.ask(other.request).isPresent()
          && !fails.test(other)) {
        all.add(Objects.requireNonNull(PartFeatures.scalar("Int")));
      }
    }
    // An input that could not be cut says nothing of what it fails on.
    boolean isSmallest =
        canBeCut
            && (failure.answered() > answered || stage == Stage.PARSING)
            && !failure.isExhausted();
    List<Feature> rarest = isSmallest ? essential(all) : List.of();
    List<String> needs =
        rarest.stream()
            .filter(it -> it.rank() != Feature.Rank.BASIC)
            .map(Feature::phrase)
            .distinct()
            .toList();
    Finding found = describe(input, stage, needs);
    return isSmallest ? found.at(homes(input, stage, rarest, all)) : found;
  }

  /** A scalar type is there only if no other would do, so it counts beside the rarest features. */
  private static List<Feature> essential(Set<Feature> all) {
    Stream<Feature> scalars =
        Schema.SCALARS.keySet().stream().sorted().map(PartFeatures::scalar).filter(all::contains);
    return Stream.concat(Feature.rarest(all).stream(), scalars).distinct().toList();
  }

  private Finding describe(Input input, Stage stage, List<String> needs) {
    Answer answer = failure.ask(input.request).orElse(failure.answer);
    String gist = Gist.of(answer);
    boolean isOfSchema = answer.reaction() == Reaction.REFUSED_SCHEMA;
    Optional<String> shown =
        Finding.shown((isOfSchema || stage == Stage.SCHEMA ? input.types : input.document).source);
    String subject = isOfSchema ? "schema" : Stage.subjectOf(input.request);
    String with =
        needs.isEmpty()
            ? ""
            : " with " + String.join(" and ", needs.subList(0, Math.min(3, needs.size())));
    String example = shown.map(it -> ", such as " + it).orElse("");
    if (threw) {
      String title = "Throws " + gist + (with.isEmpty() ? "" : ", on a " + subject + with);
      return Finding.of(title, stage, "an answer", "an exception", gist, Harm.CRASH);
    }
    // A parser's message tells what it wanted next, which varies with the place.
    boolean isOfGrammar = stage == Stage.PARSING && input.isReadable();
    String title =
        "Refuses a valid "
            + subject
            + with
            + example
            + (isOfGrammar || gist.isEmpty() ? "" : " (" + gist + ")");
    String where =
        !isOfGrammar ? "the message " + gist : needs.isEmpty() ? shown.orElse("") : "the grammar";
    return Finding.of(title, stage, "acceptance", "a refusal", where, Harm.REFUSES_VALID)
        .needing(needs);
  }

  private String homes(Input input, Stage stage, List<Feature> rarest, Set<Feature> all) {
    if (input.request.operation().equals("resolve-coordinate")) {
      // The schema alone gave no trouble, or that request would have been cut down.
      return "2.14";
    }
    Optional<TestPlace> test = TestPlace.current();
    Feature.Rank rank = rarest.stream().map(Feature::rank).findFirst().orElse(Feature.Rank.BASIC);
    String chapter = stage == Stage.SCHEMA ? "3" : stage == Stage.VALIDATION ? "5" : "6";
    boolean isItsStage =
        stage != Stage.PARSING && test.filter(it -> it.isInChapter(chapter)).isPresent();
    if ((isItsStage && rank == Feature.Rank.BASIC)
        || (input.breach().isPresent() && stage == Stage.of(failure.input.request))) {
      return "";
    }
    // A rule is about plain things too, so its own tests stay charged unless something rare is
    // needed.
    boolean isStrict =
        rank == Feature.Rank.RARE || !isItsStage || failure.due.kind() == Due.Kind.TWIN;
    // A parser's refusal does not tell a token that it lacks from a production that it lacks.
    boolean mayLackAToken =
        stage == Stage.PARSING
            && (rank == Feature.Rank.BASIC
                || input.document.tokens.stream()
                    .anyMatch(it -> it.text().matches("[!$&=@\\[|]|\\.{3}")));
    String more = offered(rarest) + (mayLackAToken ? " 2.1.7" : "");
    return (isStrict ? rarest : all)
        .stream().map(it -> it.homes(stage)).collect(Collectors.joining(" ", "", more));
  }

  /** An optional directive that the target does offer is no excuse for the rules about it. */
  private String offered(List<Feature> needed) {
    return OPTIONAL.stream()
        .filter(it -> needed.stream().anyMatch(feature -> feature.phrase().equals(it.directive)))
        .filter(
            it ->
                failure
                    .ask(Request.of("build-schema").with("schema", it.schema))
                    .filter(answer -> answer.reaction() == Reaction.ACCEPTED)
                    .isPresent())
        .map(it -> " " + it.homes)
        .collect(Collectors.joining());
  }
}
