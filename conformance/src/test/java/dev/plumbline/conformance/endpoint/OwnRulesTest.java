package dev.plumbline.conformance.endpoint;

import static dev.plumbline.conformance.endpoint.Call.JSON;
import static dev.plumbline.conformance.endpoint.EndpointSettingsTest.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.conformance.endpoint.LocalServer.Answer;
import dev.plumbline.harness.UnsupportedByTarget;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a server refuses by a rule of its own is not judged, and what it gets wrong still is. */
class OwnRulesTest {
  private static final LocalProtocol SOUND = LocalServer.protocol();

  private static LocalServer refusing(int status, Predicate<String> requests) {
    return LocalServer.answering(
        request ->
            requests.test(request.text())
                ? Answer.of(
                    status,
                    JSON,
                    "{\"errors\":[{\"message\":\"Not %d.\"}]}".formatted(request.body().length))
                : SOUND.answer(request));
  }

  private static Endpoint open(LocalServer server) {
    return new Endpoint(settings(server.url()), why -> {});
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          (\\{[^}]*){5}   => depth      => { ... { ... { ... { __typename } } } }
          (\\w: __.*){2}  => aliases    => { x: __typename y: __typename }
          \\w: __         => aliases    => { x: __typename }
          (@.*){3}        => directives => { __typename @a @b @c }
          (__typename.*){6} => fields   => { __typename __typename __typename __typename __typename __typename }
          .{70}           => length     => { __typename } # and a comment that takes it past the limit
          """)
  void aLimitIsFoundByExperiment(String tooLarge, String limit, String document) {
    try (LocalServer server = refusing(400, Pattern.compile(tooLarge).asPredicate())) {
      assertThatThrownBy(() -> open(server).ask(Map.of("query", document)))
          .isInstanceOf(UnsupportedByTarget.class)
          .hasMessageContaining(limit);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          ( on .*){2}       => { ... on Shop { ... on Shop { __typename } } }
          (__typename.*){2} => { __typename __typename }
          @                 => { __typename @skip(if: false) __typename @skip(if: false) }
          (__typename.*){3} => { __typename __plumbline }
          """)
  void aFlawIsNotTakenForALimit(String refused, String document) {
    try (LocalServer server = refusing(400, Pattern.compile(refused).asPredicate())) {
      assertThat(open(server).ask(Map.of("query", document)).reply().hasData()).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {402, 413, 414, 431, 451})
  void aStatusOfPolicyIsNoVerdict(int status) {
    try (LocalServer server = refusing(status, text -> text.contains("#"))) {
      assertThatThrownBy(() -> open(server).ask(Map.of("query", "{ __typename } #")))
          .isInstanceOf(UnsupportedByTarget.class);
    }
  }

  @Test
  void aNumberThatTheParserReadsMayBeForbiddenForAField() {
    try (LocalServer ownRule = refusing(400, text -> text.contains("limit: -1"));
        LocalServer badParser = refusing(400, text -> text.contains(": -1"))) {
      assertThat(Runs.ids(Runs.core(ownRule.url(), "2.10.1"), TestResult::isFailure)).isEmpty();
      assertThat(Runs.ids(Runs.core(badParser.url(), "2.10.1"), TestResult::accuses))
          .singleElement()
          .asString()
          .endsWith("an_integer_can_be_negative");
    }
  }

  @Test
  void aServerThatRefusesIsOneOfIsNotAccusedOfARuleForSuchTypes() {
    try (LocalServer server = refusing(400, text -> text.contains("isOneOf"))) {
      assertThat(Runs.core(server.url(), "3.10", "4.2.2").tests())
          .filteredOn(TestResult::isFailure)
          .extracting(TestResult::section)
          .containsExactly("4.2.2");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          {"query":"#{\\n\\u007ba}"}            => {"query":"#{\\nquery Plumbline \\u007ba}"}
          {"query":"query($a:B={c:1}){a}"}    => {"query":"query Plumbline ($a:B={c:1}){a}"}
          {"query":"fragment F on T{a}{...F}"} => {"query":"fragment F on T{a}query Plumbline {...F}"}
          {"query":"{a} query B{b}"}          => {"query":"{a} query B{b}"}
          {"query":"\\"about\\" {a}"}          => {"query":"\\"about\\" {a}"}
          """)
  void onlyALoneOperationIsNamedAndNothingElseChanges(String body, String named) {
    assertThat(Naming.NAME.apply(Call.post(body)).body()).isEqualTo(named);
  }

  @ParameterizedTest
  @CsvSource({"400, NAME", "403, NAME", "200, NAME_AND_PARAMETER"})
  void aServerThatDemandsNamesIsAskedWithThem(int status, Naming demanded) {
    Predicate<String> unnamed =
        Pattern.compile("query(\":\"|=)(query|mutation)? ?[{(]").asPredicate();
    try (LocalServer server =
        refusing(
            status,
            text ->
                demanded == Naming.NAME
                    ? unnamed.test(text)
                    : !text.matches("(?s).*operationName(\":\"|=)\\w.*"))) {
      Results overHttp = Runs.overHttp(server.url(), "4", "5");
      Results core = Runs.core(server.url(), "2.4", "5.2", "6.1");
      for (Results results : List.of(overHttp, core)) {
        assertThat(Runs.ids(results, test -> test.accuses() || test.outcome() == Outcome.ERROR))
            .allMatch(id -> id.contains("SingleRootField"));
        assertThat(Runs.ids(results, Outcome.PASSED))
            .hasSizeGreaterThan(15)
            .noneMatch(id -> id.matches(".*(the_query_alone|an_operation_has_optional).*"));
      }
    }
  }
}
