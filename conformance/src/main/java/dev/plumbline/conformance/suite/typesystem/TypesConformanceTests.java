package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@SpecSection(value = "3.4", title = "Types")
class TypesConformanceTests {
  private static final String ABSTRACT =
      """
      type Query { sized: Sized cargo: Cargo }
      interface Sized { size: Int }
      union Cargo = Barrel
      type Crate implements Sized { size: Int }
      type Barrel { size: Int }
      """;

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("six-kinds-of-named-type")
  void each_definition_makes_a_type_of_its_kind(Kind kind) {
    request(
            kind.rootUsing("Subject") + kind.named("Subject"),
            "{ __type(name: \"Subject\") { kind } }")
        .expectData("{__type: {kind: '" + kind + "'}}");
  }

  @Test
  @Requirement("abstract-field-yields-possible-type")
  void an_interface_field_yields_only_an_object_that_implements_it() {
    Execution request = request(ABSTRACT, "{ sized { __typename } }");
    request.root("{sized: {$type: 'Barrel'}}").expectData("{sized: null}", "sized");
    request.root("{sized: {$type: 'Crate'}}").expectData("{sized: {__typename: 'Crate'}}");
  }

  @Test
  @Requirement("abstract-field-yields-possible-type")
  void a_union_field_yields_only_one_of_its_members() {
    Execution request = request(ABSTRACT, "{ cargo { __typename } }");
    request.root("{cargo: {$type: 'Crate'}}").expectData("{cargo: null}", "cargo");
    request.root("{cargo: {$type: 'Barrel'}}").expectData("{cargo: {__typename: 'Barrel'}}");
  }
}
