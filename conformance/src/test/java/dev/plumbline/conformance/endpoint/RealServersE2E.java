package dev.plumbline.conformance.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.conformance.cli.Cli;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Scoreboard;
import dev.plumbline.harness.results.Tally;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Runs on real servers, held against their gaps files and graphql-http's own audit. */
class RealServersE2E {
  static final List<String> NAMES =
      List.of("graphql-http", "yoga", "apollo-server", "mercurius", "spring");

  /** For each check of the audit that one of the servers fails, the test that finds the same. */
  private static final Map<String, String> COUNTERPARTS =
      Map.ofEntries(
          entry("22EB", "a_result_comes_in_the_graphql_media_type"),
          entry("5A70", "a_plain_get_request_runs"),
          entry("D6D5", "a_plain_get_request_runs"),
          entry("6A70", "a_plain_get_request_runs"),
          entry("LKJ1", "an_ill_formed_request_gets_422[query-is-a-number]"),
          entry("LKJ2", "an_ill_formed_request_gets_422[query-is-a-boolean]"),
          entry("6C01", "an_ill_formed_request_gets_422[operationName-is-a-number]"),
          entry("6C02", "an_ill_formed_request_gets_422[operationName-is-a-boolean]"),
          entry("4761", "an_ill_formed_request_is_not_run[variables-is-a-number]"),
          entry("4762", "an_ill_formed_request_is_not_run[variables-is-a-boolean]"),
          entry("94B2", "a_null_parameter_is_as_good_as_none[extensions]"),
          entry("0222", "a_null_parameter_is_as_good_as_none[extensions]"),
          entry("D586", "a_request_error_has_no_data_entry[UNCLOSED_DOCUMENT]"),
          entry("5E5B", "a_request_error_has_no_data_entry[UNKNOWN_FIELD]"));

  /** These want 200 for a request error in application/json, where 6.1 now recommends a 4xx. */
  private static final Set<String> OF_AN_EARLIER_DRAFT = Set.of("572B", "FDE2", "7B9B");

  private static final Map<String, RealServer> SERVERS = new HashMap<>();
  private static final Map<String, List<String>> RESOLVER_CALLS = new HashMap<>();

  @TempDir static Path folder;
  @TempDir static Path newest;
  private static Cli run;
  private static Cli newestRun;

  @BeforeAll
  static void runOnAll() throws IOException, InterruptedException {
    for (String name : NAMES) {
      SERVERS.put(name, RealServer.start(name, folder));
    }
    List<String> options = new ArrayList<>(List.of("--timeout", "120"));
    for (String name : NAMES) {
      options.addAll(List.of("--url", name + "=" + SERVERS.get(name).url()));
      options.addAll(List.of("--gaps", name + "=servers/gaps/" + name + ".{spec}.yaml"));
    }
    // It is Yoga behind limits, and so has to have Yoga's gaps and no others.
    SERVERS.put("armor", RealServer.start("armor", folder));
    options.addAll(List.of("--url", "armor=" + SERVERS.get("armor").url()));
    options.addAll(List.of("--gaps", "armor=servers/gaps/yoga.{spec}.yaml"));
    run = Cli.run(folder, options.toArray(String[]::new));
    options.add("--edition=September2026");
    newestRun = Cli.run(newest, options.toArray(String[]::new));
    for (String name : NAMES) {
      RESOLVER_CALLS.put(name, SERVERS.get(name).resolverCalls());
    }
  }

  @AfterAll
  static void stopAll() {
    SERVERS.values().forEach(RealServer::close);
  }

  private static Results overHttp(String name) {
    return Cli.results(folder, name + ".graphql-over-http");
  }

  /** The methods and cases that found something, without the names of their classes. */
  private static List<String> findings(String name) {
    return Runs.ids(overHttp(name), test -> test.accuses() || test.outcome() == Outcome.ADVICE)
        .stream()
        .map(id -> id.substring(id.indexOf('#') + 1))
        .toList();
  }

  @Test
  void eachRunsCleanAgainstItsGaps() {
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    assertThat(newestRun.exit()).as(newestRun.out() + newestRun.err()).isZero();
  }

  @Test
  void behindLimitsOnlyWhatMeetsOneIsNotJudged() {
    List<String> passed = Runs.ids(Cli.results(folder, "yoga"), Outcome.PASSED);
    assertThat(Cli.results(folder, "armor").tests())
        .filteredOn(test -> passed.contains(test.id()) && test.outcome() != Outcome.PASSED)
        .hasSizeBetween(1, 10)
        .allSatisfy(test -> assertThat(test.reason()).contains("limits the depth or cost"));
  }

  @ParameterizedTest
  @CsvSource({
    "graphql-http, the_graphql_media_type_is_chosen_where_it_ranks_highest[last-and-heavier]",
    "yoga,         the_graphql_media_type_is_chosen_where_it_ranks_highest[last-and-heavier]",
    "yoga,         an_unknown_property_is_ignored[a-string]",
    "graphql-http, a_request_error_has_a_failure_status[UNFIT_VARIABLE]",
    "spring,       only_a_graphql_response_has_the_graphql_media_type[cut-off]"
  })
  void aMustThatTheAuditDoesNotTestIsFoundBroken(String name, String test) {
    assertThat(findings(name)).contains(test);
  }

  @ParameterizedTest
  @FieldSource("NAMES")
  void whatTheAuditReportsIsFoundToo(String name) throws IOException, InterruptedException {
    Process audit = new ProcessBuilder("node", "servers/audit.js", SERVERS.get(name).url()).start();
    List<String> failedChecks =
        audit.inputReader(UTF_8).lines().map(line -> line.split(" ", 2)[0]).toList();
    assertThat(audit.errorReader(UTF_8).lines()).contains("61 checks");

    assertThat(findings(name))
        .containsAll(
            failedChecks.stream()
                .filter(check -> !OF_AN_EARLIER_DRAFT.contains(check))
                .map(check -> COUNTERPARTS.getOrDefault(check, "a counterpart of " + check))
                .toList());
  }

  @ParameterizedTest
  @FieldSource("NAMES")
  void noResolverIsCalled(String name) throws IOException, InterruptedException {
    assertThat(RESOLVER_CALLS.get(name)).isEmpty();

    RealServer server = SERVERS.get(name);
    new Endpoint(EndpointSettingsTest.settings(server.url()), why -> {})
        .ask(Map.of("query", "{ name }"));
    assertThat(server.resolverCalls()).as("the counter counts").isNotEmpty();
  }

  @ParameterizedTest
  @FieldSource("NAMES")
  void theManualHasItsFigures(String name) throws IOException {
    Results overHttp = Cli.results(newest, name + ".graphql-over-http");
    Results core = Cli.results(newest, name);
    assertThat(Files.readAllLines(Path.of("../docs/endpoint.md")))
        .filteredOn(line -> line.startsWith("| `" + name + "` |"))
        .singleElement()
        .asString()
        .endsWith("| %s | %s |".formatted(holdingOfJudged(overHttp), holdingOfJudged(core)));
  }

  private static String holdingOfJudged(Results results) {
    Tally tally = Tally.of(Scoreboard.of(results).requirements());
    return tally.holding() + " of " + tally.judged();
  }
}
