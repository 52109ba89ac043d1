package dev.plumbline.site.internal.gradle;

import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.results.ResultsFiles;
import dev.plumbline.manifest.io.Node;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.build.BuildModule;
import dev.plumbline.site.internal.build.BuildSettings;
import dev.plumbline.site.internal.build.Execution;
import dev.plumbline.site.internal.operation.results.Check;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Puts what the plugin gathered of a project in the words that the gate takes.
 *
 * @param states how far each test task of the build has come
 */
record GradleProject(Node facts, Node states) {

  /** A property overrides the block. One with no value, as in -Pplumbline.strict, is true. */
  BuildSettings settings() {
    BuildSettings settings =
        new BuildSettings(Path.of(facts.text("base")), facts.text("file"), Map.of());
    Node block = facts.get("block");
    for (Option option : Option.values()) {
      settings = settings.with(option, block.items(BuildSettings.nameOf(option), Node::text));
      Optional<String> given = property(BuildSettings.propertyOf(option));
      if (given.isPresent()) {
        settings = settings.withProperty(option, given.get());
      }
    }
    return settings;
  }

  Optional<String> property(String name) {
    return Optional.ofNullable(facts.get("properties").find(name)).map(Node::text);
  }

  boolean is(String fact) {
    return facts.get(fact).bool();
  }

  Path folder(Option option, String usual) {
    BuildSettings settings = settings();
    return settings
        .path(option)
        .orElse(settings.resolve(Path.of(facts.text("build"), "plumbline", usual)));
  }

  List<Path> paths(String name) {
    return pathsOf(facts, name);
  }

  /** With the results of this build's test tasks, or else with the stored ones. */
  BuildModule module(boolean withTasks) {
    List<Node> tasks = facts.items("tasks", each -> each);
    List<Execution> executions = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    boolean wasStopped =
        !is("continues")
            && states.keys().stream().anyMatch(each -> states.text(each).equals("started"));
    for (Node task : withTasks ? tasks : List.<Node>of()) {
      String state = states.textOrNull(task.text("path"));
      Path folder = Path.of(task.text("results"));
      Node properties = task.get("properties");
      executions.add(
          Execution.of(
              name -> Optional.ofNullable(properties.find(name)).map(Node::text),
              facts.items("typed", Node::text)::contains,
              new TestTaskFilters(task).all(state, wasStopped),
              state == null ? List.of() : ResultsFiles.at(folder)));
      if (state != null) {
        ResultsFiles.unfinished(folder).forEach(file -> findings.add(Check.unfinished(file)));
      }
    }
    Path results = folder(Option.RESULTS, "results");
    if (withTasks && executions.isEmpty()) {
      executions.add(new Execution("", List.of(), List.of()));
    } else if (!withTasks) {
      ResultsFiles.unfinished(results).forEach(file -> findings.add(Check.unfinished(file)));
    }
    List<Path> classes = paths("classes");
    List<Path> scanned =
        tasks.stream()
            .flatMap(task -> pathsOf(task, "classes").stream())
            .filter(folder -> !classes.contains(folder))
            .distinct()
            .toList();
    List<Path> classPath =
        tasks.stream().flatMap(task -> pathsOf(task, "classPath").stream()).distinct().toList();
    var layout =
        new BuildModule.Layout(paths("sources"), paths("resources"), classes, scanned, classPath);
    return new BuildModule(
        facts.text("name"), settings(), layout, executions, ResultsFiles.at(results), findings);
  }

  private static List<Path> pathsOf(Node holder, String name) {
    return holder.items(name, each -> Path.of(each.text()));
  }
}
