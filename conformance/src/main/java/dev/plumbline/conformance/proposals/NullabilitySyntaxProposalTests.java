package dev.plumbline.conformance.proposals;

import static dev.plumbline.conformance.expect.Expectations.withProposal;

import dev.plumbline.conformance.expect.Dialect;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "2.1", title = "Designator Syntax")
class NullabilitySyntaxProposalTests {
  private static final Dialect PROPOSAL = withProposal("client-controlled-nullability");

  private static void expectFields(String document, String fields) {
    PROPOSAL
        .expectValidSyntax(document)
        .toEqual(
            "{kind: 'Document', definitions: [{kind: 'OperationDefinition', operation: 'query', selections: ["
                + fields
                + "]}]}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "{ train! }, required",
    "{ train? }, optional",
    "{ train ! }, required",
    "{ train ? }, optional"
  })
  @Requirement("designator-follows-a-field")
  void a_designator_marks_the_field_before_it(String document, String nullability) {
    expectFields(document, "{kind: 'Field', name: 'train', nullability: '" + nullability + "'}");
  }

  @Test
  @Requirement("designator-follows-a-field")
  void each_field_has_its_own_designator_or_none() {
    expectFields(
        "{ train!platform signal? }",
        """
        {kind: 'Field', name: 'train', nullability: 'required'},
        {kind: 'Field', name: 'platform'},
        {kind: 'Field', name: 'signal', nullability: 'optional'}
        """);
  }

  @Test
  @Requirement("designator-follows-a-field")
  void a_designator_stands_between_the_arguments_and_the_directives() {
    expectFields(
        "{ first: train(line: RED)? @cached { number! } }",
        """
        {kind: 'Field', alias: 'first', name: 'train', nullability: 'optional',
         arguments: [{kind: 'Argument', name: 'line', value: {kind: 'EnumValue', value: 'RED'}}],
         directives: [{kind: 'Directive', name: 'cached'}],
         selections: [{kind: 'Field', name: 'number', nullability: 'required'}]}
        """);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { !train }                   | { train! }
          { first!: train }            | { first: train! }
          { train!(line: RED) }        | { train(line: RED)! }
          { train @cached? }           | { train? @cached }
          { train { number }! }        | { train! { number } }
          { train!! }                  | { train! }
          { train!? }                  | { train? }
          { ...Details! }              | { ...Details }
          { ... on Train? { number } } | { ... on Train { number? } }
          query ($v: Int?) { train }   | query ($v: Int) { train? }
          """)
  @Requirement("designator-stands-nowhere-else")
  void a_designator_anywhere_else_is_a_syntax_error(String wrong, String right) {
    PROPOSAL.expectSyntaxError(wrong).unlike(right);
  }
}
