package dev.plumbline.conformance.proposals;

import dev.plumbline.harness.SpecCoverage;

@SpecCoverage(value = "dev/plumbline/conformance/proposals.yaml", target = ProposalsTarget.class)
public class ProposalsCoverageTests {}
