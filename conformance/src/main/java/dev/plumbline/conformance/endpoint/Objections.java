package dev.plumbline.conformance.endpoint;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a server says when it refuses, apart from numbers and quotations. It is only ever compared
 * with what the same server says to another request, so no product's wording is relied on.
 */
public final class Objections {
  private static final Pattern PARTICULARS =
      Pattern.compile("\"[^\"]*+\"|'[^'\\s]*+'|(?=[-+.\\w]{0,64}?\\d)[-+.\\w]++|\\s++");
  private static final int LONGEST = 2_000;

  private Objections() {}

  public static Set<String> in(List<?> errors) {
    return errors.stream()
        .map(error -> error instanceof Map<?, ?> members ? members.get("message") : error)
        .map(message -> general(String.valueOf(message)))
        .collect(Collectors.toSet());
  }

  /** Empty if the reply has data. */
  static Set<String> in(Reply reply) {
    if (reply.hasData()) {
      return Set.of();
    }
    return reply.members().get("errors") instanceof List<?> errors && !errors.isEmpty()
        ? in(errors)
        : Set.of(reply.status() + general(reply.text()));
  }

  /** Whether the reply is a refusal that says nothing beyond these. */
  static boolean explain(Set<String> known, Reply reply) {
    return !reply.hasData() && known.containsAll(in(reply));
  }

  private static String general(String text) {
    return PARTICULARS.matcher(text.substring(0, Math.min(text.length(), LONGEST))).replaceAll("");
  }
}
