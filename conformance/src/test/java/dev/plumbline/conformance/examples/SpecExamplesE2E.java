package dev.plumbline.conformance.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.conformance.catalog.Launch;
import dev.plumbline.conformance.catalog.TargetCatalog;
import dev.plumbline.conformance.examples.SpecExamples.Findings;
import dev.plumbline.conformance.examples.SpecExamples.Mismatch;
import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.conformance.session.TargetSession;
import dev.plumbline.conformance.target.GraphQlTarget;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.SpecSources;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecExamplesE2E {

  private record Refusing(String capability) implements GraphQlTarget {
    @Override
    public String name() {
      return "refusing";
    }

    @Override
    public Handshake start() {
      return new Handshake("1", Set.of(capability), Map.of());
    }

    @Override
    public Map<String, Object> answer(Request request) {
      return Map.of("errors", List.of(Map.of("message", "Never")));
    }
  }

  @AfterEach
  void stopTarget() {
    CurrentTarget.close();
  }

  /** The one left out is a counter-example whose selections are replaced by comments. */
  @ParameterizedTest
  @CsvSource({"September2025, 192", "September2025/spec, 192", "October2021/spec/GraphQL.md, 178"})
  void a_parser_that_knows_the_edition_is_never_accused(String source, int whole) {
    assertThat(check(TargetCatalog.find("graphql-js-17"), source))
        .isEqualTo(new Findings(whole, 1, List.of()));
  }

  @Test
  void a_parser_without_descriptions_on_operations_is_caught_by_the_examples_that_have_them() {
    assertThat(check(TargetCatalog.find("graphql-java"), "September2025").mismatches())
        .extracting(Mismatch::section)
        .containsExactly("2.2", "2.4", "2.9", "2.11");
  }

  @Test
  void a_target_that_refuses_everything_mismatches_everywhere() {
    Findings findings =
        check(new Launch.InProcess(new Refusing("parse-document")), "September2025");

    assertThat(findings.parsed()).isZero();
    assertThat(findings.mismatches())
        .hasSize(192)
        .allSatisfy(mismatch -> assertThat(mismatch.detail()).contains("Never"));
  }

  @Test
  void a_target_without_a_parser_is_neither_credited_nor_accused() {
    assertThat(check(new Launch.InProcess(new Refusing("validate")), "September2025"))
        .isEqualTo(new Findings(0, 193, List.of()));
  }

  @Test
  void a_source_without_examples_is_refused() {
    ImportedSpec bare = new ImportedSpec(read("September2025").manifest(), Map.of(), List.of());

    assertThatThrownBy(() -> SpecExamples.of(bare)).isInstanceOf(InputException.class);
  }

  private static Findings check(Launch launch, String source) {
    CurrentTarget.set(new TargetSession(launch, TargetSession.DEFAULT_TIMEOUT, why -> {}));
    return SpecExamples.of(read(source)).check();
  }

  private static ImportedSpec read(String source) {
    return SpecSources.read(Path.of(System.getProperty("spec.sources"), source));
  }
}
