package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

/** Names that a host language treats specially mean nothing special in any place. */
@SpecSection(value = "2.1.8", title = "Names")
class HostNamesConformanceTests {
  @WithHostNames
  @Requirement("names-share-one-form")
  void it_can_name_everything_that_a_schema_defines(String name) {
    expectValid(
        """
            type Query { NAME(NAME: NAME): Int, pick(by: Choice): Int }
            input NAME { NAME: Choice }
            enum Choice { NAME }
            directive @NAME(NAME: Int) on FIELD
            """
            .replace("NAME", name),
        "{ NAME(NAME: {NAME: NAME}) @NAME(NAME: 1) }".replace("NAME", name));
  }

  @WithHostNames
  @Requirement("names-share-one-form")
  void it_can_name_everything_that_a_document_defines(String name) {
    expectValid(
        """
            query NAME($NAME: Int) { ...NAME }
            fragment NAME on Query { NAME: depth(pier: $NAME) }
            """
            .replace("NAME", name));
  }

  @WithHostNames
  @Requirement("names-share-one-form")
  void it_is_unknown_wherever_nothing_defines_it(String name) {
    expectErrors("{ tide NAME }".replace("NAME", name)).fixedBy(name, "motto");
    expectErrors("{ depth(NAME: 1) }".replace("NAME", name)).fixedBy(name, "pier");
    expectErrors("{ depth(unit: NAME) }".replace("NAME", name)).fixedBy(name, "FOOT");
    expectErrors("{ depth(pier: $NAME) }".replace("NAME", name)).fixedBy("$" + name, "1");
    expectErrors("{ count(filter: {NAME: 1}) }".replace("NAME", name)).fixedBy(name, "minLength");
    expectErrors("{ tide @NAME }".replace("NAME", name)).fixedBy(name, "trace");
    expectErrors("{ tide ...NAME }".replace("NAME", name)).fixedBy("..." + name, "motto");
    expectErrors("{ ... on NAME { __typename } }".replace("NAME", name)).fixedBy(name, "Query");
  }

  @WithHostNames
  @Requirement("names-share-one-form")
  void as_a_field_or_an_alias_it_is_an_ordinary_key(String name) {
    request(
            "type Query { NAME: Int, tide: Int, inner: Query }".replace("NAME", name),
            "{ NAME inner { NAME: tide } }".replace("NAME", name))
        .root("{NAME: 1, inner: {tide: 2}}".replace("NAME", name))
        .expectData("{NAME: 1, inner: {NAME: 2}}".replace("NAME", name));
  }

  @WithHostNames
  @Requirement("names-share-one-form")
  void as_an_argument_it_is_there_only_if_it_is_given(String name) {
    request(
            "type Query { depth(NAME: Int): Int }".replace("NAME", name),
            "{ a: depth(NAME: 1) b: depth }".replace("NAME", name))
        .send()
        .hasArgumentsAt("a", "{NAME: 1}".replace("NAME", name))
        .hasArgumentsAt("b", "{}");
  }

  @WithHostNames
  @Requirement("names-share-one-form")
  void as_a_variable_it_has_a_value_only_if_it_is_given_one(String name) {
    Execution request =
        request(
            "type Query { depth(pier: Int): Int }",
            "query ($NAME: Int) { depth(pier: $NAME) }".replace("NAME", name));
    request.variables("{NAME: 1}".replace("NAME", name)).expectArguments("{pier: 1}");
    request.variables("{}").expectArguments("{}");
  }

  @WithHostNames
  @Requirement("names-share-one-form")
  void as_an_enum_value_it_goes_in_and_comes_out(String name) {
    request(
            "type Query { echo(it: Choice): Choice } enum Choice { NAME }".replace("NAME", name),
            "query ($v: Choice) { a: echo(it: NAME) b: echo(it: $v) }".replace("NAME", name))
        .variables("{v: 'NAME'}".replace("NAME", name))
        .root("{echo: {$argument: 'it'}}")
        .expectData("{a: 'NAME', b: 'NAME'}".replace("NAME", name));
  }

  @WithHostNames
  @Requirement("names-share-one-form")
  void as_a_type_an_operation_and_a_fragment_it_is_found(String name) {
    request(
            "type Query { item: Item } union Item = NAME type NAME { size: Int }"
                .replace("NAME", name),
            """
            query NAME { item { ...NAME } }
            query Other { __typename }
            fragment NAME on NAME { __typename size }
            """
                .replace("NAME", name))
        .operationName(name)
        .root("{item: {$type: 'NAME', size: 1}}".replace("NAME", name))
        .expectData("{item: {__typename: 'NAME', size: 1}}".replace("NAME", name));
  }

  @WithHostNames
  @Requirement("names-share-one-form")
  void a_request_cannot_pick_it_where_nothing_defines_it(String name) {
    Execution request =
        request(
            "type Query { count(size: Size): Int } enum Size { SMALL }",
            "query Count($v: Size) { count(size: $v) }");
    request.operationName("Count").variables("{v: 'SMALL'}").expectArguments("{size: 'SMALL'}");
    request.operationName(name).expectRefused();
    request.variables("{v: 'NAME'}".replace("NAME", name)).expectRefused();
  }

  // Two underscores are reserved in a type system only.
  @Test
  @Requirement("names-share-one-form")
  void the_name_of_java_script_s_prototype_can_name_what_a_document_defines() {
    request(
            "type Query { echo(n: Int): Int }",
            """
            query __proto__($__proto__: Int) { ...__proto__ }
            fragment __proto__ on Query { __proto__: echo(n: $__proto__) }
            """)
        .variables("{__proto__: 1}")
        .root("{echo: {$argument: 'n'}}")
        .expectData("{__proto__: 1}");
  }

  @Test
  @Requirement("names-are-case-sensitive")
  void fields_that_differ_only_in_their_style_of_case_are_different() {
    request(
            "type Query { lowTide: Int, low_tide: Int, LowTide: Int }",
            "{ lowTide low_tide LowTide }")
        .root("{lowTide: 1, low_tide: 2, LowTide: 3}")
        .expectData("{lowTide: 1, low_tide: 2, LowTide: 3}");
  }

  @Test
  @Requirement("names-are-case-sensitive")
  void arguments_that_differ_only_in_their_style_of_case_are_different() {
    request(
            "type Query { depth(lowTide: Int, low_tide: Int): Int }",
            "{ depth(lowTide: 1, low_tide: 2) }")
        .expectArguments("{lowTide: 1, low_tide: 2}");
  }
}
