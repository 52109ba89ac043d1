package dev.plumbline.conformance.cause;

import static dev.plumbline.conformance.reading.Kind.ALIAS;
import static dev.plumbline.conformance.reading.Kind.CONDITION;
import static dev.plumbline.conformance.reading.Kind.DEFAULT;
import static dev.plumbline.conformance.reading.Kind.DIRECTIVE;
import static dev.plumbline.conformance.reading.Kind.EXTENSION;
import static dev.plumbline.conformance.reading.Kind.FIELD;
import static dev.plumbline.conformance.reading.Kind.FRAGMENT;
import static dev.plumbline.conformance.reading.Kind.INLINE_FRAGMENT;
import static dev.plumbline.conformance.reading.Kind.INPUT_FIELD;
import static dev.plumbline.conformance.reading.Kind.LIST;
import static dev.plumbline.conformance.reading.Kind.OBJECT;
import static dev.plumbline.conformance.reading.Kind.OBJECT_FIELD;
import static dev.plumbline.conformance.reading.Kind.OPERATION;
import static dev.plumbline.conformance.reading.Kind.ROOT_TYPE;
import static dev.plumbline.conformance.reading.Kind.SPREAD;
import static dev.plumbline.conformance.reading.Kind.VARIABLE;

import dev.plumbline.conformance.reading.Input;
import dev.plumbline.conformance.reading.Part;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A feature that a request can do without, and keep its meaning.
 *
 * @param homes the sections that define the feature
 * @param uses tells the parts that are a use of it
 * @param plainer gives the request without it, or the same request if it cannot go
 * @param examples if the target gets all these wrong, and right once they are plainer, then the
 *     feature itself is at fault, whatever a test uses it for
 */
record Rewrite(
    String phrase,
    String homes,
    BiPredicate<Part, Input> uses,
    UnaryOperator<Input> plainer,
    List<Example> examples) {

  private static final String PAIR = "type Query { a: Int b: Int t: T } type T { a: Int b: Int }";
  private static final String ROOT = "{a: 1, b: 2, t: {a: 3, b: 4}}";
  private static final String CONDITIONS = "3.13.1 3.13.2 6.3.2";
  private static final String ABSTRACT =
      "type Query { t: T i: I } interface I { a: Int } type T implements I { a: Int } union U = T";

  static final Rewrite EXTENSIONS =
      of(
          "an extension",
          PartFeatures.EXTENSIONS,
          (part, input) -> part.is(EXTENSION),
          Definitions::mergeExtensions,
          Example.yielding(
              "type Query { a: Int } extend type Query { b: Int }", "{ b }", ROOT, "{b: 2}"));

  static final Rewrite ALIASES =
      of(
          "an alias",
          "2.8 6.3.2 6.3.3 5.3.2",
          (part, input) -> part.is(ALIAS),
          Selections::dropAliases,
          onPair("{ k: a }", "{k: 1}"));

  /** It stands in the way of so many flaws of coercion that only its examples can accuse it. */
  static final Rewrite VARIABLES =
      variables(
          "a variable",
          PartFeatures.VARIABLES,
          use -> true,
          Example.passing("b: Int", "", "query ($v: Int) { a(b: $v) }", "{b: 1}")
              .with("variables", "{v: 1}"),
          Example.passing("b: String", "", "query ($v: String) { a(b: $v) }", "{b: 'x'}")
              .with("variables", "{v: 'x'}"));

  /** A feature comes after those that its examples use. */
  static final List<Rewrite> ALL =
      List.of(
          EXTENSIONS,
          of(
              "a schema definition",
              "3.3 3.3.1",
              (part, input) -> part.is(ROOT_TYPE),
              Definitions::useUsualRoots,
              Example.yielding("schema { query: T } type T { a: Int }", "{ a }", ROOT, "{a: 1}")),
          ALIASES,
          of(
              "a document with several operations",
              "2.3 2.4 6.1",
              (part, input) -> part.is(OPERATION) && part.parent().children(OPERATION).size() > 1,
              Selections::keepOneOperation,
              onPair("query A { a } query B { b } query C { a }", "{b: 2}")
                  .with("operationName", "'B'")),
          of(
              "an inline fragment",
              "2.9.2 2.9.1 6.3.2",
              (part, input) -> part.is(INLINE_FRAGMENT),
              Selections::flatten,
              onPair("{ ... on Query { a } }", "{a: 1}")),
          of(
              "an inline fragment without a type condition",
              "2.9.2 6.3.2",
              (part, input) -> part.is(INLINE_FRAGMENT) && !part.has(CONDITION),
              Selections::nameConditions,
              onPair("{ ... { a } t { ... { b } } }", "{a: 1, t: {b: 4}}")),
          spreads(
              "a named fragment",
              any -> true,
              onPair("fragment F on Query { a } { ...F }", "{a: 1}")),
          spreads(
              "a spread inside a fragment",
              spread -> spread.within(FRAGMENT).isPresent(),
              onPair("fragment G on Query { a } fragment F on Query { ...G } { ...F }", "{a: 1}")),
          of(
              "a fragment that is defined after its use",
              "2.3 2.9 5.5.2.1 6.3.2",
              (part, input) ->
                  part.is(SPREAD)
                      && input
                          .fragment(part.name())
                          .filter(it -> it.start() > part.start())
                          .isPresent(),
              Selections::putFragmentsFirst,
              onPair("{ ...F } fragment F on Query { a }", "{a: 1}")),
          spreads(
              "a fragment that is spread twice",
              spread ->
                  spread.top().all(SPREAD).filter(it -> it.name().equals(spread.name())).count()
                      > 1,
              onPair(
                  "{ t { ...F } u: t { ...F } } fragment F on T { a }", "{t: {a: 3}, u: {a: 3}}")),
          of(
              "a fragment on an interface or a union",
              "2.9.1 2.9.2 3.7 3.8 6.3.2 5.5.2.3 5.5.2.3.2 5.5.2.3.4",
              Selections::isAbstract,
              Selections::spellOutConditions,
              Example.yielding(
                  ABSTRACT,
                  "{ t { ... on I { a } ... on U { __typename } } }",
                  ROOT,
                  "{t: {a: 3, __typename: 'T'}}")),
          of(
              "a field that is selected twice",
              "5.3.2 6.3.2 6.3.3 6.4.3 3.6",
              Selections::isRepeated,
              Selections::mergeFields,
              onPair("{ t { a } t { b } }", "{t: {a: 3, b: 4}}")),
          VARIABLES,
          of(
              "the default of a variable",
              "2.11 6.1.2",
              Values::takesItsDefault,
              input -> Values.inlineVariables(input, use -> Values.takesItsDefault(use, input)),
              Example.passing("b: Int", "", "query ($v: Int = 1) { a(b: $v) }", "{b: 1}")),
          variables(
              "a variable inside a list literal",
              "2.10.7 2.11 3.11 6.4.1",
              use -> use.parent().is(LIST),
              Example.passing("b: [Int]", "", "query ($v: Int) { a(b: [$v]) }", "{b: [1]}")
                  .with("variables", "{v: 1}")),
          variables(
              "a variable inside an object literal",
              "2.10.8 2.11 3.10 6.4.1",
              use -> use.parent().is(OBJECT_FIELD),
              Example.passing(
                      "b: I",
                      "input I { c: Int }",
                      "query ($v: Int) { a(b: {c: $v}) }",
                      "{b: {c: 1}}")
                  .with("variables", "{v: 1}")),
          conditions(
              "@skip or @include on a field",
              it -> it.parent().is(FIELD),
              "{ a b @skip(if: true) }",
              "{ a b @include(if: false) }"),
          conditions(
              "@skip on a field",
              it -> it.name().equals("skip") && it.parent().is(FIELD),
              "{ a b @skip(if: true) }"),
          conditions(
              "@include on a field",
              it -> it.name().equals("include") && it.parent().is(FIELD),
              "{ a b @include(if: false) }"),
          conditions(
              "@skip or @include on a fragment",
              it -> !it.parent().is(FIELD),
              "{ a ... on Query @skip(if: true) { b } ...F @include(if: false) } fragment F on Query { b }"),
          variables(
              "a variable as the argument of a directive",
              CONDITIONS + " 2.11 2.13",
              use -> use.within(DIRECTIVE).isPresent(),
              onPair("query ($v: Boolean!) { a @include(if: $v) b @skip(if: $v) }", "{a: 1}")
                  .with("variables", "{v: true}")),
          of(
              "the default of an argument",
              "3.6.1 5.4.3 6.4.1",
              (part, input) ->
                  Values.fallsBackOnDefault(part, input)
                      || (!part.is(OBJECT) && !Values.leftToDefaults(part, input).isEmpty()),
              input -> Values.writeOutDefaults(input, FIELD, DIRECTIVE),
              Example.passing("b: Int = 1", "", "{ a }", "{b: 1}")),
          of(
              "the default of an input field",
              "3.10 5.6.4",
              (part, input) -> part.is(INPUT_FIELD) && part.has(DEFAULT),
              input -> Values.writeOutDefaults(input, OBJECT),
              Example.passing(
                  "b: I",
                  "input I { c: Int = 1 d: Int }",
                  "{ a(b: {d: 2}) }",
                  "{b: {c: 1, d: 2}}")),
          of(
              "a single value for a list",
              "3.11 3.12.1 5.6.1",
              Values::standsForAList,
              Values::wrapInLists,
              Example.passing("b: [Int]", "", "{ a(b: 1) }", "{b: [1]}")),
          of(
              "a result that comes late",
              "6.3.4 6.4.2 6.4.3 6.4.4 6.2.2 6.2.3.1",
              (part, input) -> false,
              input ->
                  input.isExecuted()
                      ? input.with("root", Values.prompt(input.request.object("root")))
                      : input,
              Example.yielding(PAIR, "{ a }", "{a: {$late: 1, ms: 5}}", "{a: 1}")));

  private static Rewrite of(
      String phrase,
      String homes,
      BiPredicate<Part, Input> uses,
      UnaryOperator<Input> plainer,
      Example... examples) {
    return new Rewrite(phrase, homes, uses, plainer, List.of(examples));
  }

  private static Example onPair(String document, String data) {
    return Example.yielding(PAIR, document, ROOT, data);
  }

  private static Rewrite spreads(String phrase, Predicate<Part> which, Example example) {
    return of(
        phrase,
        "2.9 5.5.1.4 5.5.2.1 5.5.2.2 6.3.2",
        (part, input) -> part.is(SPREAD) && which.test(part),
        input -> Selections.inlineSpreads(input, which),
        example);
  }

  private static Rewrite variables(
      String phrase, String homes, Predicate<Part> which, Example... examples) {
    return of(
        phrase,
        homes,
        (part, input) -> part.is(VARIABLE) && which.test(part),
        input -> Values.inlineVariables(input, which),
        examples);
  }

  private static Rewrite conditions(String phrase, Predicate<Part> which, String... documents) {
    return of(
        phrase,
        CONDITIONS,
        (part, input) -> Selections.isCondition(part) && which.test(part),
        input -> Selections.applyConditions(input, which),
        Stream.of(documents).map(it -> onPair(it, "{a: 1}")).toArray(Example[]::new));
  }
}
