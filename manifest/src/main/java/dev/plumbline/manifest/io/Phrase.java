package dev.plumbline.manifest.io;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Words for the user, in parts. A part that is an {@link Option} or a path is left to the front to
 * spell, so that no front has to rewrite another's text.
 */
public record Phrase(List<Object> parts) {
  public Phrase {
    parts = List.copyOf(parts);
  }

  /** As in {@code Phrase.of("Name its format with ", Option.FORMAT)}. */
  public static Phrase of(Object... parts) {
    return new Phrase(List.of(parts));
  }

  /** The function gets each part that is not itself a phrase. */
  public String spelled(Function<Object, String> spelling) {
    return parts.stream()
        .map(part -> part instanceof Phrase inner ? inner.spelled(spelling) : spelling.apply(part))
        .collect(Collectors.joining());
  }

  @Override
  public String toString() {
    return spelled(String::valueOf);
  }
}
