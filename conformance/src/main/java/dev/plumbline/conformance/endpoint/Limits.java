package dev.plumbline.conformance.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Finds out by experiment whether a request was refused for a limit, which GraphQL over HTTP lets a
 * server have. That is so if a plain request that is as large in one respect is refused in the same
 * words, while a small one of the same make runs.
 */
final class Limits {
  /**
   * One respect in which a request can be too large.
   *
   * @param least a size that must run, or else the refusal is a flaw and no limit
   * @param plain each spells a valid request of a given size, and a limit stops all of them
   */
  private record Measure(String name, int size, int least, List<IntFunction<String>> plain) {}

  private final Function<String, Reply> ask;

  Limits(Function<String, Reply> ask) {
    this.ask = ask;
  }

  /** Why the refusal is no verdict, if a limit is all that it comes from. */
  Optional<String> explain(Call call, Reply refusal) {
    Set<String> ofLimits = new HashSet<>();
    StringJoiner names = new StringJoiner(" or ");
    for (Measure measure : measures(call)) {
      Set<String> objections = objectionsAt(measure);
      if (Objections.in(refusal).stream().anyMatch(objections::contains)) {
        ofLimits.addAll(objections);
        names.add(measure.name());
      }
      if (Objections.explain(ofLimits, refusal)) {
        return Optional.of(
            "The server limits the %s of a request, as it may, and refuses a plain one of this size too."
                .formatted(names));
      }
    }
    return Optional.empty();
  }

  private List<Measure> measures(Call call) {
    String document = call.document().orElse("");
    Outline outline = new Outline(document);
    return List.of(
        // In two ways, so that a flaw in fragments or in introspection is not taken for a limit.
        new Measure("depth or cost", outline.nesting(), 2, List.of(this::fragments, Limits::types)),
        new Measure("aliases", outline.aliases(), 0, List.of(n -> repeated("a%d: __typename", n))),
        new Measure(
            "aliases",
            Math.min(outline.aliases(), outline.count("__type")),
            0,
            List.of(Limits::aliasedTypes)),
        new Measure(
            "directives",
            outline.count("@"),
            1,
            List.of(n -> repeated("__typename @skip(if: false)", n))),
        new Measure(
            "fields or tokens", outline.tokens(), 2, List.of(n -> repeated("__typename", n))),
        new Measure(
            "length",
            call.encoded().getBytes(UTF_8).length,
            1,
            List.of(n -> "{ __typename" + " ".repeat(n) + "}")));
  }

  private Set<String> objectionsAt(Measure measure) {
    IntFunction<String> first = measure.plain().get(0);
    // Most servers run the next power of two, and many requests share that one experiment.
    int rounded =
        Math.min(Integer.highestOneBit(measure.size()) * 2, Transport.LONGEST_REQUEST / 2);
    if (measure.size() <= measure.least()
        || ask.apply(first.apply(rounded)).hasData()
        || !ask.apply(first.apply(measure.least())).hasData()) {
      return Set.of();
    }
    Set<String> objections = new HashSet<>();
    for (IntFunction<String> plain : measure.plain()) {
      Reply reply = ask.apply(plain.apply(measure.size()));
      if (reply.hasData()) {
        return Set.of();
      }
      objections.addAll(Objections.in(reply));
    }
    return objections;
  }

  private String fragments(int depth) {
    Object data = ask.apply("{ __typename }").members().get("data");
    String name =
        data instanceof Map<?, ?> members ? String.valueOf(members.get("__typename")) : "";
    String root = name.matches("\\w{1,100}") ? name : "Query";
    return "{ " + ("... on " + root + " { ").repeat(depth - 1) + "__typename" + " }".repeat(depth);
  }

  private static String types(int depth) {
    return "{ __type(name: \"String\") { "
        + "ofType { ".repeat(depth - 2)
        + "name"
        + " }".repeat(depth);
  }

  private static String aliasedTypes(int count) {
    return repeated("a%d: __type(name: \"String\") { name }", count);
  }

  private static String repeated(String selection, int count) {
    StringJoiner selections = new StringJoiner(" ", "{ ", " }").setEmptyValue("{ __typename }");
    for (int index = 0; index < count; index++) {
      selections.add(selection.replace("%d", String.valueOf(index)));
    }
    return selections.toString();
  }
}
