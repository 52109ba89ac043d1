package dev.plumbline.manifest;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A number such as 5.3 or A.1. The order is the reader's: 2, 2.9, 2.10, 10, A, Z, AA. */
@API(status = STABLE, since = "0.1.0")
public final class SectionNumber implements Comparable<SectionNumber> {
  private static final Pattern FORM =
      Pattern.compile(
          "\\h*+§?\\h*+((?:\\d{1,9}|[A-Za-z]{1,2})(?:\\.(?:\\d{1,9}|[A-Za-z]{1,2})){0,15})\\.?\\h*+");

  private final List<String> parts;
  private final String text;

  private SectionNumber(List<String> parts) {
    this.parts = List.copyOf(parts);
    this.text = String.join(".", parts);
  }

  /**
   * Reads {@code 5.3}, {@code §5.3}, {@code 5.3.} or {@code A.1}.
   *
   * @throws IllegalArgumentException if the text is none of these
   */
  public static SectionNumber parse(String text) {
    Optional<SectionNumber> number = tryParse(text);
    if (number.isEmpty()) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a section number. Write it like 5.3 or A.1.");
    }
    return number.get();
  }

  @API(status = INTERNAL)
  public static Optional<SectionNumber> tryParse(String text) {
    var match = FORM.matcher(text.strip());
    if (!match.matches()) {
      return Optional.empty();
    }
    List<String> parts = new ArrayList<>();
    for (String part : match.group(1).split("\\.", -1)) {
      parts.add(isLetter(part) ? part.toUpperCase(Locale.ROOT) : Integer.valueOf(part).toString());
    }
    return Optional.of(new SectionNumber(parts));
  }

  @API(status = INTERNAL)
  public List<String> parts() {
    return parts;
  }

  /** 1 for a chapter. */
  @API(status = INTERNAL)
  public int depth() {
    return parts.size();
  }

  @API(status = INTERNAL)
  public SectionNumber chapter() {
    return prefix(1);
  }

  @API(status = INTERNAL)
  public Optional<SectionNumber> parent() {
    return depth() == 1 ? Optional.empty() : Optional.of(prefix(depth() - 1));
  }

  /** For 5.3.3: 5 and 5.3. */
  @API(status = INTERNAL)
  public List<SectionNumber> ancestors() {
    return lineage().subList(0, depth() - 1);
  }

  /** For 5.3.3: 5, 5.3 and 5.3.3. */
  @API(status = INTERNAL)
  public List<SectionNumber> lineage() {
    List<SectionNumber> lineage = new ArrayList<>();
    for (int length = 1; length <= depth(); length++) {
      lineage.add(prefix(length));
    }
    return List.copyOf(lineage);
  }

  /** Whether the other is this section or lies below it. 2.1 does not contain 2.10. */
  public boolean contains(SectionNumber other) {
    return other.text.startsWith(text)
        && (other.text.length() == text.length() || other.text.charAt(text.length()) == '.');
  }

  @Override
  public int compareTo(SectionNumber other) {
    for (int i = 0; i < Math.min(depth(), other.depth()); i++) {
      int order = compareParts(parts.get(i), other.parts.get(i));
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(depth(), other.depth());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SectionNumber number && text.equals(number.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }

  private SectionNumber prefix(int length) {
    return length == depth() ? this : new SectionNumber(parts.subList(0, length));
  }

  private static int compareParts(String a, String b) {
    if (isLetter(a) != isLetter(b)) {
      return isLetter(a) ? 1 : -1;
    }
    return a.length() == b.length() ? a.compareTo(b) : Integer.compare(a.length(), b.length());
  }

  private static boolean isLetter(String part) {
    return part.charAt(0) > '9';
  }
}
