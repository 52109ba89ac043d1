package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.execution.Race.leaf;
import static dev.plumbline.conformance.suite.execution.Race.object;
import static dev.plumbline.conformance.suite.execution.Race.pair;
import static dev.plumbline.conformance.suite.execution.Race.racingObject;
import static org.junit.jupiter.api.Named.named;

import dev.plumbline.conformance.expect.ResponseAssertion;
import dev.plumbline.conformance.verdict.JsonValues;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Two to four resolvers race. Each case tries every choice of those that fail, with every order in
 * which they can answer, at once or late.
 */
@SpecSection(value = "6.4.4", title = "Handling Execution Errors")
class OrdersOfSettlingConformanceTests {
  static Stream<Named<Race>> ofTwoOrThree() {
    return Stream.of(
        named("two at the root", Race.of(leaf("tide!"), leaf("wind"))),
        named("two siblings", Race.of(object("ship", leaf("crew!"), leaf("masts!")))),
        named("two items", Race.of(pair("fleet", "", leaf("crew!")))),
        named(
            "a field and its uncle",
            Race.of(object("ship", object("hold", leaf("load!")), leaf("crew!")))),
        named(
            "three siblings", Race.of(object("ship", leaf("crew!"), leaf("guns"), leaf("masts!")))),
        named(
            "a parent, its field and its sibling",
            Race.of(object("ship", leaf("crew!"), racingObject("hold", leaf("load!"))))),
        named(
            "two non-null items and a bystander",
            Race.of(pair("fleet", "!", leaf("crew!")), leaf("tide"))));
  }

  static Stream<Named<Race>> ofFour() {
    return Stream.of(
        named(
            "four on three levels",
            Race.of(
                object(
                    "ship",
                    object("hold", leaf("load!")),
                    object("deck!", leaf("guns"), leaf("masts!"))),
                leaf("tide!"))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"ofTwoOrThree", "ofFour"})
  @Requirement({"errors-are-reported", "error-stops-at-nullable-parent"})
  void raised_errors_null_the_same_data_in_every_order(Race race) {
    tryEachWay(race, false);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("ofTwoOrThree")
  @Requirement({"null-at-non-null-is-an-error", "error-stops-at-nullable-parent"})
  void forbidden_nulls_null_the_same_data_in_every_order(Race race) {
    tryEachWay(race, true);
  }

  private static void tryEachWay(Race race, boolean byNull) {
    List<String> racers = race.racers();
    for (List<String> late : orders(racers)) {
      for (int choice = 0; choice < 1 << racers.size(); choice++) {
        Set<String> failing = chosen(racers, choice);
        expectAllowed(
            request(race.schema(), race.document()).root(race.root(failing, late, byNull)).send(),
            race.allowed(failing));
      }
    }
  }

  private static void expectAllowed(ResponseAssertion response, Race.Allowed allowed) {
    String[] raised = allowed.raised().toArray(String[]::new);
    if (raised.length == allowed.explaining().size()) {
      response.hasData(allowed.data(), raised);
      return;
    }
    response.hasDataAndErrorsAmong(allowed.data(), raised);
    // Chapter 7 judges whether an error has a path.
    if (response.errors().stream().allMatch(error -> error.get("path") != null)
        && !explains(response, allowed)) {
      response.satisfies(
          "an error at one or more of each of these: " + allowed.explaining(),
          answer -> explains(answer, allowed));
    }
  }

  private static boolean explains(ResponseAssertion response, Race.Allowed allowed) {
    List<String> reported =
        response.errors().stream().map(error -> JsonValues.dotted(error.get("path"))).toList();
    return allowed.explaining().stream()
        .allMatch(paths -> paths.stream().anyMatch(reported::contains));
  }

  private static Set<String> chosen(List<String> racers, int bits) {
    return IntStream.range(0, racers.size())
        .filter(index -> (bits >> index & 1) == 1)
        .mapToObj(racers::get)
        .collect(Collectors.toSet());
  }

  /** Each row of some of the racers, from the empty one to those that have all. */
  private static List<List<String>> orders(List<String> racers) {
    List<List<String>> orders = new ArrayList<>(List.of(List.of()));
    for (int index = 0; index < orders.size(); index++) {
      List<String> start = orders.get(index);
      racers.stream()
          .filter(next -> !start.contains(next))
          .forEach(next -> orders.add(Stream.concat(start.stream(), Stream.of(next)).toList()));
    }
    return orders;
  }
}
