package dev.plumbline.harness.results;

/** So many out of so many. */
public record Ratio(int count, int total) {
  static final Ratio NONE = new Ratio(0, 0);

  static Ratio one(boolean counts) {
    return new Ratio(counts ? 1 : 0, 1);
  }

  public Ratio plus(Ratio other) {
    return new Ratio(count + other.count, total + other.total);
  }

  /** Such as {@code 99.9%}, rounded down so that only all is 100%. Of nothing it is {@code n/a}. */
  public String percent() {
    if (total == 0) {
      return "n/a";
    }
    long tenths = 1000L * count / total;
    return tenths / 10 + (count == total || count == 0 ? "" : "." + tenths % 10) + "%";
  }
}
