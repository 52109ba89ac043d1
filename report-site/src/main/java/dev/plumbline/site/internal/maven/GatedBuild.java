package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.build.BuildModule;
import dev.plumbline.site.internal.build.BuildSettings;
import dev.plumbline.site.internal.build.Scope;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.execution.BuildSuccess;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** The modules of one Maven session that the plugin applies to. */
final class GatedBuild {
  private static final String KEY = GatedBuild.class.getName();

  final MavenSession session;
  final Invocation invocation;
  final String runId = UUID.randomUUID().toString();
  private final Map<MavenProject, GatedModule> modules = new LinkedHashMap<>();

  /** A block applies to its project, to those that inherit it, and to the modules that it lists. */
  GatedBuild(MavenSession session, Predicate<MavenProject> hasBlock) {
    this.session = session;
    this.invocation = new Invocation(session);
    List<MavenProject> holders = session.getProjects().stream().filter(hasBlock).toList();
    for (MavenProject project : session.getProjects()) {
      Optional<BuildSettings> settings =
          holders.contains(project)
              ? Optional.of(settingsOf(project))
              : holders.stream()
                  .filter(holder -> lists(holder, project))
                  .findFirst()
                  .map(holder -> settingsOf(project).withSwitchesOf(settingsOf(holder)));
      settings.ifPresent(
          found ->
              modules.put(project, new GatedModule(project, found, session.getUserProperties())));
    }
  }

  static boolean hasBlock(MavenProject project) {
    return project.getPlugin(PluginSettings.PLUGIN) != null;
  }

  /** Maven loads the extension once for each set of plugin dependencies, and one must do. */
  static boolean isWatched(MavenSession session) {
    return session.getRequest().getData().containsKey(KEY);
  }

  /** Whether the extension sees the executions of this very build. */
  boolean isWatched() {
    return equals(session.getRequest().getData().get(KEY));
  }

  void markAsWatched() {
    session.getRequest().getData().put(KEY, this);
  }

  /** What the extension has seen, if it is on for this project. */
  static GatedBuild forGoal(MavenSession session, MavenProject current) {
    if (session.getRequest().getData().get(KEY) instanceof GatedBuild watched
        && watched.modules.containsKey(current)) {
      return watched;
    }
    return new GatedBuild(session, each -> each.equals(current) || hasBlock(each));
  }

  Collection<GatedModule> modules() {
    return modules.values();
  }

  Optional<GatedModule> module(MavenProject project) {
    return Optional.ofNullable(modules.get(project));
  }

  /** False for a session such as {@code mvn compile} or {@code mvn plumbline:check}. */
  boolean runsTests() {
    return invocation.phaseOfGate().isPresent()
        || modules().stream().anyMatch(each -> !each.runs.isEmpty());
  }

  boolean hasSucceeded(GatedModule module) {
    return session.getResult().getBuildSummary(module.project) instanceof BuildSuccess;
  }

  /** Modules are judged alone, unless they are merged or write to one folder. */
  Map<GatedModule, List<GatedModule>> membersByOwner() {
    Map<GatedModule, List<GatedModule>> members = new LinkedHashMap<>();
    for (GatedModule module : modules()) {
      members.computeIfAbsent(ownerOf(module), owner -> new ArrayList<>()).add(module);
    }
    return members;
  }

  /** The facts of the members that have been built, and why any others are missing. */
  Scope scope(
      GatedModule owner,
      List<GatedModule> members,
      Function<GatedModule, Optional<String>> pending) {
    Map<GatedModule, BuildModule> facts = new LinkedHashMap<>();
    members.forEach(each -> facts.put(each, new ModuleFacts(each, this).of(pending.apply(each))));
    Optional<String> missing = Optional.empty();
    if (owner.settings().isOn(Option.MERGE_MODULES)) {
      boolean hasAll = members.containsAll(membersByOwner().getOrDefault(owner, List.of()));
      missing =
          invocation
              .pickOfModules()
              .or(
                  () ->
                      Optional.of("building one module alone")
                          .filter(words -> !hasAll || isMergedFromOutside(owner)));
    }
    BuildModule ofOwner =
        facts.getOrDefault(owner, new ModuleFacts(owner, this).of(Optional.empty()));
    return new Scope(ofOwner, List.copyOf(facts.values()), missing);
  }

  /** The property lets failures pass. The parameter of that name, in a pom, does not. */
  GateOptions options(List<GatedModule> members) {
    return GateOptions.DEFAULTS.withIgnoredTestFailures(
        members.stream()
            .anyMatch(
                module ->
                    Stream.of(
                            session.getUserProperties(),
                            session.getSystemProperties(),
                            module.project.getProperties())
                        .flatMap(
                            properties ->
                                Stream.ofNullable(
                                    properties.getProperty("maven.test.failure.ignore")))
                        .limit(1)
                        .anyMatch(Boolean::parseBoolean)));
  }

  /** Whether a parent that is not being built merges this module with others. */
  private boolean isMergedFromOutside(GatedModule owner) {
    MavenProject parent = owner.project.getParent();
    return owner.settings().isOn(Option.MERGE_MODULES)
        && parent != null
        && parent.getFile() != null
        && !parent.getModules().isEmpty()
        && hasBlock(parent)
        && settingsOf(parent).isOn(Option.MERGE_MODULES);
  }

  GatedModule ownerOf(GatedModule module) {
    Stream<GatedModule> merging =
        modules().stream()
            .filter(each -> each.settings().isOn(Option.MERGE_MODULES))
            .filter(each -> module.settings().isOn(Option.MERGE_MODULES))
            .filter(each -> each.equals(module) || lists(each.project, module.project))
            .sorted((one, other) -> listed(other.project).size() - listed(one.project).size());
    Stream<GatedModule> sharing =
        modules().stream()
            .filter(each -> hasBlock(each.project))
            .filter(each -> each.resultsFolder().equals(module.resultsFolder()));
    return merging.findFirst().or(sharing::findFirst).orElse(module);
  }

  private BuildSettings settingsOf(MavenProject project) {
    return PluginSettings.of(project, session.getUserProperties());
  }

  private static boolean lists(MavenProject aggregator, MavenProject project) {
    return listed(aggregator).contains(project);
  }

  private static List<MavenProject> listed(MavenProject aggregator) {
    List<MavenProject> collected = aggregator.getCollectedProjects();
    return collected == null ? List.of() : collected;
  }
}
