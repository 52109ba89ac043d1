package dev.plumbline.conformance.expect;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Removes from a syntax tree every difference that the protocol allows between targets. */
final class NormalTree {
  private static final List<String> MEMBERS =
      List.of(
          ("kind description operation alias name names on interfaces variables arguments"
                  + " nullability type value defaultValue repeatable directives locations members"
                  + " operationTypes values fields selections definitions")
              .split(" "));

  private NormalTree() {}

  static @Nullable Object of(@Nullable Object tree) {
    if (tree instanceof List<?> items) {
      return items.stream().map(NormalTree::of).toList();
    }
    if (!(tree instanceof Map<?, ?> node)) {
      return tree;
    }
    Map<String, @Nullable Object> normal = new LinkedHashMap<>();
    for (String member : MEMBERS) {
      Object value = node.get(member);
      if (value != null && (member.equals("value") || !isEmpty(value))) {
        normal.put(member, of(value));
      }
    }
    Object kind = node.get("kind");
    if (("IntValue".equals(kind) || "FloatValue".equals(kind))
        && node.get("value") instanceof String digits) {
      normal.put("value", number(digits));
    }
    return normal;
  }

  private static boolean isEmpty(Object value) {
    return value.equals(false) || value.equals(List.of());
  }

  private static Object number(String digits) {
    try {
      return new BigDecimal(digits);
    } catch (NumberFormatException notANumber) {
      return digits;
    }
  }
}
