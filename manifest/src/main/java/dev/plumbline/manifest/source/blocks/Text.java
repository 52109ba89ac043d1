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
  private final String words;
  private final Place start;
  private final NavigableMap<Integer, Integer> lines;
  private final List<Integer> breaks;

  private final @Nullable Text whole;
  private final int offset;

  private Text(Builder built, @Nullable Text whole, int offset) {
    this.whole = whole;
    this.offset = offset;
    this.words = built.words.toString();
    this.lines = built.lines;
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

  public Text part(int from, int to) {
    int space = words.startsWith(" ", from) ? 1 : 0;
    return new Text(new Builder(placeAt(from)).append(this, from, to), this, from + space);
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
    private int lastLine = -1;
    private boolean space;
    private boolean newParagraph;

    public Builder(Place start) {
      this.start = start;
    }

    public boolean isEmpty() {
      return words.isEmpty();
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
      return new Text(this, null, 0);
    }

    private Builder append(Text text, int from, int to) {
      int at = from;
      while (at < to) {
        Integer nextLine = text.lines.higherKey(at);
        int end = nextLine == null ? to : Math.min(to, nextLine);
        append(text.words.substring(at, end), text.placeAt(at).line());
        at = end;
      }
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
      words.append(c);
      lastLine = line;
      space = false;
      newParagraph = false;
    }
  }
}
