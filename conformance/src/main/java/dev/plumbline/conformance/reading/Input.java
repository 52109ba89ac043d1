package dev.plumbline.conformance.reading;

import static dev.plumbline.conformance.reading.Kind.FIELD;
import static dev.plumbline.conformance.reading.Kind.FRAGMENT;
import static dev.plumbline.conformance.reading.Kind.OPERATION;
import static dev.plumbline.conformance.reading.Kind.SELECTIONS;
import static dev.plumbline.conformance.reading.Kind.SPREAD;
import static dev.plumbline.conformance.reading.Kind.VARIABLE;

import dev.plumbline.conformance.reading.Text.Edit;
import dev.plumbline.conformance.target.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request with its texts read. A text that it does not have is empty. */
public final class Input {
  public final Request request;
  public final Text document;
  public final Text types;
  public final Schema schema;

  private Input(Request request, Text document, Text types, Schema schema) {
    this.request = request;
    this.document = document;
    this.types = types;
    this.schema = schema;
  }

  public static Input of(Request request) {
    Text types = read(request, "schema");
    return new Input(request, read(request, documentMember(request)), types, new Schema(types));
  }

  private static String documentMember(Request request) {
    return request.members().containsKey("source") ? "source" : "document";
  }

  private static Text read(Request request, String member) {
    String goal = request.members().get("kind") instanceof String kind ? kind : "document";
    return request.members().get(member) instanceof String text && !goal.equals("coordinate")
        ? Text.read(text, goal)
        : Text.without("", null);
  }

  public Input with(String member, @Nullable Object value) {
    Request changed = request.with(member, value);
    return member.equals("schema")
        ? of(changed)
        : new Input(changed, read(changed, documentMember(changed)), types, schema);
  }

  /** With these edits made in one of its two texts. */
  public Input edit(Text text, List<Edit> edits) {
    return edits.isEmpty()
        ? this
        : with(text.equals(types) ? "schema" : documentMember(request), text.with(edits));
  }

  public Stream<Text> texts() {
    return Stream.of(document, types);
  }

  public Stream<Part> parts() {
    return texts().flatMap(Text::parts);
  }

  public boolean hasSchema() {
    return request.members().containsKey("schema");
  }

  public boolean isExecuted() {
    return List.of("execute", "subscribe").contains(request.operation());
  }

  /** Whether there is something to work on, and all of it keeps to the grammar. */
  public boolean isReadable() {
    return texts().allMatch(text -> text.breach().isEmpty()) && parts().findAny().isPresent();
  }

  /**
   * The first thing that makes it invalid. Some rules are not looked at, so an input without a
   * breach need not be valid.
   */
  public Optional<Breach> breach() {
    return document
        .breach()
        .or(types::breach)
        .or(() -> hasSchema() ? SchemaRules.firstBreach(this) : Optional.empty())
        .or(() -> hasSchema() ? RequestRules.firstBreach(this) : Optional.empty());
  }

  public Map<String, @Nullable Object> variables() {
    return request.object("variables");
  }

  /** The operation that would run. */
  public Optional<Part> operation() {
    List<Part> all = document.top.children(OPERATION);
    return request.members().get("operationName") instanceof String name
        ? Part.named(all, name)
        : all.stream().findFirst().filter(any -> all.size() == 1);
  }

  public Optional<Part> fragment(String name) {
    return Part.named(document.top.children(FRAGMENT), name);
  }

  /** The fragments that a part spreads, directly or through others. */
  public List<Part> fragmentsOf(Part part) {
    List<Part> found = new ArrayList<>(List.of(part));
    for (int index = 0; index < found.size(); index++) {
      for (Part spread : found.get(index).all(SPREAD).toList()) {
        fragment(spread.name()).filter(it -> found.lastIndexOf(it) <= 0).ifPresent(found::add);
      }
    }
    return found.subList(1, found.size());
  }

  public List<Part> variablesUsedBy(Part operation) {
    return Stream.concat(Stream.of(operation), fragmentsOf(operation).stream())
        .flatMap(part -> part.all(VARIABLE))
        .toList();
  }

  /** The selections at the top of a part, with those of the fragments among them. */
  public List<Part> selectionsOf(Part holder) {
    List<Part> found = new ArrayList<>(holder.items(SELECTIONS));
    for (int index = 0; index < found.size(); index++) {
      Part each = found.get(index);
      Optional<Part> fragment =
          each.is(SPREAD) ? fragment(each.name()) : Optional.of(each).filter(it -> !it.is(FIELD));
      fragment.stream()
          .flatMap(it -> it.items(SELECTIONS).stream())
          .filter(it -> !found.contains(it))
          .toList()
          .forEach(found::add);
    }
    return found;
  }
}
