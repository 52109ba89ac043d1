package dev.plumbline.conformance.expect;

import dev.plumbline.conformance.verdict.JsonValues;
import dev.plumbline.conformance.verdict.Twins;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A stretch of a source, both ends included, in lines and columns from 1. */
record Span(Place first, Place last) {
  private static final Pattern LINE_TERMINATOR = Pattern.compile("\r\n|\r|\n");

  record Place(int line, int column) {
    private static final Comparator<Place> ORDER =
        Comparator.comparingInt(Place::line).thenComparingInt(Place::column);

    @Override
    public String toString() {
      return line + ":" + column;
    }
  }

  static Span of(String source, String snippet) {
    int start = Twins.onlyIndexOf(source, snippet);
    return new Span(place(source, start), place(source, start + snippet.length() - 1));
  }

  private static Place place(String source, int offset) {
    String[] lines = LINE_TERMINATOR.split(source.substring(0, offset), -1);
    String last = lines[lines.length - 1];
    return new Place(lines.length, last.codePointCount(0, last.length()) + 1);
  }

  boolean holdsAPlaceOf(List<Map<?, ?>> errors) {
    return errors.stream().flatMap(error -> placesOf(error).stream()).anyMatch(this::contains);
  }

  static List<Place> placesOf(Map<?, ?> error) {
    return JsonValues.objects(error.get("locations")).stream()
        .map(at -> new Place(coordinate(at, "line"), coordinate(at, "column")))
        .toList();
  }

  private static int coordinate(Map<?, ?> location, String name) {
    return location.get(name) instanceof Number number ? number.intValue() : -1;
  }

  private boolean contains(Place place) {
    return Place.ORDER.compare(first, place) <= 0 && Place.ORDER.compare(place, last) <= 0;
  }

  @Override
  public String toString() {
    return first.equals(last) ? first.toString() : first + " to " + last;
  }
}
