package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Prose;
import dev.plumbline.manifest.source.blocks.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/**
 * The safety net under the importers. It counts the key words in capitals in the raw source, and
 * finds those that reached no block, whatever markup hid them.
 */
final class UnseenKeyWords {
  // Some parsers give only the line at which a block starts.
  private static final int SLACK = 200;

  private final Map<String, NavigableMap<Integer, Deque<String>>> written = new LinkedHashMap<>();
  private final List<Place> seen = new ArrayList<>();

  /** Lines of a file, from the given one on. */
  void expect(String source, Place start) {
    NavigableMap<Integer, Deque<String>> lines =
        written.computeIfAbsent(start.file(), file -> new TreeMap<>());
    Text text = Text.of(source, start);
    Matcher word = Prose.KEY_WORD.matcher(text.words());
    while (word.find()) {
      lines
          .computeIfAbsent(text.placeAt(word.start()).line(), n -> new ArrayDeque<>())
          .add(word.group());
    }
  }

  void see(Block block) {
    Block whole = block instanceof Block.Sample sample ? sample.code() : block;
    List<Text> texts =
        whole instanceof Block.Code code
            ? List.of(Text.of(code.code(), code.place()))
            : block.texts();
    for (Text text : texts) {
      Prose.KEY_WORD
          .matcher(text.words())
          .results()
          .forEach(at -> seen.add(text.placeAt(at.start())));
    }
  }

  Findings findings() {
    Findings findings = new Findings();
    seen.removeIf(place -> cancel(place, 0));
    seen.removeIf(place -> cancel(place, SLACK));
    written.forEach(
        (file, lines) ->
            lines.forEach(
                (line, words) -> {
                  for (String word : words) {
                    KeyWords.Hit hit =
                        new KeyWords.Hit(
                            0, word, Level.MUST, KeyWords.Form.CAPITALS, Omission.UNSEEN);
                    findings.account(Text.of(word, new Place(file, line)), List.of(hit));
                  }
                }));
    return findings;
  }

  private boolean cancel(Place place, int slack) {
    NavigableMap<Integer, Deque<String>> lines = written.get(place.file());
    if (lines == null) {
      return false;
    }
    Optional<Integer> nearest =
        Stream.of(lines.ceilingKey(place.line()), lines.floorKey(place.line()))
            .filter(line -> line != null && Math.abs(line - place.line()) <= slack)
            .min(Comparator.comparing(line -> Math.abs(line - place.line())));
    nearest.ifPresent(
        line ->
            lines.computeIfPresent(
                line,
                (unused, words) -> {
                  words.pop();
                  return words.isEmpty() ? null : words;
                }));
    return nearest.isPresent();
  }
}
