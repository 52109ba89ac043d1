package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.2.4.1", title = "Single Root Field")
class SingleRootFieldConformanceTests {
  private static final String ABSTRACT_ROOT =
      """
        type Query { radio: Radio, source: Source }
        interface Feed { level: Int, wind: Int }
        type Subscription implements Feed { level: Int, wind: Int }
        type Radio implements Feed { level: Int, wind: Int, song: String }
        union Source = Subscription | Radio
        """;

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "subscription { arrival { name } level }",
        "subscription Watch { level arrival { name } }",
        "subscription { arrival { name } other: level }",
        "subscription { arrival { name } ... { level } }",
        "subscription { ... on Subscription { arrival { name } level } }",
        "subscription { ... { arrival { name } } ... { level } }",
        "subscription { ...A } fragment A on Subscription { arrival { name } level }",
        "subscription { arrival { name } ...A } fragment A on Subscription { level }",
        "subscription { ...A arrival { name } } fragment A on Subscription { ... { level } }",
        "query Now { tide } subscription Watch { arrival { name } level }",
        "subscription First { arrival { name } } subscription Second { arrival { name } level }"
      })
  @Requirement({"one-root-field", "exactly-one-root-field"})
  void a_second_root_field_is_invalid(String document) {
    expectErrors(document)
        .byRule("5.2.4.1")
        .unlike(document.replaceFirst("(other: )?level", "arrival { seats }"));
  }

  @Test
  @Requirement({
    "one-root-field",
    "algorithm-collect-subscription-fields",
    "exactly-one-root-field"
  })
  void a_second_root_field_is_found_through_a_chain_of_fragments() {
    expectErrors(
            """
        subscription { ...Outer }
        fragment Outer on Subscription { arrival { name } ...Inner }
        fragment Inner on Subscription { departure { seats } }
        """)
        .byRule("5.2.4.1")
        .fixedBy("departure", "arrival");
  }

  @Test
  @Requirement({
    "one-root-field",
    "algorithm-collect-subscription-fields",
    "exactly-one-root-field"
  })
  void a_fragment_is_collected_anew_for_each_subscription() {
    expectErrors(
            """
        subscription First { ...Arrivals }
        subscription Second { ...Arrivals departure { seats } }
        fragment Arrivals on Subscription { arrival { name } }
        """)
        .byRule("5.2.4.1")
        .fixedBy("departure", "arrival");
  }

  @Test
  @Requirement({"one-root-field", "exactly-one-root-field"})
  void one_field_under_two_response_names_counts_twice() {
    expectErrors("subscription { high: level low: level }")
        .byRule("5.2.4.1")
        .fixedBy("low", "high");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "subscription { level level }",
        "subscription { level level: level }",
        "subscription { arrival { name seats route } }",
        "subscription { level ... { level } }",
        "subscription { ...A ...A } fragment A on Subscription { level }",
        "subscription { level ...A } fragment A on Subscription { level }",
        "subscription First { level } subscription Second { arrival { name } }"
      })
  @Requirement({
    "one-root-field",
    "algorithm-collect-subscription-fields",
    "exactly-one-root-field"
  })
  void selections_with_one_response_name_count_once(String document) {
    expectValid(document);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"query { tide motto __typename }", "mutation { dredge launch { name } }"})
  @Requirement({"one-root-field", "exactly-one-root-field"})
  void other_operations_may_have_several_root_fields(String document) {
    expectValid(document);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "subscription { __typename }",
        "subscription Watch { __typename }",
        "subscription { level: __typename }",
        "subscription { ... { __typename } }",
        "subscription { ...A } fragment A on Subscription { __typename }",
        "subscription { level __typename }"
      })
  @Requirement("root-field-is-not-introspection")
  void the_root_field_cannot_be_an_introspection_field(String document) {
    expectErrors(document).byRule("5.2.4.1").fixedBy("__typename", "level");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {"subscription { arrival { __typename } }", "subscription { __level: level }"})
  @Requirement({"root-field-is-not-introspection", "one-root-field"})
  void only_the_name_of_the_root_field_itself_decides_whether_it_is_introspection(String document) {
    expectValid(document);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "subscription { level @skip(if: false) }",
        "subscription { level @skip(if: true) }",
        "subscription { ... @skip(if: false) { level } }",
        "subscription { ... { level @skip(if: false) } }",
        "subscription { ...A @skip(if: false) } fragment A on Subscription { level }"
      })
  @Requirement({"no-skip-at-root", "no-skip-or-include-at-root"})
  void a_root_selection_cannot_have_skip(String document) {
    expectInvalidForItsCondition(document);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "subscription { level @include(if: true) }",
        "subscription { level level @include(if: false) }",
        "subscription { ... on Subscription @include(if: true) { level } }",
        "subscription { ...A @include(if: true) } fragment A on Subscription { level }",
        "subscription { ...A ...A @include(if: true) } fragment A on Subscription { level }",
        "subscription { ...A } fragment A on Subscription { level @include(if: true) }"
      })
  @Requirement({"no-include-at-root", "no-skip-or-include-at-root"})
  void a_root_selection_cannot_have_include(String document) {
    expectInvalidForItsCondition(document);
  }

  private static void expectInvalidForItsCondition(String document) {
    expectErrors(document)
        .byRule("5.2.4.1")
        .unlike(document.replaceFirst("@\\w+\\(if: \\w+\\)", "@trace"));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"@skip", "@include"})
  @Requirement("no-skip-or-include-at-root")
  void a_condition_from_a_variable_is_allowed_only_below_the_root(String directive) {
    expectErrors("subscription ($on: Boolean!) { arrival " + directive + "(if: $on) { name } }")
        .byRule("5.2.4.1")
        .unlike("subscription ($on: Boolean!) { arrival { name " + directive + "(if: $on) } }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "subscription { ... on Feed { level wind } }",
        "subscription { level ... on Source { ... on Subscription { wind } } }",
        "subscription { level ...A } fragment A on Feed { wind }"
      })
  @Requirement({
    "one-root-field",
    "algorithm-collect-subscription-fields",
    "exactly-one-root-field"
  })
  void fragments_on_an_abstract_type_of_the_root_are_collected(String document) {
    expectErrors(ABSTRACT_ROOT, document).byRule("5.2.4.1").fixedBy("wind", "level");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "subscription { level ... on Feed { ... on Radio { song } } }",
        "subscription { level ... on Source { ...A } } fragment A on Radio { song }",
        "subscription { level ... on Feed { ... on Radio { song @skip(if: false) } } }"
      })
  @Requirement("algorithm-collect-subscription-fields")
  void fragments_that_do_not_apply_to_the_root_are_not_collected(String document) {
    expectValid(ABSTRACT_ROOT, document);
  }

  @Test
  @Requirement({"one-root-field", "exactly-one-root-field"})
  void a_subscription_that_collects_no_field_is_invalid() {
    expectErrors(ABSTRACT_ROOT, "subscription { ... on Feed { ... on Radio { level } } }")
        .byRule("5.2.4.1")
        .fixedBy("Radio", "Subscription");
  }
}
