package dev.plumbline.conformance.corpus;

import dev.plumbline.conformance.corpus.InvalidDocument.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A document cut into tokens and ignored tokens by the lexical grammar, as far as that goes. */
final class Scan {
  private final Grammar grammar;
  private final String source;
  private final List<Derivation> pieces = new ArrayList<>();
  private final List<Derivation> tokens = new ArrayList<>();
  private final List<Integer> tokenOffsets = new ArrayList<>();
  private int scanned;

  Scan(Grammar grammar, String source) {
    this.grammar = grammar;
    this.source = source;
    Deriver characters = Deriver.ofCharacters(grammar, source);
    for (Optional<Derivation> piece = next(characters);
        piece.isPresent();
        piece = next(characters)) {
      pieces.add(piece.get());
      if (piece.get().name().equals("Token")) {
        tokens.add(piece.get().first());
        tokenOffsets.add(scanned);
      }
      scanned += piece.get().text().length();
    }
  }

  List<Derivation> pieces() {
    return pieces;
  }

  Optional<Derivation> as(String production) {
    return scanned < source.length()
        ? Optional.empty()
        : Deriver.ofTokens(grammar, tokens).whole(production);
  }

  /** Where the first token begins that cannot be scanned, or that no document can go on with. */
  Place errorPlace() {
    Deriver deriver = Deriver.ofTokens(grammar, tokens);
    if (deriver.whole("Document").isPresent() && scanned == source.length()) {
      throw new IllegalStateException("This document is valid:\n" + source);
    }
    int stuck = deriver.furthest();
    String before = source.substring(0, stuck < tokens.size() ? tokenOffsets.get(stuck) : scanned);
    String[] lines = before.split("\r\n|\r|\n", -1);
    String last = lines[lines.length - 1];
    return new Place(lines.length, last.codePointCount(0, last.length()) + 1);
  }

  private Optional<Derivation> next(Deriver characters) {
    int at = source.codePointCount(0, scanned);
    return characters
        .longest("Token", at)
        .filter(token -> StringValues.escapesOnlyScalarValues(token.first()))
        .or(() -> characters.longest("Ignored", at));
  }
}
