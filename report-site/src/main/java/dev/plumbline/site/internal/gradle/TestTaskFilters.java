package dev.plumbline.site.internal.gradle;

import dev.plumbline.harness.gate.Expected;
import dev.plumbline.harness.gate.Filter;
import dev.plumbline.harness.gate.Omission;
import dev.plumbline.harness.results.Excuse;
import dev.plumbline.manifest.io.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that keeps one of Gradle's test tasks from running a test. */
record TestTaskFilters(Node task) {

  /** The state is null if Gradle never came to run the task, or to find it up to date. */
  List<Filter> all(@Nullable String state, boolean wasStopped) {
    List<Filter> filters = new ArrayList<>();
    if (state == null) {
      filters.add(notRun(wasStopped));
    }
    filters.addAll(ofClasses());
    add(filters, task, "tests", patterns -> matching(patterns).negate());
    add(filters, task, "includeTests", patterns -> matching(patterns).negate());
    add(filters, task, "excludeTests", TestTaskFilters::matching);
    Node platform = task.find("platform");
    if (platform == null) {
      Omission why =
          new Omission(
              "The task " + path() + " does not run on the JUnit Platform.",
              "Add useJUnitPlatform() to it.");
      filters.add(Filter.accident(test -> true, test -> why));
    } else {
      add(filters, platform, "includeTags", Filter::withoutTags);
      add(filters, platform, "excludeTags", tags -> Filter.withoutTags(tags).negate());
      add(filters, platform, "includeEngines", Filter::withoutEngines);
      add(filters, platform, "excludeEngines", ids -> Filter.withoutEngines(ids).negate());
    }
    return filters;
  }

  private Filter notRun(boolean wasStopped) {
    return switch (task.text("plan")) {
      case "excluded" -> Filter.everything("-x " + path());
      case "not-asked-for" -> Filter.everything("not asking for " + path());
      case "not-in-check" ->
          Filter.chosen(
              Excuse.Place.BUILD,
              "the task check, which does not depend on " + path(),
              test -> true);
      default ->
          wasStopped
              ? Filter.everything("a failure that stopped the build")
              : Filter.chosen(
                  Excuse.Place.BUILD,
                  "an onlyIf or enabled of " + path() + ", or its lack of classes",
                  test -> true);
    };
  }

  /** Gradle has applied the task's includes and excludes to its class files already. */
  private List<Filter> ofClasses() {
    List<Path> folders = task.items("classes", each -> Path.of(each.text()));
    Set<Path> candidates = Set.copyOf(task.items("candidates", each -> Path.of(each.text())));
    Function<Expected, Stream<Path>> files =
        test ->
            folders.stream()
                .map(folder -> folder.resolve(test.className().replace('.', '/') + ".class"))
                .filter(Files::exists);
    Omission elsewhere =
        new Omission(
            "No test task looks for tests where this class is.",
            "Add its folder, or its unpacked jar, to the testClassesDirs of one.");
    return List.of(
        // The classes of a task that was not asked for may not have been compiled.
        Filter.accident(
            test -> task.text("plan").equals("scheduled") && files.apply(test).findAny().isEmpty(),
            test -> elsewhere),
        Filter.chosen(
            Excuse.Place.BUILD,
            "the includes or excludes of " + path(),
            test -> files.apply(test).anyMatch(file -> !candidates.contains(file))));
  }

  /** As Gradle's manual has it: a pattern that starts with a capital needs no package. */
  static Predicate<Expected> matching(List<String> patterns) {
    Pattern any =
        Pattern.compile(
            patterns.stream()
                .map(
                    pattern ->
                        (pattern.matches("\\p{Lu}.*") ? "(.*\\.)?" : "")
                            + Pattern.quote(pattern).replace("*", "\\E.*\\Q"))
                .collect(Collectors.joining("|")));
    return test ->
        Stream.of(
                test.className(),
                test.innermostClassName(),
                test.innermostClassName() + "." + test.methodName())
            .anyMatch(any.asMatchPredicate());
  }

  private void add(
      List<Filter> filters,
      Node holder,
      String name,
      Function<List<String>, Predicate<Expected>> leavesOut) {
    List<String> items = holder.items(name, Node::text);
    if (!items.isEmpty()) {
      String values = String.join(", ", items);
      filters.add(
          name.equals("tests")
              ? Filter.chosen(
                  Excuse.Place.COMMAND_LINE, "--tests " + values, leavesOut.apply(items))
              : Filter.chosen(
                  Excuse.Place.BUILD,
                  "%s %s of %s".formatted(name.replace("Tests", "TestsMatching"), values, path()),
                  leavesOut.apply(items)));
    }
  }

  private String path() {
    return task.text("path");
  }
}
