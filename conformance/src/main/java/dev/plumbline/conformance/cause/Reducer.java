package dev.plumbline.conformance.cause;

import static dev.plumbline.conformance.reading.Kind.ARGUMENTS;
import static dev.plumbline.conformance.reading.Kind.FIELD;

import dev.plumbline.conformance.reading.Breach;
import dev.plumbline.conformance.reading.Input;
import dev.plumbline.conformance.reading.Part;
import dev.plumbline.conformance.target.Request;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Cuts a failing input down to a smallest one that still fails. */
final class Reducer {
  private static final Comparator<Weighed> LIGHTER_FIRST =
      Comparator.comparingLong(Weighed::count).thenComparingInt(Weighed::length);

  private final Predicate<Input> stillFails;
  private Weighed best;

  private record Weighed(Input input, Set<Feature> features) {
    static Weighed of(Input input) {
      return new Weighed(input, Feature.allIn(input));
    }

    long count() {
      return features.stream().filter(it -> it.rank() != Feature.Rank.BASIC).count();
    }

    int length() {
      return input.request.members().values().toString().length();
    }
  }

  private Reducer(Input start, Predicate<Input> stillFails) {
    this.stillFails = stillFails;
    this.best = Weighed.of(start);
  }

  /** No input is tried that breaks a rule which the first does not break. */
  static Input smallest(Input start, Predicate<Input> stillFails) {
    Reducer reducer = new Reducer(start, stillFails);
    Optional<String> broken = start.breach().map(Breach::rule);
    Set<Request> tried = new HashSet<>(List.of(start.request));
    boolean gained = true;
    while (gained) {
      gained = false;
      List<Supplier<Input>> cuts = Cuts.of(reducer.best.input);
      for (int index = 0; index < cuts.size(); index++) {
        Input cut = cuts.get(index).get();
        if (tried.add(cut.request) && reducer.takes(cut, broken)) {
          gained = true;
          // The cuts before this one have just been in vain.
          cuts = Cuts.of(cut);
          index--;
        }
      }
    }
    return reducer.best.input;
  }

  private boolean takes(Input cut, Optional<String> broken) {
    if (!cut.isReadable()) {
      return false;
    }
    Weighed next = Weighed.of(cut);
    boolean isTaken =
        LIGHTER_FIRST.compare(next, best) < 0
            // Else it could slip from one flaw to another.
            && next.features.stream()
                .allMatch(it -> it.rank() != Feature.Rank.RARE || best.features.contains(it))
            && cut.breach().filter(it -> !broken.equals(Optional.of(it.rule()))).isEmpty()
            && keepsFieldsMergeable(cut)
            && stillFails.test(cut);
    best = isTaken ? next : best;
    return isTaken;
  }

  /**
   * Whether rival fields can be merged is not worked out, so they may only go, or stay as they are.
   */
  private boolean keepsFieldsMergeable(Input cut) {
    return !cut.hasSchema()
        || Selections.rivalry(cut).isEmpty()
        || (Selections.rivalry(best.input).isPresent()
            && fieldsOf(best.input).containsAll(fieldsOf(cut)));
  }

  private static List<String> fieldsOf(Input input) {
    return input.document.parts(FIELD).map(field -> placeOf(field, input)).toList();
  }

  private static String placeOf(Part field, Input input) {
    return String.join(
        " ",
        field.within(FIELD).map(outer -> placeOf(outer, input)).orElse(""),
        input.schema.scopeOf(field),
        field.responseName(),
        field.name(),
        Selections.textOf(field.items(ARGUMENTS)).replaceAll("[ ,]", ""),
        input.schema.definitionOf(field).map(it -> it.type().text()).orElse(""));
  }
}
