package dev.plumbline.manifest.io;

import java.util.List;
import java.util.Locale;

/** What a user can ask for. A {@link Phrase} names one, and each front spells its command. */
public enum Operation {
  IMPORT,
  RENUMBER,
  SCAFFOLD,
  CHECK,
  UPDATE_GAPS;

  /** The operation with its options, as a part of a phrase. */
  public record Call(Operation operation, List<Option.Given> options) {
    @Override
    public String toString() {
      return operation.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  public Call with(Option.Given... options) {
    return new Call(this, List.of(options));
  }
}
