package driver

import sangria.ast.Document
import sangria.schema.{ResolverBasedAstSchemaBuilder, Schema}
import sangria.validation.{QueryValidator, Violation}

/** Sangria's validation, and the sections of the spec that each of its rules enforces. */
object Rules {
  private val sections = Map(
    "ExecutableDefinitions" -> "5.1.1",
    "UniqueOperationNames" -> "5.2.2.1",
    "LoneAnonymousOperation" -> "5.2.3.1",
    "SingleFieldSubscriptions" -> "5.2.4.1",
    "FieldsOnCorrectType" -> "5.3.1",
    "OverlappingFieldsCanBeMerged" -> "5.3.2",
    "ScalarLeafs" -> "5.3.3",
    "KnownArgumentNames" -> "5.4.1",
    "UniqueArgumentNames" -> "5.4.2",
    "ProvidedRequiredArguments" -> "5.4.3",
    "UniqueFragmentNames" -> "5.5.1.1",
    "KnownTypeNames" -> "5.5.1.2 5.8.2",
    "FragmentsOnCompositeTypes" -> "5.5.1.3",
    "NoUnusedFragments" -> "5.5.1.4",
    "KnownFragmentNames" -> "5.5.2.1",
    "NoFragmentCycles" -> "5.5.2.2",
    "PossibleFragmentSpreads" -> "5.5.2.3 5.5.2.3.1 5.5.2.3.2 5.5.2.3.3 5.5.2.3.4",
    // It also refuses the null literal for a required argument.
    "ValuesOfCorrectType" -> "5.4.3 5.6.1 5.6.2 5.6.4",
    "ExactlyOneOfFieldGiven" -> "5.6.1 5.8.5",
    "UniqueInputFieldNames" -> "5.6.3",
    "KnownDirectives" -> "5.7.1 5.7.2",
    "UniqueDirectivesPerLocation" -> "5.7.3",
    "UniqueVariableNames" -> "5.8.1",
    "VariablesAreInputTypes" -> "5.8.2",
    "NoUndefinedVariables" -> "5.8.3",
    "NoUnusedVariables" -> "5.8.4",
    "VariablesInAllowedPosition" -> "5.8.5")

  def validate(document: Document, schema: Schema[_, _]): Seq[Json.Object] = {
    def violations(validator: QueryValidator) =
      validator.validateQuery(schema, document, Map.empty, None).map(Errors.of)
    // A violation does not name its rule, so each rule is asked again by itself.
    lazy val sectionsOf = (for {
      rule <- QueryValidator.allRules
      enforced <- sections.get(rule.getClass.getSimpleName).toList
      error <- violations(QueryValidator.ruleBased(List(rule)))
    } yield error -> enforced.split(' ').toSeq).toMap
    violations(QueryValidator.default).map(error => error ++ sectionsOf.get(error).map("rules" -> _))
  }

  /** Building a schema does not check the directives that it applies; this validator does. */
  def checkDirectivesOf(definitions: Document, schema: Schema[_, _]): Seq[Violation] =
    ResolverBasedAstSchemaBuilder.validator.validateQuery(schema, definitions, Map.empty, None)
}
