package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.servedSchema;

import dev.plumbline.conformance.anyschema.Element;
import dev.plumbline.conformance.anyschema.ServedSchema;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Rules that several kinds of element in the served schema share. */
final class SchemaChecks {
  private SchemaChecks() {}

  interface Elements {
    Stream<Element> of(ServedSchema schema);
  }

  static void expectEach(Elements elements, String rule, Predicate<Element> holds) {
    ServedSchema schema = servedSchema();
    schema.expectEach(elements.of(schema), rule, holds);
  }

  static void expectUnique(Elements owners, String member) {
    expectEach(owners, "no name twice in " + member, owner -> owner.hasUnique(member));
  }

  static void expectNoneReserved(Elements elements) {
    expectEach(elements, "a name that does not start with __", element -> !element.isReserved());
  }

  static void expectOutputTypes(Elements elements) {
    expectEach(elements, "an output type", field -> !field.type().innermost().is("INPUT_OBJECT"));
  }

  static void expectInputTypes(Elements elements) {
    expectEach(
        elements,
        "an input type",
        value -> !value.type().innermost().is("OBJECT", "INTERFACE", "UNION"));
  }
}
