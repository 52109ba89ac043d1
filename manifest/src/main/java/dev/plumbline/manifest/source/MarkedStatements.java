package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.Mark;
import dev.plumbline.manifest.source.blocks.Marked;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes one requirement of each element that has the chosen role, and none of any other text. */
final class MarkedStatements {
  private final KeyWords keyWords;
  private final Findings found;
  private final Statements others;
  private final Map<Marked, List<Text>> parts = new LinkedHashMap<>();
  private final Map<Marked, Mark> around = new HashMap<>();

  MarkedStatements(KeyWords keyWords, Findings found) {
    this.keyWords = keyWords;
    this.found = found;
    this.others = new Statements(keyWords, found);
  }

  void in(Block block, Mark outer, @Nullable Omission omission) {
    Omission reason =
        block instanceof Block.Aside aside
            ? aside.reason()
            : Objects.requireNonNullElse(omission, Omission.UNMARKED);
    for (Text text : block.texts()) {
      for (Text.Run run : text.runs()) {
        Marked marked = run.marked();
        if (marked == null || omission == Omission.OUTSIDE) {
          others.in(new Block.Aside(run.text(), reason), outer, "", null);
        } else {
          parts.computeIfAbsent(marked, key -> new ArrayList<>()).add(run.text());
          around.putIfAbsent(marked, outer);
        }
        if (marked != null && omission == Omission.OUTSIDE) {
          found.warnings.add(
              new Passage(
                  "this text has the role, but is in no numbered section, so it is left out.",
                  run.text().place()));
        }
      }
    }
  }

  /** To be called after the last block, since an element may span several. */
  void finish() {
    parts.forEach(
        (marked, texts) -> {
          Text text = Text.join(texts, " ", texts.get(0).place());
          String words = text.words();
          List<KeyWords.Hit> hits = keyWords.in(words);
          found.taken += hits.size();
          Mark mark =
              marked
                  .mark()
                  .labelledBy(words)
                  .bracketedIn(words, "")
                  .or(around.getOrDefault(marked, Mark.NONE));
          found.add(
              new Findings.Statement(
                  level(text, hits),
                  SpecRequirement.Kind.STATEMENT,
                  text,
                  words,
                  mark,
                  true,
                  texts,
                  true));
        });
  }

  // A later "may" in lower case only qualifies what the first sentence demands.
  private Level level(Text text, List<KeyWords.Hit> hits) {
    return KeyWords.levelOfCapitals(hits)
        .or(
            () ->
                KeyWords.levelOf(keyWords.in(Sentence.in(text).get(0).words()))
                    .flatMap(first -> KeyWords.levelOf(hits)))
        .orElse(Level.MUST);
  }
}
