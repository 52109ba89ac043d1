package dev.plumbline.manifest.source;

import dev.plumbline.manifest.source.blocks.Omission;
import java.nio.file.Path;
import java.util.List;

/**
 * What became of each key word that the importer saw outside code.
 *
 * @param taken how many are part of a requirement
 */
public record KeyWordAccount(int taken, List<LeftOut> leftOut) {

  /**
   * A key word that is part of no requirement.
   *
   * @param reason completes "left out, because", as in "it is in a note"
   */
  public record LeftOut(String word, String reason, Passage sentence) {
    /** Whether it would count, did the spec not say that only capitals do. */
    public boolean isLowerCase() {
      return reason.equals(Omission.LOWER_CASE.reason());
    }

    @Override
    public String toString() {
      return sentence.place() + ": " + word + " is left out, because " + reason + ".";
    }
  }

  public KeyWordAccount {
    leftOut = List.copyOf(leftOut);
  }

  public int seen() {
    return taken + leftOut.size();
  }

  /** How many are in files that were not read, other than a README and the like. */
  public long unread() {
    return leftOut.stream()
        .filter(word -> word.reason().equals(Omission.UNREAD.reason()))
        .filter(word -> !Chapters.isAbout(Path.of(word.sentence().place().file())))
        .count();
  }

  @Override
  public String toString() {
    long lowerCase = leftOut.stream().filter(LeftOut::isLowerCase).count();
    String counts =
        "Key words: " + seen() + " seen, " + taken + " taken, " + leftOut.size() + " left out";
    return lowerCase == 0
        ? counts + "."
        : counts
            + " ("
            + lowerCase
            + " in lower case, as this spec says that only capitals count).";
  }
}
