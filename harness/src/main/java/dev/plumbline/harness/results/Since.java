package dev.plumbline.harness.results;

import dev.plumbline.manifest.Spec;

/** Says since which edition something holds. */
public final class Since {
  private Since() {}

  /** Nothing is known of the editions before the suite's first, so that one says "at least". */
  public static String of(Spec spec, String editionId) {
    String name = editionId.replaceFirst("^(\\p{Lu}\\p{Ll}+)(\\d{4})$", "$1 $2");
    return (spec.editions().indexOf(editionId) == 0 ? "at least " : "")
        + "since the edition "
        + name;
  }
}
