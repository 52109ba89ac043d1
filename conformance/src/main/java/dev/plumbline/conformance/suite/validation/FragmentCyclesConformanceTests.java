package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.5.2.2", title = "Fragment Spreads Must Not Form Cycles")
class FragmentCyclesConformanceTests {
  private static final String START = "{ tug { captain { ...A } } } ";

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "...A",
        "name ...A",
        "... { ...A }",
        "... on Sailor { ...A }",
        "mate { ...A }",
        "mate { mate { ...A } }",
        "vessel { ... on Tug { engineer { ...A } } }",
        "name ...A @skip(if: true)",
        "mate { name } mate { ...A }"
      })
  @Requirement({
    "no-fragment-cycles",
    "algorithm-detect-fragment-cycles",
    "each-fragment-is-checked",
    "no-spread-is-revisited"
  })
  void a_fragment_cannot_spread_itself(String selections) {
    expectErrors(START + "fragment A on Sailor { " + selections + " }")
        .byRule("5.5.2.2")
        .unlike(START + "fragment A on Sailor { " + selections.replace("...A", "age") + " }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        two fragments                | ...B ...C                   | ...A          | name
        three fragments              | ...B                        | ...C          | ...A
        through fields               | mate { ...B }               | mate { ...C } | mate { ...A }
        after a spread without cycle | ...B ...C                   | name          | ...A
        after a fragment seen before | ...B ...C                   | name          | ...B ...A
        two cycles                   | ...B ...C                   | ...A          | ...A
        through merged fields        | mate { ...B } mate { ...C } | mate { ...A } | mate { ...A }
        """)
  @Requirement({
    "no-fragment-cycles",
    "algorithm-detect-fragment-cycles",
    "each-fragment-is-checked",
    "no-spread-is-revisited"
  })
  void fragments_cannot_spread_each_other_in_a_circle(String label, String a, String b, String c) {
    String fragments =
        "fragment A on Sailor { %s } fragment B on Sailor { %s } fragment C on Sailor { %s }"
            .formatted(a, b, c);
    expectErrors(START + fragments)
        .byRule("5.5.2.2")
        .unlike(START + fragments.replace("...A", "age"));
  }

  @Test
  @Requirement({
    "no-fragment-cycles",
    "algorithm-detect-fragment-cycles",
    "each-fragment-is-checked",
    "no-spread-is-revisited"
  })
  void a_cycle_need_not_include_the_fragment_that_leads_to_it() {
    expectErrors(
            """
        { tug { captain { ...A } } }
        fragment A on Sailor { ...B }
        fragment B on Sailor { ...C }
        fragment C on Sailor { name ...B }
        """)
        .byRule("5.5.2.2")
        .fixedBy("name ...B", "name");
  }

  @Test
  @Requirement({
    "no-fragment-cycles",
    "algorithm-detect-fragment-cycles",
    "each-fragment-is-checked",
    "no-spread-is-revisited"
  })
  void a_cycle_that_no_operation_reaches_is_invalid() {
    // Most implementations take these fragments for unused as well, which is reason enough.
    expectErrors("{ tide } fragment A on Query { ...B } fragment B on Query { motto ...A }")
        .byRule("5.5.2.2", "5.5.1.4")
        .unlike("{ tide ...A } fragment A on Query { ...B } fragment B on Query { motto }");
  }

  @Test
  @Requirement({"no-fragment-cycles", "each-fragment-is-checked"})
  void a_cycle_at_the_root_of_a_subscription_is_invalid() {
    expectErrors("subscription { ...A } fragment A on Subscription { level ...A }")
        .byRule("5.5.2.2")
        .fixedBy("level ...A", "level");
  }

  @Test
  @Requirement({"no-fragment-cycles", "each-fragment-is-checked"})
  void a_cycle_of_fragments_that_use_variables_is_invalid() {
    expectErrors(
            """
        query ($pier: Int) { ...A }
        fragment A on Query { ...B }
        fragment B on Query { depth(pier: $pier) ...A }
        """)
        .byRule("5.5.2.2")
        .fixedBy("$pier) ...A", "$pier)");
  }

  // Merging these fields leads round the cycle, which must not keep validation from answering.
  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "name ...B",
        "mate { ...B mate { name ...B } }",
        "mate { name ...B } mate { mate { name } ...B }"
      })
  @Requirement({"no-fragment-cycles", "each-fragment-is-checked"})
  void a_cycle_among_fields_that_merge_is_invalid(String selections) {
    expectErrors(
            "{ tug { captain { name ...A } } } fragment A on Sailor { %s } ".formatted(selections)
                + "fragment B on Sailor { ...A name }")
        .byRule("5.5.2.2")
        .fixedBy("...A name", "name");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        twice in one fragment | ...B ...B          | ...C          | name
        a diamond             | ...B ...C          | ...C          | name
        the short way first   | ...C ...B          | ...C          | name
        at two depths         | ...C mate { ...B } | mate { ...C } | name
        """)
  @Requirement({
    "no-fragment-cycles",
    "algorithm-detect-fragment-cycles",
    "each-fragment-is-checked",
    "no-spread-is-revisited"
  })
  void reaching_a_fragment_twice_is_no_cycle(String label, String a, String b, String c) {
    expectValid(
        START
            + "fragment A on Sailor { %s } fragment B on Sailor { %s } fragment C on Sailor { %s }"
                .formatted(a, b, c));
  }

  @Test
  @Requirement({"no-fragment-cycles", "each-fragment-is-checked"})
  void a_fragment_may_be_spread_below_a_set_that_spreads_it() {
    expectValid(
        "{ tug { captain { ...A mate { ...A } } } } fragment A on Sailor { mate { name } }");
  }
}
