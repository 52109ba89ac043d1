package dev.plumbline.conformance.endpoint;

import java.util.List;
import java.util.Optional;

/** What a server demands of operations, and how a request is made to comply. */
enum Naming {
  NOTHING,
  /** Each operation has a name. */
  NAME,
  /** The request gives that name as its {@code operationName} too. */
  NAME_AND_PARAMETER;

  private static final String GIVEN = "Plumbline";
  private static final String PARAMETER = "operationName";

  /**
   * Names a lone operation, and leaves the spelling of all else as it is, since a test chose it.
   */
  Call apply(Call call) {
    String document = call.document().orElse("");
    List<Outline.Operation> operations = new Outline(document).operations();
    if (this == NOTHING || operations.size() != 1) {
      return call;
    }
    Outline.Operation lone = operations.get(0);
    Call named = lone.name().isEmpty() ? withName(call, document, lone) : call;
    String name = lone.name().isEmpty() ? GIVEN : lone.name();
    if (this == NAME || !name.matches("\\w+") || call.request().containsKey(PARAMETER)) {
      return named;
    }
    String raw = named.encoded();
    return named.encodedAs(
        call.body() == null
            ? raw + "&" + PARAMETER + "=" + name
            : raw.replaceFirst("\\{", "{\"%s\":\"%s\",".formatted(PARAMETER, name)));
  }

  private static Call withName(Call call, String document, Outline.Operation operation) {
    String words = operation.isShorthand() ? "query " + GIVEN + " " : " " + GIVEN + " ";
    Optional<String> wanted = Optional.of(inserted(document, operation.nameAt(), words));
    String encoded = call.body() == null ? words.replace(" ", "%20") : words;
    // Escapes hide where that place is in the encoded request, so each is tried.
    for (int at = operation.nameAt(); at <= call.encoded().length(); at++) {
      Call candidate = call.encodedAs(inserted(call.encoded(), at, encoded));
      if (candidate.document().equals(wanted)) {
        return candidate;
      }
    }
    return call;
  }

  private static String inserted(String text, int at, String addition) {
    return text.substring(0, at) + addition + text.substring(at);
  }

  boolean isMetBy(Call call) {
    List<Outline.Operation> operations = new Outline(call.document().orElse("")).operations();
    boolean named =
        !operations.isEmpty() && operations.stream().noneMatch(each -> each.name().isEmpty());
    boolean chosen = call.request().get(PARAMETER) instanceof String name && !name.isEmpty();
    return switch (this) {
      case NOTHING -> true;
      case NAME -> named && (chosen || operations.size() == 1);
      case NAME_AND_PARAMETER -> named && chosen;
    };
  }
}
