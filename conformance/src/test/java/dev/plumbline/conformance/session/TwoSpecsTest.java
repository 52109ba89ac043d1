package dev.plumbline.conformance.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.plumbline.conformance.cli.FakeDriver;
import dev.plumbline.harness.engine.PlumblineEngine;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

class TwoSpecsTest {
  @Test
  void each_spec_of_one_execution_has_a_target_of_its_own(@TempDir Path notes) throws IOException {
    List<Results> results = new ArrayList<>();
    String suite = "dev.plumbline.conformance.suite.validation.";
    LauncherFactory.create(
            LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .addTestEngines(new PlumblineEngine(results::add))
                .build())
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(
                    selectClass(suite + "LeafFieldSelectionsConformanceTests"),
                    selectClass("dev.plumbline.conformance.proposals.CatchProposalTests"))
                .configurationParameter("plumbline.driver", FakeDriver.command("dies", notes))
                .build());

    // The driver offers no proposal, so only the standard suite asks it anything.
    assertThat(results).hasSize(2);
    for (Results each : results) {
      boolean isStandard = each.manifest().spec().id().equals("graphql");
      assertThat(each.run().isBrokenOff()).isEqualTo(isStandard);
      assertThat(each.tests())
          .isNotEmpty()
          .allMatch(test -> test.outcome() == (isStandard ? Outcome.ERROR : Outcome.UNSUPPORTED));
    }
  }
}
