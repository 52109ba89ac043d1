package dev.plumbline.harness.gaps;

import dev.plumbline.manifest.io.YamlNode;
import dev.plumbline.manifest.io.YamlText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Writes a gaps file. Each comment of the file that it replaces stays with what it is about. */
final class GapsText {
  private final Map<String, List<String>> above = new LinkedHashMap<>();
  private final Map<String, String> beside = new HashMap<>();
  private final StringBuilder out = new StringBuilder();

  private record Reason(String words, boolean reviewed) {}

  private GapsText() {}

  /**
   * The whole file.
   *
   * @param earlier the text of a gaps file that reads without error, or empty
   */
  static String of(GapsFile gaps, String earlier) {
    GapsText text = new GapsText();
    if (!earlier.isEmpty()) {
      text.collectComments(earlier);
    }
    return YamlText.seal(text.write(gaps));
  }

  private void collectComments(String earlier) {
    NavigableMap<Integer, String> subjects = subjects(YamlNode.parse(earlier, "gaps"));
    YamlText.comments(earlier)
        .forEach(
            (line, comment) -> {
              Map.Entry<Integer, String> next = subjects.ceilingEntry(line);
              String subject = next == null ? "end" : next.getValue();
              if (subjects.containsKey(line)) {
                beside.put(subject, comment);
              }
              List<String> comments = above.computeIfAbsent(subject, key -> new ArrayList<>());
              comments.add(comment);
            });
  }

  private static NavigableMap<Integer, String> subjects(YamlNode root) {
    NavigableMap<Integer, String> subjects = new TreeMap<>();
    for (YamlNode cause : root.get("gaps").items()) {
      subjects.putIfAbsent(cause.get("reason").line(), "reason " + cause.get("reason").text());
      addTests(cause, subjects);
    }
    root.entries().forEach((key, value) -> subjects.putIfAbsent(value.line(), key));
    root.get("target").entries().forEach((key, value) -> subjects.putIfAbsent(value.line(), key));
    return subjects;
  }

  private static void addTests(YamlNode group, Map<Integer, String> subjects) {
    for (YamlNode test : group.get("tests").items()) {
      if (test.isMapping()) {
        addTests(test, subjects);
      } else {
        subjects.putIfAbsent(test.line(), "test " + test.text());
      }
    }
  }

  private String write(GapsFile gaps) {
    line("format", "", "format: " + GapsFile.FORMAT);
    if (!gaps.spec().isEmpty()) {
      line("spec", "", "spec: " + YamlText.scalar(gaps.spec()));
    }
    if (!gaps.edition().isEmpty()) {
      line("edition", "", "edition: " + YamlText.scalar(gaps.edition()));
    }
    if (!gaps.otherEditions().isEmpty()) {
      line("otherEditions", "", "otherEditions: " + YamlText.list(gaps.otherEditions()));
    }
    line("target", "", "target:");
    line("name", "  ", "name: " + YamlText.scalar(gaps.targetName()));
    line("version", "  ", "version: " + YamlText.scalar(gaps.targetVersion()));
    if (!gaps.capabilities().isEmpty()) {
      line("capabilities", "  ", "capabilities:");
      gaps.capabilities().forEach(name -> line("", "    ", "- " + YamlText.scalar(name)));
    }
    Map<Reason, Map<Set<String>, List<String>>> causes = new LinkedHashMap<>();
    for (GapsFile.Gap gap : gaps.gaps()) {
      causes
          .computeIfAbsent(new Reason(gap.reason(), gap.reviewed()), key -> new LinkedHashMap<>())
          .computeIfAbsent(gap.editions(), key -> new ArrayList<>())
          .add(gap.test());
    }
    line("gaps", "", causes.isEmpty() ? "gaps: []" : "gaps:");
    causes.forEach(this::cause);
    // What is left was at the end, or about an entry that has gone.
    above.values().forEach(comments -> comments.forEach(text -> out.append(text).append('\n')));
    return out.toString();
  }

  private void cause(Reason reason, Map<Set<String>, List<String>> testsByEditions) {
    line("reason " + reason.words(), "  ", "- reason: " + YamlText.scalar(reason.words()));
    if (!reason.reviewed()) {
      line("", "    ", "reviewed: false");
    }
    Set<String> shared =
        testsByEditions.size() == 1 ? testsByEditions.keySet().iterator().next() : Set.of();
    if (!shared.isEmpty()) {
      line("", "    ", "editions: " + YamlText.list(shared));
    }
    line("", "    ", "tests:");
    tests(testsByEditions.getOrDefault(shared, List.of()), "      ");
    testsByEditions.forEach(
        (editions, tests) -> {
          if (!editions.equals(shared)) {
            line("", "      ", "- editions: " + YamlText.list(editions));
            line("", "        ", "tests:");
            tests(tests, "          ");
          }
        });
  }

  private void tests(List<String> ids, String indent) {
    ids.forEach(id -> line("test " + id, indent, "- " + YamlText.scalar(id)));
  }

  private void line(String subject, String indent, String content) {
    List<String> comments = new ArrayList<>(above.getOrDefault(subject, List.of()));
    above.remove(subject);
    String trailing = beside.remove(subject);
    if (trailing != null) {
      comments.remove(comments.lastIndexOf(trailing));
    }
    comments.forEach(comment -> out.append(indent).append(comment).append('\n'));
    out.append(indent).append(content).append(trailing == null ? "" : " " + trailing).append('\n');
  }
}
