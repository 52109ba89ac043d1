package dev.plumbline.conformance.corpus;

import dev.plumbline.conformance.corpus.Grammar.Alternative;
import dev.plumbline.conformance.corpus.Grammar.Kind;
import dev.plumbline.conformance.corpus.Grammar.Production;
import dev.plumbline.conformance.corpus.Grammar.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Applies productions to a row of characters or of tokens. It follows every alternative, since the
 * grammar's are in no order, and knows nothing of GraphQL.
 */
final class Deriver {
  private final Grammar grammar;
  private final List<String> items;
  private final List<Derivation> tokens;
  private final Map<Goal, NavigableMap<Integer, Derivation>> known = new HashMap<>();
  private int furthest;

  private record Goal(String production, boolean constant, int start) {}

  private record Partial(int end, List<Integer> counts, List<Derivation> children) {
    Partial counted(int count) {
      return new Partial(end, Stream.concat(counts.stream(), Stream.of(count)).toList(), children);
    }

    Partial to(int next, Derivation... matched) {
      return new Partial(
          next, counts, Stream.concat(children.stream(), Stream.of(matched)).toList());
    }
  }

  private Deriver(Grammar grammar, List<String> items, List<Derivation> tokens) {
    this.grammar = grammar;
    this.items = items;
    this.tokens = tokens;
  }

  static Deriver ofCharacters(Grammar grammar, String source) {
    return new Deriver(
        grammar, source.codePoints().mapToObj(Character::toString).toList(), List.of());
  }

  static Deriver ofTokens(Grammar grammar, List<Derivation> tokens) {
    return new Deriver(grammar, tokens.stream().map(Derivation::text).toList(), tokens);
  }

  Optional<Derivation> whole(String production) {
    return Optional.ofNullable(derive(new Goal(production, false, 0)).get(items.size()));
  }

  Optional<Derivation> longest(String production, int start) {
    return Optional.ofNullable(derive(new Goal(production, false, start)).lastEntry())
        .map(Map.Entry::getValue);
  }

  /** The index of the first item that no attempt got past. */
  int furthest() {
    return furthest;
  }

  /** By where they end. A left-recursive production grows until it finds nothing new. */
  private NavigableMap<Integer, Derivation> derive(Goal goal) {
    if (known.containsKey(goal)) {
      return known.get(goal);
    }
    NavigableMap<Integer, Derivation> found = new TreeMap<>();
    known.put(goal, found);
    int before;
    do {
      before = found.size();
      for (Alternative alternative : grammar.get(goal.production()).alternatives()) {
        for (Partial match : sequence(alternative, goal)) {
          String text = String.join("", items.subList(goal.start(), match.end()));
          found.putIfAbsent(
              match.end(),
              new Derivation(
                  goal.production(), alternative, match.counts(), match.children(), text));
        }
      }
    } while (found.size() > before);
    return found;
  }

  private List<Partial> sequence(Alternative alternative, Goal goal) {
    if (goal.constant() && alternative.notInConstants()) {
      return List.of();
    }
    List<Partial> partials = List.of(new Partial(goal.start(), List.of(), List.of()));
    for (Symbol symbol : alternative.symbols()) {
      partials = repeat(symbol, goal.constant(), partials);
    }
    return partials;
  }

  private List<Partial> repeat(Symbol symbol, boolean constant, List<Partial> starts) {
    List<Partial> done = new ArrayList<>();
    List<Partial> current = starts;
    for (int count = 0; !current.isEmpty(); count++) {
      for (Partial partial : count > 0 || symbol.optional() ? current : List.<Partial>of()) {
        done.add(partial.counted(count));
      }
      if (count > 0 && !symbol.repeats()) {
        break;
      }
      current = current.stream().flatMap(from -> step(symbol, constant, from).stream()).toList();
    }
    return done;
  }

  private List<Partial> step(Symbol symbol, boolean constant, Partial from) {
    if (symbol.kind() == Kind.NOT_AHEAD) {
      int reached = furthest;
      boolean clear = symbol.excluded().stream().allMatch(no -> step(no, false, from).isEmpty());
      furthest = reached;
      return clear ? List.of(from) : List.of();
    }
    Production production = grammar.get(symbol.text());
    if (symbol.kind() == Kind.REFERENCE && (tokens.isEmpty() || !production.lexical())) {
      boolean inner =
          symbol.constness().equals("[Const]") || (constant && !symbol.constness().isEmpty());
      return derive(new Goal(production.name(), inner, from.end())).entrySet().stream()
          .map(match -> from.to(match.getKey(), match.getValue()))
          .toList();
    }
    Optional<Partial> next = from.end() < items.size() ? terminal(symbol, from) : Optional.empty();
    next.ifPresent(partial -> furthest = Math.max(furthest, partial.end()));
    return next.stream().toList();
  }

  private Optional<Partial> terminal(Symbol symbol, Partial from) {
    int at = from.end();
    if (symbol.kind() == Kind.ANY_CHARACTER) {
      return Optional.of(from.to(at + 1));
    }
    if (symbol.kind() == Kind.REFERENCE) {
      Derivation token = tokens.get(at);
      return token.name().equals(symbol.text())
          ? Optional.of(from.to(at + 1, token))
          : Optional.empty();
    }
    int end = Math.min(at + (tokens.isEmpty() ? symbol.text().length() : 1), items.size());
    return String.join("", items.subList(at, end)).equals(symbol.text())
        ? Optional.of(from.to(end))
        : Optional.empty();
  }
}
