package dev.plumbline.conformance.overhttp;

import dev.plumbline.harness.SpecCoverage;
import dev.plumbline.harness.SpecCoverage.Edition;

@SpecCoverage(
    value = "dev/plumbline/conformance/graphql-over-http.yaml",
    editions = {
      @Edition(id = "e1e46e7", manifest = "dev/plumbline/conformance/graphql-over-http.yaml"),
      @Edition(
          id = "September2026",
          manifest = "dev/plumbline/conformance/graphql-over-http-September2026.yaml")
    },
    target = Server.class)
class OverHttpCoverageTests {}
