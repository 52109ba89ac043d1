package example;

import dev.plumbline.conformance.target.GraphQlTarget;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.conformance.target.Request;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A toy that parses only types and schema coordinates, so most tests show as unsupported. */
public final class TypeParserTarget implements GraphQlTarget {
  // The flaw that gaps.yaml records: a name may also start with an underscore.
  private static final String NAME = "[A-Za-z]\\w*";
  private static final Map<String, String> COORDINATES =
      Map.of(
          "N", "TypeCoordinate",
          "N.N", "MemberCoordinate",
          "N.N(N:)", "ArgumentCoordinate",
          "@N", "DirectiveCoordinate",
          "@N(N:)", "DirectiveArgumentCoordinate");

  @Override
  public String name() {
    return "type-parser";
  }

  @Override
  public Handshake start() {
    return new Handshake("1.0", Set.of("parse-type", "parse-coordinate"), Map.of());
  }

  @Override
  public Map<String, ?> answer(Request request) {
    try {
      String source = request.text("source");
      boolean isType = request.text("kind").equals("type");
      return Map.of("tree", isType ? type(source.strip()) : coordinate(source));
    } catch (ParseException refusal) {
      return Map.of("errors", List.of(Map.of("message", refusal.getMessage())));
    }
  }

  private static Map<String, ?> type(String source) throws ParseException {
    if (source.endsWith("!") && !source.endsWith("!!")) {
      return Map.of("kind", "NonNullType", "type", type(source.substring(0, source.length() - 1)));
    }
    if (source.startsWith("[") && source.endsWith("]")) {
      return Map.of("kind", "ListType", "type", type(source.substring(1, source.length() - 1)));
    }
    if (source.matches(NAME)) {
      return Map.of("kind", "NamedType", "name", source);
    }
    throw new ParseException("Not a type: " + source, 0);
  }

  private static Map<String, ?> coordinate(String source) throws ParseException {
    String kind = COORDINATES.get(source.replaceAll(NAME, "N"));
    if (kind == null) {
      throw new ParseException("Not a schema coordinate: " + source, 0);
    }
    List<String> names =
        Pattern.compile(NAME).matcher(source).results().map(MatchResult::group).toList();
    return Map.of("kind", kind, "names", names);
  }
}
