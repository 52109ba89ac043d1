package dev.plumbline.manifest.source.blocks;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A heading of any format.
 *
 * @param level smaller for outer headings; levels may be skipped
 * @param number null while it has none, and for a heading that is no section
 * @param informative whether its markup says that what it heads is not normative
 */
public record Heading(
    int level,
    @Nullable String number,
    String title,
    @Nullable String anchor,
    Place place,
    List<String> aliases,
    boolean informative)
    implements Block {

  public Heading(
      int level, @Nullable String number, String title, @Nullable String anchor, Place place) {
    this(level, number, title, anchor, place, List.of(), false);
  }

  /** Stands for the heading of front or back matter, which may have none. */
  public static Heading ofEditorial(int level, Place place) {
    return new Heading(level, null, "Table of Contents", null, place);
  }

  public Heading numbered(@Nullable String otherNumber, String otherTitle) {
    return new Heading(level, otherNumber, otherTitle, anchor, place, aliases, informative);
  }

  public Heading withAliases(List<String> others) {
    return new Heading(level, number, title, anchor, place, others, informative);
  }

  public Heading asInformative() {
    return new Heading(level, number, title, anchor, place, aliases, true);
  }

  public boolean showsNumber() {
    return number != null || HeadingNumbers.startsWithNumber(title);
  }
}
