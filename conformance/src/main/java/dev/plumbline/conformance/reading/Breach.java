package dev.plumbline.conformance.reading;

import org.jspecify.annotations.Nullable;

/**
 * What makes an input invalid.
 *
 * @param rule what every input has that breaks the rule, such as "a field that its type lacks"
 * @param detail the same, said of this input
 * @param homes the sections that state the rule, parted by spaces
 * @param example the plainest document that breaks the rule, given {@link RequestRules#SCHEMA}
 */
public record Breach(String rule, String detail, String homes, @Nullable String example) {
  static Breach of(String rule) {
    return new Breach(rule, rule, "", null);
  }

  static Breach of(String rule, String homes, String example) {
    return new Breach(rule, rule, homes, example);
  }

  Breach in(String moreExactly) {
    return new Breach(rule, moreExactly, homes, example);
  }

  /** Ends the reading of a text that breaks the grammar. */
  static final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Breach breach;
    transient @Nullable Part place;

    Unreadable(Breach breach) {
      super(breach.detail(), null, false, false);
      this.breach = breach;
    }
  }
}
