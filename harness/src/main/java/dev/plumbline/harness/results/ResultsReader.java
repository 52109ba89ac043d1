package dev.plumbline.harness.results;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.results.Observation.Harm;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.ManifestCodec;
import dev.plumbline.manifest.io.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Reads what {@link ResultsWriter} writes. Figures and "filtered" are worked out anew. */
final class ResultsReader {
  private ResultsReader() {}

  static Results read(Node root) {
    requireFormat(root.get("format"));
    root.allowKeys("format", "spec", "target", "run", "figures", "problems", "sections", "tests");
    root.get("tests");
    return new Results(
        ManifestCodec.read(root),
        target(root.get("target")),
        RunCodec.read(root.get("run")),
        root.items("problems", ResultsReader::problem),
        root.uniqueItems("tests", "id", ResultsReader::test));
  }

  private static void requireFormat(Node node) {
    int format = node.integer();
    if (format > ResultsFile.FORMAT) {
      throw node.error(
          "format " + format + " is newer than this Plumbline, which reads " + ResultsFile.FORMAT,
          "Upgrade Plumbline");
    }
    if (format != ResultsFile.FORMAT) {
      throw node.error("unknown format " + format);
    }
  }

  private static Target target(Node node) {
    node.allowKeys("name", "version", "settings", "rerunCommand", "capabilities");
    Map<String, String> settings = new HashMap<>();
    if (node.has("settings")) {
      Node members = node.get("settings");
      members.keys().forEach(key -> settings.put(key, members.text(key)));
    }
    return new Target(
        node.text("name"),
        node.textOrEmpty("version"),
        settings,
        node.textOrEmpty("rerunCommand"),
        Set.copyOf(node.items("capabilities", Node::text)));
  }

  private static boolean flag(Node node, String key) {
    return node.has(key) && node.get(key).bool();
  }

  private static Problem problem(Node node) {
    node.allowKeys("kind", "subject", "message", "link", "fatal");
    return new Problem(
        node.get("kind").choice(Problem.Kind.values(), Problem.Kind::label),
        node.text("subject"),
        node.text("message"),
        node.textOrEmpty("link"),
        node.get("fatal").bool());
  }

  private static TestResult test(Node node) {
    node.allowKeys(
        "id",
        "name",
        "section",
        "requirements",
        "level",
        "outcome",
        "reason",
        "blocked",
        "cause",
        "seen",
        "advice",
        "emptyBody",
        "since",
        "unreviewed",
        "message",
        "evidence",
        "source");
    return new TestResult(
        node.text("id"),
        node.text(node.has("name") ? "name" : "id"),
        node.text("section"),
        node.items("requirements", Node::text),
        node.has("level") ? node.get("level").choice(Level.values(), Level::label) : Level.MUST,
        node.get("outcome").choice(Outcome.values(), Outcome::label),
        node.textOrEmpty("reason"),
        node.textOrEmpty("message"),
        node.items("evidence", ResultsReader::evidence),
        node.has("source") ? source(node.get("source")) : null,
        new Marks(
            node.textOrEmpty("blocked"),
            node.textOrEmpty("cause"),
            flag(node, "advice"),
            flag(node, "emptyBody"),
            node.textOrEmpty("since"),
            flag(node, "unreviewed"),
            node.has("seen") ? seen(node.get("seen")) : null));
  }

  private static Observation seen(Node node) {
    node.allowKeys("stage", "due", "came", "where", "needs", "harm");
    return new Observation(
        node.textOrEmpty("stage"),
        node.textOrEmpty("due"),
        node.textOrEmpty("came"),
        node.textOrEmpty("where"),
        node.items("needs", Node::text),
        node.get("harm").choice(Harm.values(), Harm::label));
  }

  private static Evidence evidence(Node node) {
    node.allowKeys("input", "expected", "actual");
    return new Evidence(
        node.textOrEmpty("input"), node.textOrEmpty("expected"), node.textOrEmpty("actual"));
  }

  private static TestResult.Source source(Node node) {
    node.allowKeys("class", "method", "file", "line", "link");
    return new TestResult.Source(
        node.text("class"),
        node.textOrEmpty("method"),
        node.text("file"),
        node.has("line") ? node.get("line").integer() : 0,
        node.textOrEmpty("link"));
  }
}
