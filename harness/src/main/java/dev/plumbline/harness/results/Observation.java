package dev.plumbline.harness.results;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a suite saw of one failure, without the names and numbers of its case. Failures that are
 * alike in this are one cause.
 *
 * @param stage the step of the target's work in which it went wrong
 * @param where where what was due and what came first differ. If it is empty, nothing is known but
 *     the requirement that the test cites.
 * @param needs the features of the input without which the failure goes
 */
public record Observation(
    String stage, String due, String came, String where, List<String> needs, Harm harm) {
  public Observation {
    needs = List.copyOf(needs);
  }

  /** The form in which a test hands it to the engine, which may have another class loader. */
  public List<String> texts() {
    return Stream.concat(Stream.of(harm.name(), stage, due, came, where), needs.stream()).toList();
  }

  public static @Nullable Observation of(List<String> texts) {
    return texts.isEmpty()
        ? null
        : new Observation(
            texts.get(1),
            texts.get(2),
            texts.get(3),
            texts.get(4),
            texts.subList(5, texts.size()),
            Harm.valueOf(texts.get(0)));
  }

  public Observation withTexts(UnaryOperator<String> change) {
    return new Observation(
        stage,
        change.apply(due),
        change.apply(came),
        change.apply(where),
        needs.stream().map(change).toList(),
        harm);
  }

  /** What a failure does to the target's users, worst first. */
  public enum Harm {
    CRASH,
    WRONG_DATA,
    REFUSES_VALID,
    ACCEPTS_INVALID,
    OTHER;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
