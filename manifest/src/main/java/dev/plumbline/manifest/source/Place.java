package dev.plumbline.manifest.source;

import dev.plumbline.manifest.io.InputException;

/** A line of a source file, counted from 1. */
public record Place(String file, int line) {

  public InputException error(String problem, String cure) {
    return new InputException(file, line, problem, cure);
  }

  @Override
  public String toString() {
    return file + ":" + line;
  }
}
