package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.5.1.1", title = "Fragment Name Uniqueness")
class FragmentNameUniquenessConformanceTests {
  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "fragment A on Ferry { name } fragment B on Ferry { seats }",
        "fragment A on Ferry { name } fragment B on Ferry { name }",
        "fragment A on Ferry { name } fragment B on Vessel { flag }",
        "fragment A on Ferry { ...C } fragment C on Ferry { name } fragment B on Ferry { seats }",
        "fragment A on Ferry { name } query Other { tide } fragment B on Ferry { seats }"
      })
  @Requirement({"fragment-name-is-unique", "name-identifies-fragment"})
  void two_fragments_cannot_be_given_the_same_name(String fragments) {
    String valid = "query Look { ferry { ...A ...B } } " + fragments;
    expectErrors(valid.replace('B', 'A')).byRule("5.5.1.1").unlike(valid);
  }

  @Test
  @Requirement({"fragment-name-is-unique", "name-identifies-fragment"})
  void fragment_names_are_not_local_to_an_operation() {
    String valid =
        """
        query First { ferry { ...A } }
        fragment A on Ferry { name }
        query Second { ferry { ...B } }
        fragment B on Ferry { seats }
        """;
    expectErrors(valid.replace('B', 'A')).byRule("5.5.1.1").unlike(valid);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ ferry { ...a ...A } } fragment a on Ferry { name } fragment A on Ferry { seats }",
        "{ ferry { ... on Ferry { name } ... on Ferry { seats } } }",
        "{ ferry { ...Ferry ... on Ferry { seats } } } fragment Ferry on Ferry { name }",
        "fragment Look on Query { tide } query Look { ...Look }"
      })
  @Requirement({"fragment-name-is-unique", "name-identifies-fragment"})
  void only_fragment_definitions_with_exactly_the_same_name_clash(String document) {
    expectValid(document);
  }
}
