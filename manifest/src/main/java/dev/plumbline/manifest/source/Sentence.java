package dev.plumbline.manifest.source;

import dev.plumbline.manifest.source.blocks.Asides;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Prose;
import dev.plumbline.manifest.source.blocks.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A sentence, or all the sentences of a note.
 *
 * @param note why its key words do not count, or null if it is no note
 */
record Sentence(Text text, @Nullable Omission note) {
  private static final Pattern END =
      Pattern.compile(
          "(?=[.!?])(?<!\\b(?i:e\\.g|i\\.e|vs|cf|sec|fig|no|al))[.!?][\"')”]{0,3} (?!\\p{Ll})");

  /** A note ends with its paragraph, or with the bracket that it opened. */
  static List<Sentence> in(Text text) {
    String masked = Prose.maskCode(text.words());
    NavigableSet<Integer> paragraphs = new TreeSet<>(text.breaks());
    paragraphs.addAll(List.of(0, masked.length()));
    NavigableSet<Integer> starts = new TreeSet<>(List.of(masked.length()));
    END.matcher(masked).results().forEach(end -> starts.add(end.end()));
    List<Sentence> sentences = new ArrayList<>();
    int start = 0;
    while (start < masked.length()) {
      int end = Objects.requireNonNull(starts.higher(start));
      int paragraphEnd = Objects.requireNonNull(paragraphs.higher(start));
      Omission note = null;
      if (Asides.isNote(masked.substring(start, Math.min(end, start + 80)))) {
        end = masked.charAt(start) == '(' ? bracketEnd(masked, start, paragraphEnd) : paragraphEnd;
        note = paragraphs.contains(start) ? Omission.NOTE : Omission.AFTER_NOTE;
      }
      sentences.add(new Sentence(text.part(start, end), note));
      start = end;
    }
    return sentences;
  }

  String words() {
    return text.words();
  }

  private static int bracketEnd(String text, int start, int limit) {
    int open = 0;
    for (int i = start; i < limit; i++) {
      open += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (open == 0 && text.charAt(i) == ' ') {
        return i + 1;
      }
    }
    return limit;
  }
}
