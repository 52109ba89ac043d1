package dev.plumbline.conformance.anyschema;

import dev.plumbline.conformance.verdict.Twins;
import java.util.function.BiConsumer;

/** An invalid input. Nothing is sent until it has its valid twin, which may have to go first. */
public final class Refusal {
  private final String invalid;
  private final BiConsumer<String, String> judge;

  Refusal(String invalid, BiConsumer<String, String> judge) {
    this.invalid = invalid;
    this.judge = judge;
  }

  /** Replacing the one occurrence of {@code wrong} gives the valid twin. */
  public void fixedBy(String wrong, String right) {
    unlike(Twins.fixed(invalid, wrong, right));
  }

  public void unlike(String validTwin) {
    judge.accept(invalid, validTwin);
  }
}
