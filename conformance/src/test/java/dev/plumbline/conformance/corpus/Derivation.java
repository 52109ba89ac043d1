package dev.plumbline.conformance.corpus;

import dev.plumbline.conformance.corpus.Grammar.Alternative;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a production matched some text.
 *
 * @param counts how often each symbol of the alternative matched
 */
record Derivation(
    String name,
    Alternative alternative,
    List<Integer> counts,
    List<Derivation> children,
    String text) {

  /** This one and all below it, in source order. */
  Stream<Derivation> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Derivation::all));
  }

  List<Derivation> all(String production) {
    return all().filter(derivation -> derivation.name.equals(production)).toList();
  }

  List<String> texts(String production) {
    return all(production).stream().map(Derivation::text).toList();
  }

  Derivation first() {
    return children.get(0);
  }

  boolean has(String literal) {
    for (int i = 0; i < counts.size(); i++) {
      if (alternative.symbols().get(i).text().equals(literal)) {
        return counts.get(i) > 0;
      }
    }
    return false;
  }
}
