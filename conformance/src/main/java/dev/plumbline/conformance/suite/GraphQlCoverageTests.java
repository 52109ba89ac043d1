package dev.plumbline.conformance.suite;

import dev.plumbline.conformance.session.SelectedTarget;
import dev.plumbline.harness.SpecCoverage;
import dev.plumbline.harness.SpecCoverage.Edition;

@SpecCoverage(
    value = "dev/plumbline/conformance/graphql.yaml",
    editions = {
      @Edition(id = "October2021", manifest = "dev/plumbline/conformance/graphql-October2021.yaml"),
      @Edition(id = "September2025", manifest = "dev/plumbline/conformance/graphql.yaml"),
      @Edition(
          id = "September2026",
          manifest = "dev/plumbline/conformance/graphql-September2026.yaml")
    },
    target = SelectedTarget.class)
public class GraphQlCoverageTests {}
