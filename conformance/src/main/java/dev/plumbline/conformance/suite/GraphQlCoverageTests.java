package dev.plumbline.conformance.suite;

import dev.plumbline.conformance.session.SelectedTarget;
import dev.plumbline.harness.SpecCoverage;

@SpecCoverage(value = "dev/plumbline/conformance/graphql.yaml", target = SelectedTarget.class)
public class GraphQlCoverageTests {}
