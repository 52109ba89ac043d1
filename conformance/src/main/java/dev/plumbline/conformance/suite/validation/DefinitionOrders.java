package dev.plumbline.conformance.suite.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Validators remember what they have seen, yet no rule depends on the order of definitions. */
final class DefinitionOrders {
  private DefinitionOrders() {}

  /**
   * The document, which has one definition on each line, in each rotation forwards and backwards.
   * Any three definitions so come in all six of their orders, at a cost that stays linear.
   */
  static Set<String> inEachOrder(String document) {
    List<String> definitions = new ArrayList<>(document.lines().toList());
    Set<String> documents = new LinkedHashSet<>();
    for (int direction = 0; direction < 2; direction++) {
      for (int turn = 0; turn < definitions.size(); turn++) {
        documents.add(String.join("\n", definitions));
        Collections.rotate(definitions, 1);
      }
      Collections.reverse(definitions);
    }
    return documents;
  }
}
