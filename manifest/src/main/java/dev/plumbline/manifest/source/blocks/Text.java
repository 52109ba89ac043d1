package dev.plumbline.manifest.source.blocks;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Prose as every importer hands it on: one line, no markup, code between backticks. It remembers
 * the source line of each word, and where its paragraphs start if it was joined from several.
 */
public final class Text {
  /** A stretch of a text that lies in one marked element, or in none. */
  public record Run(Text text, @Nullable Marked marked) {}

  private final String words;
  private final NavigableMap<Integer, @Nullable Marked> marks;
  private final Place start;
  private final NavigableMap<Integer, Integer> lines;
  private final List<Integer> breaks;

  private final @Nullable Text whole;
  private final int offset;
  private final @Nullable String drawing;

  private Text(Builder built, @Nullable Text whole, int offset, @Nullable String drawing) {
    this.drawing = drawing;
    this.whole = whole;
    this.offset = offset;
    this.words = built.words.toString();
    this.lines = built.lines;
    this.marks = built.marks;
    this.breaks = built.breaks;
    this.start =
        lines.isEmpty()
            ? built.start
            : new Place(built.start.file(), lines.firstEntry().getValue());
  }

  /** The line breaks in the raw text are those of the source. */
  public static Text of(String raw, Place start) {
    return new Builder(start).append(raw, start.line()).build();
  }

  /** As one text that keeps its paragraphs apart. */
  public static Text join(List<Text> paragraphs, String separator, Place start) {
    Builder joined = new Builder(start);
    for (int i = 0; i < paragraphs.size(); i++) {
      Text paragraph = paragraphs.get(i);
      joined.append(i == 0 ? "" : separator).newParagraph().append(paragraph);
      paragraph.breaks.forEach(
          at -> joined.breaks.add(joined.words.length() - paragraph.words.length() + at));
    }
    return joined.build();
  }

  public String words() {
    return words;
  }

  public boolean isEmpty() {
    return words.isEmpty();
  }

  /** The offsets at which a paragraph starts, in order. */
  public List<Integer> breaks() {
    return breaks;
  }

  public Place place() {
    return start;
  }

  public Place placeAt(int offset) {
    Map.Entry<Integer, Integer> line = lines.floorEntry(offset);
    return line == null ? start : new Place(start.file(), line.getValue());
  }

  /** The part that stands on each line of the source. */
  public List<Text> lines() {
    List<Text> parts = new ArrayList<>();
    for (int from : lines.keySet()) {
      parts.add(part(from, Objects.requireNonNullElse(lines.higherKey(from), words.length())));
    }
    return parts;
  }

  public List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    int from = 0;
    while (from < words.length()) {
      int to = Objects.requireNonNullElse(marks.higherKey(from), words.length());
      runs.add(new Run(part(from, to), markedAt(from)));
      from = to;
    }
    return runs;
  }

  /** The same text inside a marked element. */
  public Text in(@Nullable Marked outer) {
    if (outer == null) {
      return this;
    }
    Builder inside = new Builder(start).in(outer).append(this);
    inside.breaks.addAll(breaks);
    return inside.build();
  }

  private @Nullable Marked markedAt(int offset) {
    Integer from = marks.floorKey(offset);
    return from == null ? null : marks.get(from);
  }

  public Text part(int from, int to) {
    int space = words.startsWith(" ", from) ? 1 : 0;
    return new Text(new Builder(placeAt(from)).append(this, from, to), this, from + space, null);
  }

  /** The same words, and the lines that show them as a figure or a table in plain text. */
  public Text drawnAs(String figure) {
    return new Text(new Builder(start).append(this), null, 0, figure);
  }

  public @Nullable String drawing() {
    return drawing;
  }

  /** The text that this is a part of, or else itself. */
  public Text whole() {
    return whole == null ? this : whole;
  }

  /** Where this starts in its {@link #whole}. */
  public int offset() {
    return offset;
  }

  public Text replace(Pattern pattern, Function<MatchResult, String> replacement) {
    Builder replaced = new Builder(start);
    Matcher match = pattern.matcher(words);
    int at = 0;
    while (match.find()) {
      replaced.append(this, at, match.start());
      replaced.append(replacement.apply(match), placeAt(match.start()).line());
      at = match.end();
    }
    return replaced.append(this, at, words.length()).build();
  }

  /** Collapses white space as it goes. */
  public static final class Builder {
    private final StringBuilder words = new StringBuilder();
    private final NavigableMap<Integer, Integer> lines = new TreeMap<>();
    private final List<Integer> breaks = new ArrayList<>();
    private final Place start;
    private final NavigableMap<Integer, @Nullable Marked> marks = new TreeMap<>();
    private @Nullable Marked marked;
    private @Nullable Marked lastMarked;
    private int lastLine = -1;
    private boolean space;
    private boolean newParagraph;

    public Builder(Place start) {
      this.start = start;
    }

    public boolean isEmpty() {
      return words.isEmpty();
    }

    /** What is appended from now on lies in this element. */
    public Builder in(@Nullable Marked element) {
      marked = element;
      return this;
    }

    /** Adds words that stand on no line of their own. */
    public Builder append(String raw) {
      return append(raw, lastLine < 0 ? start.line() : lastLine);
    }

    public Builder append(String raw, int firstLine) {
      int line = firstLine;
      for (char c : Normalizer.normalize(raw, Normalizer.Form.NFC).toCharArray()) {
        if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
          space = true;
          line += c == '\n' ? 1 : 0;
        } else {
          add(c, line);
        }
      }
      return this;
    }

    public Builder append(Text text) {
      return append(text, 0, text.words.length());
    }

    public Builder newParagraph() {
      newParagraph = !isEmpty();
      return this;
    }

    public Text build() {
      return new Text(this, null, 0, null);
    }

    private Builder append(Text text, int from, int to) {
      Marked outer = marked;
      int at = from;
      while (at < to) {
        int nextLine = Objects.requireNonNullElse(text.lines.higherKey(at), to);
        int nextMark = Objects.requireNonNullElse(text.marks.higherKey(at), to);
        int end = Math.min(to, Math.min(nextLine, nextMark));
        Marked inner = text.markedAt(at);
        in(inner == null ? outer : inner)
            .append(text.words.substring(at, end), text.placeAt(at).line());
        at = end;
      }
      marked = outer;
      return this;
    }

    private void add(char c, int line) {
      if (space && !isEmpty()) {
        words.append(' ');
      }
      if (newParagraph) {
        breaks.add(words.length());
      }
      if (line != lastLine) {
        lines.put(words.length(), line);
      }
      if (!Objects.equals(marked, lastMarked)) {
        marks.put(words.length(), marked);
        lastMarked = marked;
      }
      words.append(c);
      lastLine = line;
      space = false;
      newParagraph = false;
    }
  }
}
