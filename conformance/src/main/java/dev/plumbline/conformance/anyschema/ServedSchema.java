package dev.plumbline.conformance.anyschema;

import dev.plumbline.conformance.verdict.Diagnosis;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.conformance.verdict.Witness;
import dev.plumbline.harness.results.Observation;
import dev.plumbline.harness.results.Observation.Harm;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The schema as one introspection query reports it. The response itself is never shown, since a
 * site is often more public than the schema: evidence has only the names of what breaks a rule.
 */
public final class ServedSchema {
  public static final Set<String> INTROSPECTION_TYPES =
      Set.of(
          "__Schema",
          "__Type",
          "__TypeKind",
          "__Field",
          "__InputValue",
          "__EnumValue",
          "__Directive",
          "__DirectiveLocation");
  private static final int MOST_SHOWN = 10;

  // The later ones are for a server of an older edition, and for one that limits depth.
  private static final List<String> READINGS =
      List.of(reading(true, 7), reading(false, 7), reading(true, 3), reading(false, 3));

  final Service service;
  private final Element schema;
  private final Witness witness;
  private final Map<String, Element> byName = new HashMap<>();

  private ServedSchema(Service service, Answer answer) {
    this.service = service;
    this.schema = new Element("", answer.at("__schema") instanceof Map<?, ?> m ? m : Map.of());
    this.witness = answer.witness();
    types().forEach(type -> byName.putIfAbsent(type.name(), type));
  }

  static ServedSchema of(Service service) {
    service.prepare("{ __schema }");
    for (String reading : READINGS) {
      ServedSchema served = new ServedSchema(service, service.learn(reading));
      if (!served.root("query").map(root -> root.all("fields")).orElse(List.of()).isEmpty()) {
        return served;
      }
    }
    Answer refused = service.learn(READINGS.get(0));
    Witness shown =
        refused.data() == null
            ? refused.witness()
            : refused.witness().showing("data without the fields of the query type");
    service.needsIntrospection(new Answer(Map.of(), false, shown), false);
    throw new IllegalStateException("A need that is not met always throws.");
  }

  private static String reading(boolean deprecatedInputs, int wrappers) {
    String type = "kind name" + " ofType { kind name".repeat(wrappers) + " }".repeat(wrappers);
    return """
        { __schema { queryType { name } mutationType { name } subscriptionType { name }
          directives { name locations args%1$s { ...Input } }
          types { kind name ofType { kind } interfaces { kind name } possibleTypes { kind name }
            fields(includeDeprecated: true) { name isDeprecated type { ...Type } args%1$s { ...Input } }
            inputFields%1$s { ...Input }
            enumValues(includeDeprecated: true) { name isDeprecated } } } }
        fragment Input on __InputValue { name defaultValue%2$s type { ...Type } }
        fragment Type on __Type { %3$s }"""
        .formatted(
            deprecatedInputs ? "(includeDeprecated: true)" : "",
            deprecatedInputs ? " isDeprecated" : "",
            type);
  }

  /** The named types of these kinds, or all of them. */
  public Stream<Element> types(String... kinds) {
    return schema.all("types").stream().filter(type -> kinds.length == 0 || type.is(kinds));
  }

  /** As {@link #types}, without those of introspection. */
  public Stream<Element> ownTypes(String... kinds) {
    return types(kinds).filter(type -> !INTROSPECTION_TYPES.contains(type.name()));
  }

  public Optional<Element> type(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** The {@code __Schema} object itself. */
  public Element whole() {
    return new Element("the schema", schema.members());
  }

  public Optional<Element> root(String operation) {
    return type(schema.one(operation + "Type").name());
  }

  public Stream<Element> directives() {
    return schema.all("directives").stream();
  }

  public Stream<Element> fields(String... kinds) {
    return types(kinds).flatMap(type -> type.all("fields").stream());
  }

  public Stream<Element> arguments(String... kinds) {
    return fields(kinds).flatMap(field -> field.all("args").stream());
  }

  public Stream<Element> inputFields() {
    return types().flatMap(type -> type.all("inputFields").stream());
  }

  /** The arguments of fields and directives, and the fields of input objects. */
  public Stream<Element> inputValues() {
    return Stream.of(arguments(), inputFields(), directives().flatMap(d -> d.all("args").stream()))
        .flatMap(Function.identity());
  }

  /** The type of each field and input value, and each type inside it. */
  public Stream<Element> references() {
    return Stream.concat(fields(), inputValues()).flatMap(element -> element.type().layers());
  }

  /** The rule holds for each element. If there is none, the test is not judged. */
  public void expectEach(Stream<Element> elements, String rule, Predicate<Element> holds) {
    List<Element> all = elements.toList();
    List<String> broken = all.stream().filter(holds.negate()).map(Element::coordinate).toList();
    Witness extract =
        witness.showing(
            broken.isEmpty()
                ? "It holds for " + all.size() + " of " + all.size() + " in the response."
                : "It does not hold for %d of %d: %s"
                    .formatted(
                        broken.size(),
                        all.size(),
                        String.join(", ", broken.subList(0, Math.min(MOST_SHOWN, broken.size())))));
    extract.judgeOnlyIf(!all.isEmpty(), "The served schema has nothing that this rule applies to.");
    Observation seen =
        new Observation(
            "introspection", "a valid schema", "another", "", List.of(), Harm.WRONG_DATA);
    extract
        .diagnosedBy(due -> new Diagnosis("Serves a schema that breaks a rule", seen, null))
        .require(broken.isEmpty(), Due.inWords(rule));
  }

  /** Whether nothing was left out of the reading: no deprecated input, and no wrapped type. */
  public boolean isComplete() {
    return inputValues().allMatch(value -> value.members().containsKey("isDeprecated"))
        && references().noneMatch(type -> type.innermost().isWrapper());
  }

  public boolean has(String type, String field) {
    return type(type).flatMap(found -> found.find("fields", field)).isPresent();
  }

  public ServedSchema withTypeFields(String selections) {
    return withFields("types { kind name " + selections + " }");
  }

  /** As {@link #withTypeFields}, for a test that only builds on the answer. */
  public ServedSchema withTypeFieldsIfAllowed(String selections) {
    Answer answer = service.learn("{ __schema { types { kind name " + selections + " } } }");
    service.needs(
        answer,
        answer.data() != null,
        "introspection answers " + selections,
        "The server does not answer " + selections + ", which this test needs to find its types.");
    return new ServedSchema(service, answer);
  }

  /** A further reading of {@code __schema}, kept as private as the first. */
  public ServedSchema withFields(String selections) {
    Answer answer = service.learn("{ __schema { " + selections + " } }");
    if (answer.data() == null) {
      answer
          .witness()
          .require(
              false,
              Due.of(Due.Kind.ACCEPTANCE, "data", other -> other.response().get("data") != null));
    }
    return new ServedSchema(service, answer);
  }
}
