package dev.plumbline.conformance.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A node of a text's syntax tree. It knows its place, so that the text can be edited there. */
public final class Part {
  final Kind kind;
  private final String source;
  private final int start;
  private final @Nullable Part parent;
  private final List<Part> children = new ArrayList<>();

  // The parser fills these in.

  int end;
  int nameStart;
  String name = "";
  String word = "";

  Part(Kind kind, String source, int start, @Nullable Part parent) {
    this.kind = kind;
    this.source = source;
    this.start = start;
    this.parent = parent;
    if (parent != null) {
      parent.children.add(this);
    }
  }

  public Kind kind() {
    return kind;
  }

  public boolean is(Kind... kinds) {
    for (Kind each : kinds) {
      if (kind == each) {
        return true;
      }
    }
    return false;
  }

  /** Without {@code $} or {@code @}, and empty if it has none. */
  public String name() {
    return name;
  }

  /** The key word of an operation, a definition or an extension, such as {@code union}. */
  public String word() {
    return word;
  }

  public int start() {
    return start;
  }

  public int nameStart() {
    return nameStart;
  }

  public int end() {
    return end;
  }

  public String text() {
    return source.substring(start, end);
  }

  /** The text without its first and last character, which are brackets. */
  public String inside() {
    return source.substring(start + 1, end - 1);
  }

  /** The top part is its own parent. */
  public Part parent() {
    return parent == null ? this : parent;
  }

  public Part top() {
    return parent == null ? this : parent.top();
  }

  /** The nearest part of these kinds around this one. */
  public Optional<Part> within(Kind... kinds) {
    return parent == null
        ? Optional.empty()
        : parent.is(kinds) ? Optional.of(parent) : parent.within(kinds);
  }

  public List<Part> children() {
    return children;
  }

  public List<Part> children(Kind... kinds) {
    return children.stream().filter(child -> child.is(kinds)).toList();
  }

  public Optional<Part> child(Kind wanted) {
    for (Part child : children) {
      if (child.kind == wanted) {
        return Optional.of(child);
      }
    }
    return Optional.empty();
  }

  public boolean has(Kind wanted) {
    return child(wanted).isPresent();
  }

  /** What is in the child of that kind, such as the arguments. */
  public List<Part> items(Kind list) {
    return child(list).map(Part::children).orElse(List.of());
  }

  /** This part and all inside it, in the order of the text. */
  public Stream<Part> all() {
    List<Part> found = new ArrayList<>();
    addTo(found);
    return found.stream();
  }

  public Stream<Part> all(Kind... kinds) {
    return all().filter(part -> part.is(kinds));
  }

  private void addTo(List<Part> found) {
    found.add(this);
    children.forEach(child -> child.addTo(found));
  }

  /** The value of an argument or a default, or the type that a wrapping type wraps. */
  public Part inner() {
    return children.get(children.size() - 1);
  }

  /** The declared type of a field, an argument or a variable. */
  public Part type() {
    return children.stream().filter(child -> child.kind.isType()).findFirst().orElseThrow();
  }

  /** The name at the core of a type. */
  public String typeName() {
    return kind == Kind.NAMED_TYPE ? name : inner().typeName();
  }

  public Part nullable() {
    return kind == Kind.NON_NULL_TYPE ? inner() : this;
  }

  public boolean isRequired() {
    return type().is(Kind.NON_NULL_TYPE) && !has(Kind.DEFAULT);
  }

  public String responseName() {
    return child(Kind.ALIAS).map(Part::name).orElse(name);
  }

  public boolean hasDirective(String wanted) {
    return named(children(Kind.DIRECTIVE), wanted).isPresent();
  }

  public static Optional<Part> named(List<Part> parts, String name) {
    return parts.stream().filter(part -> part.name.equals(name)).findFirst();
  }
}
