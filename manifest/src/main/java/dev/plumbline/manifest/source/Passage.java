package dev.plumbline.manifest.source;

import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Text;

/**
 * Words of a spec, and where they stand in its source.
 *
 * @param text with no markup; prose is on one line, with code between backticks
 */
public record Passage(String text, Place place) {
  static Passage of(Text text) {
    return new Passage(text.words(), text.place());
  }
}
