package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.SpecRequirement.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds the requirements in paragraphs and lists, by the same rules for every format. */
final class Statements {
  private static final Pattern NOTE = Pattern.compile("(?i)\\(?(?:[a-z']+ )?note(?: \\d+)?:");
  private static final Pattern STEP = Pattern.compile("Let |For (?:each|every) ");
  private static final Pattern LOOP = Pattern.compile("For (?:each|every) [^,]*+");
  private static final Pattern REFERS_BACK =
      Pattern.compile("(?i)(?:(?:if|however|while),? )?(?:it|they|this|these|there|otherwise)\\b");
  private static final int MAX_CONTEXT = 32;

  /**
   * @param own the sentence or step itself
   * @param words the same, with what leads to it and the details that it introduces
   */
  record Statement(Level level, Kind kind, String own, String words) {}

  private final KeyWords keyWords;
  private final Consumer<Statement> found;

  Statements(KeyWords keyWords, Consumer<Statement> found) {
    this.keyWords = keyWords;
    this.found = found;
  }

  static boolean isNote(String text) {
    return NOTE.matcher(text).lookingAt();
  }

  /** A paragraph and the list right after it. Either may be empty. */
  void inProse(String paragraph, List<ListItem> list) {
    List<String> sentences = Prose.sentences(paragraph);
    String leadIn = paragraph.endsWith(":") ? sentences.get(sentences.size() - 1) : "";
    inSentences(paragraph, List.of(), leadIn.isEmpty() ? List.of() : list);
    if (leadIn.isEmpty() || !(isNote(paragraph) || KeyWords.isExample(leadIn))) {
      Level ruleLevel = keyWords.levelOf(leadIn).orElse(Level.MUST);
      inList(list, List.of(), isProcedure(list) ? Optional.of(ruleLevel) : Optional.empty());
    }
  }

  /** The steps of an algorithm, which is itself the requirement for those with no key word. */
  void inAlgorithm(List<ListItem> steps) {
    inList(steps, List.of(), Optional.empty());
  }

  private void inList(List<ListItem> items, List<String> outer, Optional<Level> ruleLevel) {
    List<String> context = new ArrayList<>(outer);
    for (int i = 0; i < items.size(); i++) {
      ListItem item = items.get(i);
      boolean stated = inSentences(item.text(), context, item.children());
      if (isNote(item.text()) || KeyWords.isExample(item.text())) {
        continue;
      }
      if (!item.children().isEmpty()) {
        inList(item.children(), extended(context, item.text()), ruleLevel);
      } else if (setsUp(item.text(), !stated && i + 1 < items.size())) {
        context = extended(context, item.text());
      } else if (!stated && ruleLevel.isPresent() && !item.text().isEmpty()) {
        String words = join(context, item.text());
        found.accept(new Statement(ruleLevel.get(), Kind.RULE, item.text(), words));
      }
    }
  }

  private boolean inSentences(String text, List<String> context, List<ListItem> details) {
    List<String> sentences = Prose.sentences(text);
    boolean any = false;
    for (int i = 0; i < sentences.size() && !isNote(sentences.get(i)); i++) {
      String sentence = sentences.get(i);
      Optional<Level> level = keyWords.levelOf(sentence);
      if (level.isPresent()) {
        String words = withAntecedent(sentences, i);
        if (i == sentences.size() - 1 && isPlainDetail(details)) {
          words += " " + ListItem.flatten(details);
        }
        found.accept(new Statement(level.get(), Kind.STATEMENT, sentence, join(context, words)));
        any = true;
      }
    }
    return any;
  }

  // A loop may govern the steps after it without their being nested in it.
  private static boolean setsUp(String step, boolean mayBeLoop) {
    return step.startsWith("Let ") || (mayBeLoop && LOOP.matcher(step).matches());
  }

  private static String withAntecedent(List<String> sentences, int index) {
    String sentence = sentences.get(index);
    return index > 0 && REFERS_BACK.matcher(sentence).lookingAt()
        ? sentences.get(index - 1) + " " + sentence
        : sentence;
  }

  private boolean isPlainDetail(List<ListItem> items) {
    return !items.isEmpty() && keyWords.levelOf(ListItem.flatten(items)).isEmpty();
  }

  // Specs often write steps with bullets, and leave the numbering to the renderer.
  private static boolean isProcedure(List<ListItem> items) {
    return items.stream()
        .anyMatch(item -> item.numbered() || STEP.matcher(item.text()).lookingAt());
  }

  private static List<String> extended(List<String> context, String step) {
    List<String> longer = new ArrayList<>(context);
    longer.add(step);
    return longer.subList(Math.max(0, longer.size() - MAX_CONTEXT), longer.size());
  }

  private static String join(List<String> context, String words) {
    return context.isEmpty() ? words : String.join(" ", context) + " " + words;
  }
}
