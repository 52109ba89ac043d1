package example;

import dev.plumbline.conformance.target.GraphQlTarget;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.conformance.target.Request;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A toy that parses type references and nothing else, so most tests show as unsupported. */
public final class TypeParserTarget implements GraphQlTarget {
  @Override
  public String name() {
    return "type-parser";
  }

  @Override
  public Handshake start() {
    return new Handshake("1.0", Set.of("parse-type"), Map.of());
  }

  @Override
  public Map<String, ?> answer(Request request) {
    try {
      return Map.of("tree", parse(request.text("source")));
    } catch (ParseException refusal) {
      return Map.of("errors", List.of(Map.of("message", refusal.getMessage())));
    }
  }

  private static Map<String, ?> parse(String source) throws ParseException {
    if (source.endsWith("!") && !source.endsWith("!!")) {
      return Map.of("kind", "NonNullType", "type", parse(source.substring(0, source.length() - 1)));
    }
    if (source.startsWith("[") && source.endsWith("]")) {
      return Map.of("kind", "ListType", "type", parse(source.substring(1, source.length() - 1)));
    }
    if (source.matches("[_A-Za-z]\\w*")) {
      return Map.of("kind", "NamedType", "name", source);
    }
    throw new ParseException("Not a type: " + source, 0);
  }
}
