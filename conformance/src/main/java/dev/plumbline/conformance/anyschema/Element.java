package dev.plumbline.conformance.anyschema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A type, field, argument, enum value or directive as introspection reports it. Nothing about it is
 * taken for granted, since that is what the tests judge.
 *
 * @param coordinate how it is named to the reader, such as {@code Query.crate.id}
 */
public record Element(String coordinate, Map<?, ?> members) {
  /** Stands for the inside of a type that is wrapped more deeply than was read. */
  static final String TOO_DEEP = "…";

  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");

  public static boolean isName(@Nullable Object value) {
    return value instanceof String text && NAME.matcher(text).matches();
  }

  public @Nullable Object get(String member) {
    return members.get(member);
  }

  public String name() {
    return get("name") instanceof String name ? name : "";
  }

  public boolean is(String... kinds) {
    return Arrays.asList(kinds).contains(get("kind"));
  }

  public boolean isReserved() {
    return name().startsWith("__");
  }

  public boolean isDeprecated() {
    return Boolean.TRUE.equals(get("isDeprecated"));
  }

  /** Whether this argument or input field has to be given. */
  public boolean isRequired() {
    return type().is("NON_NULL") && get("defaultValue") == null;
  }

  /** The elements in a list such as {@code fields}; none if it is null. */
  public List<Element> all(String member) {
    List<Element> found = new ArrayList<>();
    if (get(member) instanceof List<?> items) {
      for (Object item : items) {
        Map<?, ?> map = item instanceof Map<?, ?> given ? given : Map.of();
        found.add(
            new Element((coordinate.isEmpty() ? "" : coordinate + ".") + map.get("name"), map));
      }
    }
    return found;
  }

  public List<String> names(String member) {
    return all(member).stream().map(Element::name).toList();
  }

  public Optional<Element> find(String member, String name) {
    return all(member).stream().filter(element -> element.name().equals(name)).findFirst();
  }

  public boolean hasUnique(String member) {
    return Set.copyOf(names(member)).size() == all(member).size();
  }

  public Element one(String member) {
    return new Element(coordinate, get(member) instanceof Map<?, ?> map ? map : Map.of());
  }

  public Element type() {
    return one("type");
  }

  public boolean isWrapper() {
    return is("LIST", "NON_NULL");
  }

  /** This type and those inside it, from the outside in, as far as they were read. */
  public Stream<Element> layers() {
    return isWrapper() && members.containsKey("ofType")
        ? Stream.concat(Stream.of(this), one("ofType").layers())
        : Stream.of(this);
  }

  /** The named type inside, or a wrapper if that was not read. */
  public Element innermost() {
    return layers().reduce(this, (outer, inner) -> inner);
  }

  /** This type as GraphQL writes it, such as {@code [Int!]}. */
  public String written() {
    if (!isWrapper()) {
      return name();
    }
    String inside = members.containsKey("ofType") ? one("ofType").written() : TOO_DEEP;
    return is("LIST") ? "[" + inside + "]" : inside + "!";
  }
}
