package dev.plumbline.harness.results;

import dev.plumbline.manifest.ManifestCodec;
import dev.plumbline.manifest.Origin;
import dev.plumbline.manifest.io.Members;
import dev.plumbline.manifest.io.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The member {@code run} of a results file. */
final class RunCodec {
  private RunCodec() {}

  static Object write(Run run) {
    Map<Excuse, List<String>> excused = new LinkedHashMap<>();
    run.excuses()
        .forEach((id, excuse) -> excused.computeIfAbsent(excuse, key -> new ArrayList<>()).add(id));
    Origin origin = run.madeFrom().origin();
    return new Members()
        .put("filtered", run.isFiltered())
        .put("coverageChecked", run.coverageChecked())
        .flag("coverageOnlyReports", run.coverageOnlyReports())
        .optional("brokenOff", run.brokenOff())
        .put("notices", run.notices())
        .put("notRun", ResultsWriter.each(run.notRun(), RunCodec::notRun))
        .optional("excuses", ResultsWriter.each(List.copyOf(excused.entrySet()), RunCodec::excuse))
        .optional("defaultEdition", run.defaultEdition())
        .optional("knownHoles", ResultsWriter.each(run.knownHoles(), RunCodec::knownHole))
        .optional("import", origin.equals(Origin.NONE) ? null : ManifestCodec.writeOrigin(origin))
        .optional("modules", ResultsWriter.each(run.madeFrom().modules(), RunCodec::module))
        .build();
  }

  static Run read(Node node) {
    node.allowKeys(
        "filtered",
        "coverageChecked",
        "coverageOnlyReports",
        "brokenOff",
        "notices",
        "notRun",
        "excuses",
        "defaultEdition",
        "knownHoles",
        "import",
        "modules");
    Map<String, Excuse> excuses = new HashMap<>();
    for (Node each : node.items("excuses", item -> item)) {
      each.allowKeys("place", "filter", "tests");
      Excuse excuse =
          new Excuse(
              each.get("place").choice(Excuse.Place.values(), Excuse.Place::label),
              each.text("filter"));
      each.items("tests", Node::text).forEach(id -> excuses.put(id, excuse));
    }
    return new Run(
        node.get("coverageChecked").bool(),
        node.items("notRun", RunCodec::readNotRun),
        node.textOrEmpty("brokenOff"),
        node.items("notices", Node::text),
        node.has("coverageOnlyReports") && node.get("coverageOnlyReports").bool(),
        node.textOrEmpty("defaultEdition"),
        node.items("knownHoles", RunCodec::readKnownHole),
        excuses,
        new MadeFrom(
            node.has("import") ? ManifestCodec.origin(node.get("import")) : Origin.NONE,
            node.items("modules", RunCodec::readModule)));
  }

  private static Object excuse(Map.Entry<Excuse, List<String>> excused) {
    return new Members()
        .put("place", excused.getKey().place().label())
        .put("filter", excused.getKey().filter())
        .put("tests", excused.getValue())
        .build();
  }

  private static Object module(MadeFrom.Tests tests) {
    return new Members()
        .put("classes", tests.classes())
        .put("java", tests.java())
        .put("code", tests.code())
        .build();
  }

  private static MadeFrom.Tests readModule(Node node) {
    node.allowKeys("classes", "java", "code");
    return new MadeFrom.Tests(
        node.items("classes", Node::text), node.get("java").integer(), node.text("code"));
  }

  private static Object knownHole(KnownHoles.Entry hole) {
    return new Members()
        .put("id", hole.id())
        .put("reason", hole.reason())
        .put("place", hole.place())
        .build();
  }

  private static Object notRun(Run.NotRun test) {
    return new Members()
        .put("id", test.id())
        .put("section", test.section())
        .put("requirements", test.requirements())
        .optional("class", test.className())
        .build();
  }

  private static KnownHoles.Entry readKnownHole(Node node) {
    node.allowKeys("id", "reason", "place");
    return new KnownHoles.Entry(node.text("id"), node.text("reason"), node.text("place"));
  }

  private static Run.NotRun readNotRun(Node node) {
    node.allowKeys("id", "section", "requirements", "class");
    return new Run.NotRun(
        node.text("id"),
        node.text("section"),
        node.items("requirements", Node::text),
        node.textOrEmpty("class"));
  }
}
