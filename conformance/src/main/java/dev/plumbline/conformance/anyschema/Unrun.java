package dev.plumbline.conformance.anyschema;

import dev.plumbline.conformance.verdict.CheckReturnValue;
import dev.plumbline.harness.UnsupportedByTarget;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An operation on a root field of the application, for a rule that meta-fields cannot reach. It is
 * sent as a {@link Bystander}, and outside a subscription its field is skipped too. Whatever else
 * has to be given is given by variables, so no value is ever made up.
 */
public final class Unrun {
  private static final String NO_PLACE =
      "The served schema has no root field that this rule needs.";

  private final ServedSchema schema;
  private final String operation;
  private final Element field;
  private final @Nullable Element argument;

  private Unrun(ServedSchema schema, String operation, Element field, @Nullable Element argument) {
    this.schema = schema;
    this.operation = operation;
    this.field = field;
    this.argument = argument;
  }

  /** A root field of a query or mutation with an argument of such a named type. */
  public static Unrun argument(Predicate<Element> namedType) {
    ServedSchema schema = AnySchema.servedSchema();
    return first(
        rootFields(schema, "query", "mutation")
            .flatMap(
                at ->
                    at.field.all("args").stream()
                        .filter(arg -> at.namedType(arg).filter(namedType).isPresent())
                        .map(arg -> new Unrun(schema, at.operation, at.field, arg))));
  }

  /** A root field of a query or mutation whose named type is of this kind. */
  public static Unrun returning(String kind) {
    return first(
        rootFields(AnySchema.servedSchema(), "query", "mutation")
            .filter(at -> at.field.type().innermost().is(kind)));
  }

  public static Unrun subscription() {
    return first(rootFields(AnySchema.servedSchema(), "subscription"));
  }

  private static Stream<Unrun> rootFields(ServedSchema schema, String... operations) {
    return Stream.of(operations)
        .flatMap(
            operation ->
                schema.root(operation).stream()
                    .flatMap(root -> root.all("fields").stream())
                    .filter(
                        field ->
                            isWritable(field)
                                && field.all("args").stream().allMatch(Unrun::isWritable))
                    .map(field -> new Unrun(schema, operation, field, null)));
  }

  /** Only well-formed names from the server get into a document. */
  public static boolean isWritable(Element element) {
    return Element.isName(element.name()) && Element.isName(element.type().innermost().name());
  }

  private static <T> T first(Stream<T> places) {
    return places.findFirst().orElseThrow(() -> new UnsupportedByTarget(NO_PLACE));
  }

  private Optional<Element> namedType(Element element) {
    return schema.type(element.type().innermost().name());
  }

  /** The named type of the argument, or else of the field. */
  public Element type() {
    return namedType(argument == null ? field : argument)
        .orElseThrow(() -> new UnsupportedByTarget(NO_PLACE));
  }

  /** An object type that the field's abstract type can be. */
  public Element possibleType() {
    return first(
        type().names("possibleTypes").stream()
            .filter(Element::isName)
            .flatMap(name -> schema.type(name).stream()));
  }

  /** The name of a field of the type that needs neither arguments nor selections. */
  public static String plainLeafOf(Element type) {
    return first(
            type.all("fields").stream()
                .filter(
                    field ->
                        isWritable(field)
                            && field.all("args").isEmpty()
                            && field.type().innermost().is("SCALAR", "ENUM")))
        .name();
  }

  /** The field with its required arguments, and with this value for the chosen one. */
  private String call(String value) {
    StringJoiner given = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (Element other : field.all("args")) {
      if (other.equals(argument)) {
        long lists = other.type().layers().filter(layer -> layer.is("LIST")).count();
        given.add(other.name() + ": " + "[".repeat((int) lists) + value + "]".repeat((int) lists));
      } else if (other.isRequired()) {
        given.add(other.name() + ": $arg_" + other.name());
      }
    }
    return field.name() + given;
  }

  private String subselection() {
    return field.type().innermost().is("SCALAR", "ENUM") ? "" : " { __typename }";
  }

  private String operation(String selections, List<String> moreVariables) {
    StringJoiner variables = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (Element other : field.all("args")) {
      if (other.isRequired() && !other.equals(argument) && selections.contains("$arg_")) {
        variables.add("$arg_" + other.name() + ": " + other.type().written());
      }
    }
    moreVariables.stream()
        .filter(
            definition ->
                selections.matches("(?s).*" + Pattern.quote(definition.split(":", 2)[0]) + "\\b.*"))
        .forEach(variables::add);
    return operation + " Unrun" + variables + " { " + selections + " }";
  }

  private String withValue(String value, List<String> variables) {
    return operation(call(value) + " @skip(if: true)" + subselection(), variables);
  }

  /** The value and its twin each get those of the definitions of variables that they use. */
  @CheckReturnValue
  public Refusal expectValueRefused(String value, String... variables) {
    return refusal(value, each -> withValue(each, List.of(variables)));
  }

  /** For a value that uses the variable which this defines. */
  @CheckReturnValue
  public Refusal expectVariableRefused(String definition, String value) {
    return refusal(definition, each -> withValue(value, List.of(each)));
  }

  private Refusal refusal(String part, UnaryOperator<String> operation) {
    return new Refusal(
        part,
        (invalid, twin) ->
            new Bystander(schema).expectRefused(operation.apply(invalid), operation.apply(twin)));
  }

  /** The value is accepted. The test is not judged unless the plainer one is. */
  public void expectValueAccepted(String value, String plainer) {
    new Bystander(schema).expectAccepted(value, plainer, each -> withValue(each, List.of()));
  }

  @CheckReturnValue
  public Refusal expectSelectionsRefused(String selections) {
    return refusal(
        selections, each -> operation(call("") + " @skip(if: true) { " + each + " }", List.of()));
  }

  /** In the root selections, FIELD stands for the field. */
  @CheckReturnValue
  public Refusal expectRootRefused(String selections) {
    return refusal(selections, this::root);
  }

  private String root(String selections) {
    String filled =
        Pattern.compile("FIELD( @\\w+\\([^)]*\\))?")
            .matcher(selections)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        call("") + Objects.toString(found.group(1), "") + subselection()));
    return operation(filled, List.of());
  }
}
