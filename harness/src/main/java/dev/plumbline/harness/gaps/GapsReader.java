package dev.plumbline.harness.gaps;

import dev.plumbline.harness.gaps.GapsFile.Gap;
import dev.plumbline.manifest.io.Node;
import dev.plumbline.manifest.io.YamlNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads what {@link GapsText} writes. */
final class GapsReader {
  private final List<Gap> gaps = new ArrayList<>();
  private final Map<String, List<Gap>> byTest = new HashMap<>();

  private GapsReader() {}

  static GapsFile read(YamlNode root) {
    root.requireFormat(GapsFile.FORMAT);
    root.allowKeys("format", "spec", "edition", "otherEditions", "target", "gaps");
    YamlNode target = root.get("target");
    target.allowKeys("name", "version", "capabilities");
    GapsReader reader = new GapsReader();
    for (YamlNode cause : root.get("gaps").items()) {
      cause.allowKeys("reason", "reviewed", "editions", "tests");
      reader.readTests(cause, cause);
    }
    return new GapsFile(
        root.textOrEmpty("spec"),
        root.textOrEmpty("edition"),
        Set.copyOf(root.items("otherEditions", Node::text)),
        target.get("name").text(),
        target.textOrEmpty("version"),
        Set.copyOf(target.items("capabilities", Node::text)),
        reader.gaps);
  }

  /** The group is the cause itself, or some of its tests that name their own editions. */
  private void readTests(YamlNode cause, YamlNode group) {
    YamlNode reason = cause.get("reason");
    List<YamlNode> tests = group.get("tests").items();
    if (tests.isEmpty()) {
      throw group.error("this reason has no tests", "List their ids, or remove the reason");
    }
    String words = reason.reason();
    boolean reviewed = !cause.has("reviewed") || cause.get("reviewed").bool();
    Set<String> editions = Set.copyOf(group.items("editions", Node::text));
    if (editions.isEmpty() && group.has("editions")) {
      throw group.get("editions").error("this names no edition", "Name some, or remove the key");
    }
    for (YamlNode test : tests) {
      if (test.isMapping() && test.has("editions") && editions.isEmpty()) {
        test.allowKeys("editions", "tests");
        readTests(cause, test);
      } else {
        add(new Gap(test.text(), words, reviewed, editions, test.line(), reason.line()), test);
      }
    }
  }

  private void add(Gap gap, YamlNode node) {
    List<Gap> earlier = byTest.computeIfAbsent(gap.test(), id -> new ArrayList<>(1));
    for (Gap other : earlier) {
      if (gap.editions().isEmpty()
          || other.editions().isEmpty()
          || !Collections.disjoint(gap.editions(), other.editions())) {
        throw node.error(
            gap.test() + " is already listed on line " + other.line(), "Keep one of the two");
      }
    }
    earlier.add(gap);
    gaps.add(gap);
  }
}
