package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Wherever execution looks a name up and should find nothing, a map of the host language may find a
 * member of its own. In the texts, NAME stands for such a name.
 */
@SpecSection(value = "6.4.1", title = "Coercing Field Arguments")
class HostNamesInLookupsConformanceTests {
  private static final String SCHEMA =
      """
      type Query {
        take(n: Int = 5, range: Range, all: [Range]): Int
        named(NAME: Int = 6, key: Key): Int
        craft: Craft
      }
      input Range { from: Int = 3, to: Int }
      input Key { NAME: Int! }
      union Craft = Boat
      type Boat { crew: Int }
      """;

  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.METHOD)
  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"toString", "constructor", "hasOwnProperty", "length", "keys"})
  @interface WithMemberNames {}

  private static Execution asking(String name, String document) {
    return request(SCHEMA.replace("NAME", name), document.replace("NAME", name));
  }

  @WithMemberNames
  @Requirement("algorithm-coerce-argument-values")
  void an_absent_variable_leaves_an_argument_its_default(String name) {
    asking(name, "query ($NAME: Int) { take(n: $NAME) }").expectArguments("{n: 5}");
  }

  @WithMemberNames
  @Requirement("algorithm-coerce-argument-values")
  void an_absent_variable_leaves_an_input_field_its_default_or_absent(String name) {
    Execution request =
        asking(name, "query ($NAME: Int) { take(range: {from: $NAME, to: $NAME}) }");
    request.expectArguments("{n: 5, range: {from: 3}}");
    request.variables("{other: 1}").expectArguments("{n: 5, range: {from: 3}}");
  }

  @WithMemberNames
  @Requirement("algorithm-coerce-argument-values")
  void an_absent_variable_is_absent_inside_a_list_too(String name) {
    asking(name, "query ($NAME: Int) { take(all: [{from: $NAME}]) }")
        .expectArguments("{n: 5, all: [{from: 3}]}");
  }

  @WithMemberNames
  @Requirement("algorithm-coerce-argument-values")
  void a_given_variable_hides_no_other(String name) {
    asking(name, "query ($NAME: Int, $v: Int) { take(n: $v, range: {from: $NAME, to: $v}) }")
        .variables("{%s: 1, v: 2}".formatted(name))
        .expectArguments("{n: 2, range: {from: 1, to: 2}}");
  }

  @WithMemberNames
  @Requirement("algorithm-coerce-argument-values")
  void an_argument_that_is_left_out_takes_its_default(String name) {
    asking(name, "{ named }").expectArguments("{%s: 6}".formatted(name));
  }

  @Nested
  @SpecSection(value = "6.1.2", title = "Coercing Variable Values")
  class Variables {
    @WithMemberNames
    @Requirement("algorithm-coerce-variable-values")
    void a_variable_without_a_value_takes_its_default(String name) {
      asking(name, "query ($NAME: Int = 8) { take(n: $NAME) }")
          .variables("{}")
          .expectArguments("{n: 8}");
    }

    @WithMemberNames
    @Requirement("algorithm-coerce-variable-values")
    void a_non_null_variable_needs_a_value(String name) {
      Execution request = asking(name, "query ($NAME: Int!) { take(n: $NAME) }");
      request.variables("{%s: 1}".formatted(name)).expectArguments("{n: 1}");
      request.variables("{}").expectRefused();
    }

    @WithMemberNames
    @Requirement("algorithm-coerce-variable-values")
    void a_required_input_field_needs_a_value(String name) {
      Execution request = asking(name, "query ($v: Key) { named(key: $v) }");
      request
          .variables("{v: {%s: 1}}".formatted(name))
          .expectArguments("{%1$s: 6, key: {%1$s: 1}}".formatted(name));
      request.variables("{v: {}}").expectRefused();
    }

    @WithMemberNames
    @Requirement("algorithm-coerce-variable-values")
    void an_input_field_that_is_not_defined_is_refused(String name) {
      Execution request = asking(name, "query ($v: Range) { take(range: $v) }");
      request.variables("{v: {to: 1}}").expectArguments("{n: 5, range: {from: 3, to: 1}}");
      request.variables("{v: {%s: 1}}".formatted(name)).expectRefused();
    }
  }

  @Nested
  @SpecSection(value = "6.4.3", title = "Value Completion")
  class Results {
    @WithMemberNames
    @Requirement("algorithm-complete-value")
    void the_selections_of_one_response_name_are_merged(String name) {
      asking(name, "{ NAME: craft { NAME: __typename } NAME: craft { ... on Boat { crew } } }")
          .root("{craft: {$type: 'Boat', crew: 2}}")
          .expectData("{%1$s: {%1$s: 'Boat', crew: 2}}".formatted(name));
    }
  }

  @Nested
  @SpecSection(value = "4.2", title = "Schema Introspection")
  class Introspection {
    @WithMemberNames
    @Requirement("meta-fields-on-query-root")
    void a_name_that_no_type_has_finds_none(String name) {
      asking(name, "{ __type(name: \"NAME\") { name } }").expectData("{__type: null}");
    }
  }
}
