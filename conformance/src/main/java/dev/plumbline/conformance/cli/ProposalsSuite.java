package dev.plumbline.conformance.cli;

import dev.plumbline.conformance.proposals.ProposalsCoverageTests;
import dev.plumbline.conformance.proposals.ProposalsTarget;
import dev.plumbline.harness.run.DriverTargets;
import dev.plumbline.harness.run.TargetKind;
import java.util.List;
import java.util.Optional;

/** The tests of proposals. They share no result, and no score, with those of the spec. */
public final class ProposalsSuite extends GraphQlSuite {
  @Override
  public String id() {
    return "graphql-proposals";
  }

  @Override
  public Class<?> coverageClass() {
    return ProposalsCoverageTests.class;
  }

  @Override
  public List<TargetKind> targetKinds() {
    return List.of(new NamedTargets(), new DriverTargets());
  }

  @Override
  public String gapsPrefix() {
    return ProposalsTarget.GAPS_PREFIX;
  }

  @Override
  public Optional<TargetKind.Option> requestFlag() {
    return Optional.of(
        new TargetKind.Option(
            "--proposals",
            "",
            "Tests proposals in place of the spec, and writes to DIR/proposals."));
  }
}
