package dev.plumbline.conformance.cli;

import static java.util.Objects.requireNonNull;

import dev.plumbline.harness.SpecCoverage;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The two sets of tests that {@code run} knows. They never share a result, or a score. */
enum Suite {
  STANDARD("dev.plumbline.conformance.suite.GraphQlCoverageTests", ""),
  PROPOSALS("dev.plumbline.conformance.proposals.ProposalsCoverageTests", "proposals-");

  private final String coverageClassName;
  private final String gapsPrefix;

  Suite(String coverageClassName, String gapsPrefix) {
    this.coverageClassName = coverageClassName;
    this.gapsPrefix = gapsPrefix;
  }

  Class<?> coverageClass() {
    try {
      return Class.forName(coverageClassName);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  String gapsName(String target) {
    return gapsPrefix + target;
  }

  Manifest manifest() {
    String name = requireNonNull(coverageClass().getAnnotation(SpecCoverage.class)).value();
    try (InputStream in = requireNonNull(Suite.class.getResourceAsStream("/" + name), name)) {
      return ManifestFile.read(in.readAllBytes(), name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
