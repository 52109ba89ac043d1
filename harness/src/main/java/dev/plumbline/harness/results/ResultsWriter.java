package dev.plumbline.harness.results;

import dev.plumbline.harness.Evidence;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.ManifestCodec;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.io.Members;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

final class ResultsWriter {
  private ResultsWriter() {}

  static Object write(Results results) {
    return new Members()
        .put("format", ResultsFile.FORMAT)
        .put("spec", ManifestCodec.write(results.manifest().spec()))
        .put("target", target(results.target()))
        .put("run", RunCodec.write(results.run()))
        .put("figures", figures(results))
        .put("problems", each(results.problems(), ResultsWriter::problem))
        .put("sections", each(results.manifest().sections(), ManifestCodec::write))
        .put("tests", each(results.tests(), ResultsWriter::test))
        .build();
  }

  /** A view, so that only one item's objects are in memory at a time. */
  static <T> List<Object> each(List<T> items, Function<T, Object> toJson) {
    return new AbstractList<>() {
      @Override
      public Object get(int index) {
        return toJson.apply(items.get(index));
      }

      @Override
      public int size() {
        return items.size();
      }
    };
  }

  private static Object target(Target target) {
    return new Members()
        .put("name", target.name())
        .put("version", target.version())
        .put("settings", target.settings())
        .optional("rerunCommand", target.rerunCommand())
        .optional("capabilities", List.copyOf(target.capabilities()))
        .build();
  }

  private static Object figures(Results results) {
    Scoreboard scoreboard = Scoreboard.of(results);
    Members chapters = new Members();
    results.manifest().sections().stream()
        .map(section -> section.number().chapter())
        .distinct()
        .forEach((SectionNumber n) -> chapters.put(n.toString(), figures(scoreboard.subtree(n))));
    return new Members()
        .put("total", figures(scoreboard.total()))
        .put("chapters", chapters.build())
        .build();
  }

  private static Object figures(Figures figures) {
    Members members =
        new Members()
            .put("coverage", ratio(figures.coverage()))
            .put("conformance", ratio(figures.conformance()))
            .put("standings", standings(figures.standings()))
            .put("sectionsCovered", ratio(figures.sectionsCovered()))
            .put("plainSectionsPassed", ratio(figures.plainSectionsPassed()));
    for (Level level : Level.values()) {
      members.put(level.label(), level(figures.level(level)));
    }
    Members tests = new Members();
    for (Outcome outcome : Outcome.values()) {
      tests.put(outcome.label(), figures.tests(outcome));
    }
    return members.put("tests", tests.build()).build();
  }

  private static Object level(Figures.ByLevel level) {
    return new Members()
        .put("covered", ratio(level.covered()))
        .put("passed", ratio(level.passed()))
        .put("untestable", level.untestable())
        .build();
  }

  private static Object standings(Standings standings) {
    return new Members()
        .put("passed", standings.passed())
        .put("passedInPart", standings.passedInPart())
        .put("failed", standings.failed())
        .put("notJudged", standings.notJudged())
        .build();
  }

  private static Object ratio(Ratio ratio) {
    return new Members()
        .put("count", ratio.count())
        .put("total", ratio.total())
        .put("percent", ratio.percent())
        .build();
  }

  private static Object problem(Problem problem) {
    return new Members()
        .put("kind", problem.kind().label())
        .put("subject", problem.subject())
        .put("message", problem.message())
        .optional("link", problem.link())
        .put("fatal", problem.fatal())
        .build();
  }

  private static Object test(TestResult test) {
    TestResult.Source source = test.source();
    return new Members()
        .put("id", test.id())
        .put("name", test.name())
        .put("section", test.section())
        .put("requirements", test.requirements())
        .put("level", test.level().label())
        .put("outcome", test.outcome().label())
        .optional("reason", test.reason())
        .optional("blocked", test.marks().blocked())
        .optional("cause", test.marks().cause())
        .optional("seen", seen(test.marks().seen()))
        .flag("advice", test.marks().advice())
        .flag("emptyBody", test.marks().emptyBody())
        .optional("since", test.marks().since())
        .flag("unreviewed", test.marks().unreviewed())
        .optional("message", test.message())
        .optional("evidence", each(test.evidence(), ResultsWriter::evidence))
        .optional("source", source == null ? null : source(source))
        .build();
  }

  private static @Nullable Object seen(@Nullable Observation seen) {
    return seen == null
        ? null
        : new Members()
            .optional("stage", seen.stage())
            .optional("due", seen.due())
            .optional("came", seen.came())
            .optional("where", seen.where())
            .optional("needs", seen.needs())
            .put("harm", seen.harm().label())
            .build();
  }

  private static Object evidence(Evidence evidence) {
    return new Members()
        .put("input", evidence.input())
        .put("expected", evidence.expected())
        .put("actual", evidence.actual())
        .build();
  }

  private static Object source(TestResult.Source source) {
    return new Members()
        .put("class", source.className())
        .optional("method", source.method())
        .put("file", source.file())
        .optional("line", source.line() == 0 ? null : source.line())
        .optional("link", source.link())
        .build();
  }
}
