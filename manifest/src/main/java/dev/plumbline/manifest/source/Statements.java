package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.SpecRequirement.Kind;
import dev.plumbline.manifest.source.blocks.Asides;
import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.ListItem;
import dev.plumbline.manifest.source.blocks.Mark;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Prose;
import dev.plumbline.manifest.source.blocks.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the requirements in blocks, by the same rules for every format. */
final class Statements {
  private static final Pattern REFERS_BACK =
      Pattern.compile("(?i)(?:(?:if|however|while),? )?(?:it|they|this|these|there|otherwise)\\b");

  private final KeyWords keyWords;
  private final Findings found;
  private boolean inAlgorithm;
  // The level of the last steps, which go on after code or a note.
  private @Nullable Level interrupted;

  Statements(KeyWords keyWords, Findings found) {
    this.keyWords = keyWords;
    this.found = found;
  }

  /** Reads a block. With an omission, all its key words are left out for that reason. */
  void in(Block block, Mark outer, String title, @Nullable Omission omission) {
    inAlgorithm = block instanceof Block.Algorithm;
    if (block instanceof Block.Aside aside) {
      interrupted = aside.reason() == Omission.HEADING ? null : interrupted;
      int plain = found.plain.size();
      inText(aside.text(), new Scope(List.of(), outer, null, aside.reason(), null), List.of());
      if (aside.reason() == Omission.EDITORIAL) {
        found.forgetPlainFrom(plain);
      }
    } else if (block instanceof Block.Paragraph paragraph) {
      Mark mark = paragraph.mark().labelledBy(paragraph.text().words()).or(outer);
      Scope scope = new Scope(List.of(), mark, null, omission, null);
      if (!paragraph.text().isEmpty() && !Asides.isNote(paragraph.text().words())) {
        interrupted = null;
      }
      boolean leadsIn = paragraph.text().words().endsWith(":");
      inText(paragraph.text(), scope, leadsIn ? paragraph.list() : List.of());
      inList(paragraph.text(), paragraph.list(), scope, title);
    } else if (block instanceof Block.Row row) {
      inRow(row, row.mark().or(outer), row.header() ? Omission.HEADING : omission);
    } else if (block instanceof Block.Assertion assertion) {
      inAssertion(assertion);
    } else if (omission != null) {
      block.texts().forEach(text -> in(new Block.Aside(text, omission), outer, title, null));
    } else if (block instanceof Block.Production production) {
      Text text = production.definition();
      define(Kind.PRODUCTION, text, text.words(), new Mark(production.anchor(), production.id()));
    } else if (block instanceof Block.Algorithm algorithm) {
      Mark near = Mark.near(algorithm.anchor()).or(Mark.near(outer.anchor()));
      String words = algorithm.head().words() + " " + ListItem.flatten(algorithm.steps());
      define(Kind.ALGORITHM, algorithm.head(), words, new Mark(near.anchor(), algorithm.id()));
      inItems(algorithm.steps(), new Scope(List.of(), near, null, null, null));
    }
  }

  // An assertion's everyday "may" mostly says what an implementation has to allow.
  private void inAssertion(Block.Assertion assertion) {
    Text text = assertion.text();
    List<KeyWords.Hit> hits = keyWords.in(text.words());
    if (keyWords.takesAll() || KeyWords.levelOf(hits).isPresent()) {
      found.taken += hits.size();
      Level level = KeyWords.levelOfCapitals(hits).orElse(Level.MUST);
      found.add(
          new Findings.Statement(
              level,
              Kind.STATEMENT,
              text,
              text.words(),
              new Mark(null, assertion.id()),
              true,
              List.of(text),
              assertion.testable()));
    } else {
      found.account(text, hits);
      found.plain.add(Passage.of(text));
    }
  }

  private void define(Kind kind, Text own, String words, Mark mark) {
    if (!keyWords.takesAll()) {
      found.plain.add(new Passage(words, own.place()));
      return;
    }
    found.taken += keyWords.in(own.words()).size();
    found.add(new Findings.Statement(Level.MUST, kind, own, words, mark, false));
  }

  // Tables are full of sample messages, so only capitals count there, but a row that is numbered as
  // a rule is one in any case.
  private void inRow(Block.Row row, Mark mark, @Nullable Omission omission) {
    boolean rule = row.mark().id() != null && row.mark().id().startsWith("rule-");
    int plain = found.plain.size();
    Scope scope = new Scope(List.of(), mark, Omission.TABLE, omission, null);
    if (rule && omission == null && !hasCapitals(row.text())) {
      if (!inText(row.text(), new Scope(List.of(), mark, null, null, null), List.of())) {
        rule(row.text(), Level.MUST, scope);
      }
    } else {
      inText(row.text(), scope, List.of());
    }
    found.forgetPlainFrom(plain);
  }

  // What ends the text before a list decides what the list is.
  private void inList(Text lead, List<ListItem> items, Scope scope, String title) {
    if (items.isEmpty()) {
      return;
    }
    List<Sentence> sentences = Sentence.in(lead);
    Sentence last = sentences.isEmpty() ? null : sentences.get(sentences.size() - 1);
    String words = last == null ? "" : last.words();
    boolean belongs = words.endsWith(":") || !scope.context().isEmpty();
    Omission all = scope.all();
    if (all == null && belongs && last != null && last.note() == Omission.NOTE) {
      all = words.endsWith(":") ? Omission.NOTE : Omission.AFTER_NOTE;
    }
    Omission lowerCase = belongs && Asides.isExample(words) ? Omission.EXAMPLE : scope.lowerCase();
    Level rules = null;
    if (all == null && lowerCase == null && !inAlgorithm) {
      Level stated = last == null ? null : KeyWords.levelOf(hits(last, scope)).orElse(null);
      Level inherited =
          scope.context().isEmpty()
                  && (last == null || last.note() != null)
                  && items.get(0).numbered()
              ? interrupted
              : scope.rules();
      rules = Procedures.levelOfSteps(items, words.isEmpty() ? title : words, stated, inherited);
    }
    interrupted = scope.context().isEmpty() ? rules : interrupted;
    inItems(items, new Scope(scope.context(), scope.mark(), lowerCase, all, rules));
  }

  private void inItems(List<ListItem> items, Scope outer) {
    Scope scope = outer;
    for (int i = 0; i < items.size(); i++) {
      ListItem item = items.get(i);
      String words = item.words();
      Scope own = scope.marked(item.mark().labelledBy(words).or(scope.mark()));
      int plain = found.plain.size();
      boolean stated = inText(item.text(), own, item.children());
      boolean aside = Asides.isNote(words) || Asides.isExample(words);
      if (!item.children().isEmpty()) {
        inList(item.text(), item.children(), own.after(words), "");
      } else if (!aside && Procedures.setsUp(words, !stated && i + 1 < items.size())) {
        scope = scope.after(words);
      } else if (!aside && !stated && scope.rules() != null && Procedures.isStep(words)) {
        found.forgetPlainFrom(plain);
        rule(item.text(), words.startsWith("Optionally") ? Level.MAY : scope.rules(), own);
      }
    }
  }

  private void rule(Text step, Level level, Scope scope) {
    if (!keyWords.takesAll()) {
      found.plain.add(Passage.of(step));
      return;
    }
    String words = join(scope.context(), step.words());
    found.add(new Findings.Statement(level, Kind.RULE, step, words, scope.mark(), false));
  }

  private boolean inText(Text text, Scope scope, List<ListItem> details) {
    List<Sentence> sentences = Sentence.in(text);
    int before = found.statements.size();
    for (int i = 0; i < sentences.size(); i++) {
      Sentence sentence = sentences.get(i);
      List<KeyWords.Hit> hits = hits(sentence, scope);
      found.account(sentence.text(), hits);
      found.definesKeyWords |= KeyWords.isDefinition(sentence.words());
      Optional<Level> level = KeyWords.levelOf(hits);
      if (level.isPresent()) {
        String words = withAntecedent(sentences, i);
        if (i == sentences.size() - 1 && isPlainDetail(details)) {
          words += " " + ListItem.flatten(details);
        }
        found.add(
            new Findings.Statement(
                level.get(),
                Kind.STATEMENT,
                sentence.text(),
                join(scope.context(), words),
                scope
                    .mark()
                    .bracketedIn(
                        sentence.words(),
                        i + 1 < sentences.size() ? sentences.get(i + 1).words() : ""),
                hasCapitals(sentence.text())));
      } else if (!inAlgorithm) {
        found.plain.add(Passage.of(sentence.text()));
      }
    }
    return found.statements.size() > before;
  }

  private List<KeyWords.Hit> hits(Sentence sentence, Scope scope) {
    List<KeyWords.Hit> hits = keyWords.in(sentence.words());
    boolean note = sentence.note() == Omission.NOTE || scope.all() == Omission.NOTE;
    hits.replaceAll(
        hit ->
            note
                ? new KeyWords.Hit(hit.offset(), hit.word(), hit.level(), hit.form(), Omission.NOTE)
                : hit.omitted(sentence.note())
                    .omitted(isWeak(hit, scope.lowerCase()) ? scope.lowerCase() : null)
                    .omitted(scope.all()));
    return hits;
  }

  private static boolean isWeak(KeyWords.Hit hit, @Nullable Omission reason) {
    return hit.form() == KeyWords.Form.LOWER_CASE
        || (hit.form() == KeyWords.Form.PHRASE && reason == Omission.EXAMPLE);
  }

  private static boolean hasCapitals(Text text) {
    return Prose.KEY_WORD.matcher(Prose.maskCode(text.words())).find();
  }

  private static String withAntecedent(List<Sentence> sentences, int index) {
    String sentence = sentences.get(index).words();
    return index > 0
            && sentences.get(index - 1).note() == null
            && REFERS_BACK.matcher(sentence).lookingAt()
        ? sentences.get(index - 1).words() + " " + sentence
        : sentence;
  }

  private boolean isPlainDetail(List<ListItem> items) {
    return !items.isEmpty() && KeyWords.levelOf(keyWords.in(ListItem.flatten(items))).isEmpty();
  }

  private static String join(List<String> context, String words) {
    return Stream.concat(context.stream().filter(step -> !step.isEmpty()), Stream.of(words))
        .collect(Collectors.joining(" "));
  }
}
