package dev.plumbline.manifest.source;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Prose as every importer hands it on: one line, no markup, code between backticks. It remembers
 * the source line of each word, and where its paragraphs start if it was joined from several.
 */
final class Text {
  private final String words;
  private final Place start;
  private final NavigableMap<Integer, Integer> lines;
  private final List<Integer> breaks;

  private Text(Builder built) {
    this.words = built.words.toString();
    this.lines = built.lines;
    this.breaks = built.breaks;
    this.start =
        lines.isEmpty()
            ? built.start
            : new Place(built.start.file(), lines.firstEntry().getValue());
  }

  /** The line breaks in the raw text are those of the source. */
  static Text of(String raw, Place start) {
    return new Builder(start).append(raw, start.line()).build();
  }

  /** As one text that keeps its paragraphs apart. */
  static Text join(List<Text> paragraphs, String separator, Place start) {
    Builder joined = new Builder(start);
    for (int i = 0; i < paragraphs.size(); i++) {
      Text paragraph = paragraphs.get(i);
      joined.append(i == 0 ? "" : separator).newParagraph().append(paragraph);
      paragraph.breaks.forEach(
          at -> joined.breaks.add(joined.words.length() - paragraph.words.length() + at));
    }
    return joined.build();
  }

  String words() {
    return words;
  }

  boolean isEmpty() {
    return words.isEmpty();
  }

  /** The offsets at which a paragraph starts, in order. */
  List<Integer> breaks() {
    return breaks;
  }

  Place place() {
    return start;
  }

  Place placeAt(int offset) {
    Map.Entry<Integer, Integer> line = lines.floorEntry(offset);
    return line == null ? start : new Place(start.file(), line.getValue());
  }

  Passage passage() {
    return new Passage(words, start);
  }

  Text part(int from, int to) {
    return new Builder(placeAt(from)).append(this, from, to).build();
  }

  Text replace(Pattern pattern, Function<MatchResult, String> replacement) {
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
  static final class Builder {
    private final StringBuilder words = new StringBuilder();
    private final NavigableMap<Integer, Integer> lines = new TreeMap<>();
    private final List<Integer> breaks = new ArrayList<>();
    private final Place start;
    private int lastLine = -1;
    private boolean space;
    private boolean newParagraph;

    Builder(Place start) {
      this.start = start;
    }

    boolean isEmpty() {
      return words.isEmpty();
    }

    /** Adds words that stand on no line of their own. */
    Builder append(String raw) {
      return append(raw, lastLine < 0 ? start.line() : lastLine);
    }

    Builder append(String raw, int firstLine) {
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

    Builder append(Text text) {
      return append(text, 0, text.words.length());
    }

    Builder newParagraph() {
      newParagraph = !isEmpty();
      return this;
    }

    Text build() {
      return new Text(this);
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
