package dev.plumbline.conformance.overhttp;

import dev.plumbline.harness.SpecCoverage;

@SpecCoverage(value = "dev/plumbline/conformance/graphql-over-http.yaml", target = Server.class)
class OverHttpCoverageTests {}
