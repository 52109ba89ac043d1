package dev.plumbline.conformance.cause;

import static dev.plumbline.conformance.reading.Kind.FLOAT;
import static dev.plumbline.conformance.reading.Kind.INT;
import static dev.plumbline.conformance.reading.Kind.STRING;

import dev.plumbline.conformance.reading.Input;
import dev.plumbline.conformance.reading.Part;
import dev.plumbline.conformance.reading.Strings;
import dev.plumbline.harness.results.Observation.Harm;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A parser that takes a string or a number, and gives it another value. */
record Misreadings(Failure failure) {
  private static final int MOST_TRIED = 10;

  Optional<Finding> finding() {
    return failure
        .input
        .parts()
        .filter(part -> part.is(STRING, INT, FLOAT))
        .map(Part::text)
        .distinct()
        .map(literal -> Input.of(failure.parsing("{ a(b: " + literal + ") }")))
        .filter(
            it ->
                Feature.allIn(it).stream()
                    .anyMatch(
                        each ->
                            each.rank() == Feature.Rank.RARE
                                || each.equals(TokenFeatures.ESCAPE)
                                || each.equals(TokenFeatures.BLOCK)
                                || each.phrase().equals(FLOAT.phrase)))
        .limit(MOST_TRIED)
        .filter(this::isMisread)
        .findFirst()
        .map(input -> describe(Reducer.smallest(input, this::isMisread)));
  }

  private boolean isMisread(Input input) {
    Part literal = input.document.parts(STRING, INT, FLOAT).findFirst().orElse(null);
    String read = literal == null ? null : valueRead(input);
    if (literal == null || read == null) {
      return false;
    }
    if (literal.is(STRING)) {
      return !Strings.valueOf(literal.text()).orElseThrow().equals(read);
    }
    try {
      return new BigDecimal(literal.text()).compareTo(new BigDecimal(read)) != 0;
    } catch (NumberFormatException noNumber) {
      return !literal.text().equals(read);
    }
  }

  private @Nullable String valueRead(Input input) {
    Object node = failure.ask(input.request).map(answer -> answer.get("tree")).orElse(null);
    for (String step : List.of("definitions", "selections", "arguments", "value", "value")) {
      node = node instanceof Map<?, ?> object ? object.get(step) : null;
      node = node instanceof List<?> items && !items.isEmpty() ? items.get(0) : node;
    }
    return node instanceof String value ? value : null;
  }

  private Finding describe(Input input) {
    Part literal = input.document.parts(STRING, INT, FLOAT).findFirst().orElseThrow();
    List<String> needs =
        Feature.rarest(Feature.allIn(input)).stream()
            .map(Feature::phrase)
            .filter(it -> !it.equals(STRING.phrase))
            .toList();
    String example = Finding.shown(literal.text()).map(it -> ", such as " + it).orElse("");
    String title = "Gives a wrong value to a literal with " + String.join(" and ", needs) + example;
    return Finding.of(
            title, Stage.PARSING, "a value", "another", literal.kind().phrase, Harm.WRONG_DATA)
        .needing(List.of(String.join(" and ", needs)))
        .at(
            Feature.rarest(Feature.allIn(input)).stream()
                    .map(Feature::grammar)
                    .collect(Collectors.joining(" "))
                + " "
                + literal.kind().section);
  }
}
