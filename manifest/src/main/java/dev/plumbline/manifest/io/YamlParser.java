package dev.plumbline.manifest.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.LoadSettingsBuilder;
import org.snakeyaml.engine.v2.comments.CommentType;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.Scanner;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.tokens.CommentToken;

/** Builds nodes straight from parser events, which skips the library's typing of scalars. */
final class YamlParser {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_VALUES = 1_000_000;

  private record Anchored(YamlNode node, int values) {}

  private final String file;
  private final Parser events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;

  private YamlParser(String text, String file) {
    LoadSettings settings = settings(text).build();
    this.file = file;
    this.events = new ParserImpl(settings, new StreamReader(settings, text));
  }

  static YamlNode parse(String text, String file) {
    requireMerged(text, file);
    requireWhole(text, file);
    try {
      return new YamlParser(text, file).document();
    } catch (MarkedYamlEngineException e) {
      throw malformed(e, text, file);
    } catch (ReaderException e) {
      throw new InputException(
          file,
          TextFiles.lineAt(text, text.indexOf(e.getCodePoint())),
          String.format("YAML does not allow the character U+%04X", e.getCodePoint()),
          "Remove it");
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new InputException(file, "not valid YAML: " + e.getMessage(), "Mend the file");
    }
  }

  static SortedMap<Integer, String> comments(String text) {
    LoadSettings settings = settings(text).setParseComments(true).build();
    Scanner tokens = new ScannerImpl(settings, new StreamReader(settings, text));
    SortedMap<Integer, String> comments = new TreeMap<>();
    while (tokens.hasNext()) {
      if (tokens.next() instanceof CommentToken comment
          && comment.getCommentType() != CommentType.BLANK_LINE) {
        comments.put(line(comment.getStartMark()), "#" + comment.getValue().stripTrailing());
      }
    }
    return comments;
  }

  // The library copies its whole window at each refill, which is quadratic for a long scalar.
  private static LoadSettingsBuilder settings(String text) {
    return LoadSettings.builder()
        .setBufferSize(text.length() + 1)
        .setCodePointLimit(Integer.MAX_VALUE);
  }

  private static void requireMerged(String text, String file) {
    for (String marker : List.of("<<<<<<<", "=======", ">>>>>>>")) {
      if (hasLine(text, marker)) {
        throw new InputException(
            file,
            TextFiles.lineAt(text, text.startsWith(marker) ? 0 : text.indexOf("\n" + marker) + 1),
            "this is the marker of a merge conflict",
            "Keep the lines that you want, and remove the markers");
      }
    }
  }

  private static void requireWhole(String text, String file) {
    if (hasLine(text, YamlText.OPENING) && !hasLine(text, YamlText.CLOSING)) {
      throw new InputException(
          file,
          TextFiles.lineAt(text, text.length() - 1),
          "the file is cut off: its closing comment is missing",
          "Restore the file or, if it is whole, end it with the line \"" + YamlText.CLOSING + "\"");
    }
  }

  private static boolean hasLine(String text, String start) {
    return text.startsWith(start) || text.contains("\n" + start);
  }

  private static InputException malformed(MarkedYamlEngineException e, String text, String file) {
    int pasted = text.indexOf(":\u00A0");
    if (pasted >= 0 && TextFiles.lineAt(text, pasted) <= line(e.getProblemMark())) {
      return new InputException(
          file,
          TextFiles.lineAt(text, pasted),
          "a no-break space follows the colon",
          "Replace it with a plain space");
    }
    int line = line(e.getProblemMark());
    int start = e.getContextMark().isPresent() ? line(e.getContextMark()) : line;
    String context = start == line ? "" : " (" + e.getContext() + " from line " + start + ")";
    return new InputException(
        file,
        line,
        "not valid YAML: " + e.getProblem() + context,
        "Indent with spaces, close each quote and bracket, and quote text that holds \": \"");
  }

  private YamlNode document() {
    events.next();
    if (events.checkEvent(Event.ID.StreamEnd)) {
      throw new InputException(file, 1, "the file is empty", "Restore it, or write it anew");
    }
    events.next();
    YamlNode root = node("the file", nextLine(), 0);
    events.next();
    if (!events.checkEvent(Event.ID.StreamEnd)) {
      throw new InputException(
          file, nextLine(), "a second YAML document starts here", "Keep one document in a file");
    }
    return root;
  }

  private YamlNode node(String name, int line, int depth) {
    if (depth > MAX_DEPTH) {
      throw new InputException(
          file, line, "nested deeper than the limit of " + MAX_DEPTH, "Check the brackets");
    }
    NodeEvent event = (NodeEvent) events.next();
    if (event instanceof AliasEvent alias) {
      return repeat(alias.getAlias().getValue(), name, line);
    }
    int before = values;
    count(1, line);
    YamlNode node;
    if (event instanceof ScalarEvent scalar) {
      node = new YamlNode(file, line, name, scalar.getValue(), null, null);
    } else if (event.getEventId() == Event.ID.SequenceStart) {
      node = new YamlNode(file, line, name, null, items(depth), null);
    } else {
      node = new YamlNode(file, line, name, null, null, entries(depth));
    }
    if (event.getAnchor().isPresent()) {
      anchors.put(event.getAnchor().get().getValue(), new Anchored(node, values - before));
    }
    return node;
  }

  private List<YamlNode> items(int depth) {
    List<YamlNode> items = new ArrayList<>();
    while (!events.checkEvent(Event.ID.SequenceEnd)) {
      items.add(node("this item", nextLine(), depth + 1));
    }
    events.next();
    return items;
  }

  private Map<String, YamlNode> entries(int depth) {
    Map<String, YamlNode> entries = new LinkedHashMap<>();
    while (!events.checkEvent(Event.ID.MappingEnd)) {
      YamlNode key = node("a key", nextLine(), depth + 1);
      String name = '"' + key.text() + '"';
      YamlNode first = entries.put(key.text(), node(name, key.line(), depth + 1));
      if (first != null) {
        throw key.error(
            "the key " + name + " is already on line " + first.line(),
            "Remove one, or put \"- \" before this one if it starts a new item");
      }
    }
    events.next();
    return entries;
  }

  private YamlNode repeat(String anchor, String name, int line) {
    Anchored anchored = anchors.get(anchor);
    if (anchored == null) {
      throw new InputException(
          file, line, "*" + anchor + " names no earlier value", "If it is text, put it in quotes");
    }
    count(anchored.values(), line);
    return anchored.node().at(line, name);
  }

  private void count(int more, int line) {
    values += more;
    if (values > MAX_VALUES) {
      throw new InputException(
          file,
          line,
          "more values than the limit of " + MAX_VALUES + ", with aliases expanded",
          "Split the file, or use fewer aliases");
    }
  }

  private int nextLine() {
    return line(events.peekEvent().getStartMark());
  }

  private static int line(Optional<Mark> mark) {
    return mark.isPresent() ? mark.get().getLine() + 1 : 1;
  }
}
