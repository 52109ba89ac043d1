package dev.plumbline.manifest.source.blocks;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Phrase;

/** A line of a source file, counted from 1. */
public record Place(String file, int line) {

  public InputException error(String problem, String cure) {
    return new InputException(file, line, problem, cure);
  }

  /** For a cure that names an option. */
  public InputException error(String problem, Phrase cure) {
    return new InputException(toString(), problem, cure);
  }

  @Override
  public String toString() {
    return file + ":" + line;
  }
}
