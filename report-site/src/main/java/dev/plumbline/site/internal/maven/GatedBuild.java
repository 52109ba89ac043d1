package dev.plumbline.site.internal.maven;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.execution.BuildSuccess;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** The modules of one Maven session that the plugin applies to. */
final class GatedBuild {
  private static final String KEY = GatedBuild.class.getName();

  final MavenSession session;
  final Narrowing narrowing;
  final String runId = UUID.randomUUID().toString();
  private final Map<MavenProject, GatedModule> modules = new LinkedHashMap<>();

  /** A block applies to its project, to those that inherit it, and to the modules that it lists. */
  GatedBuild(MavenSession session, Predicate<MavenProject> hasBlock) {
    this.session = session;
    this.narrowing = new Narrowing(session);
    List<MavenProject> holders = session.getProjects().stream().filter(hasBlock).toList();
    for (MavenProject project : session.getProjects()) {
      Optional<PluginSettings> settings =
          holders.contains(project)
              ? Optional.of(settingsOf(project))
              : holders.stream()
                  .filter(holder -> lists(holder, project))
                  .findFirst()
                  .map(holder -> settingsOf(project).withFlagsOf(settingsOf(holder)));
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

  void markAsWatched() {
    session.getRequest().getData().put(KEY, this);
  }

  /** What the extension has seen, if it is on for this project. */
  static GatedBuild forGoal(MavenSession session, MavenProject current) {
    if (session.getRequest().getData().get(KEY) instanceof GatedBuild watched
        && watched.modules.containsKey(current)) {
      return watched;
    }
    GatedBuild build = new GatedBuild(session, each -> each.equals(current) || hasBlock(each));
    build
        .modules()
        .forEach(each -> each.results.takeAsNewSince(session.getStartTime().toInstant()));
    return build;
  }

  Collection<GatedModule> modules() {
    return modules.values();
  }

  Optional<GatedModule> module(MavenProject project) {
    return Optional.ofNullable(modules.get(project));
  }

  /** False for a session such as {@code mvn compile} or {@code mvn plumbline:check}. */
  boolean runsTests() {
    return narrowing.reachesTests() || modules().stream().anyMatch(each -> !each.runs.isEmpty());
  }

  boolean hasSucceeded(GatedModule module) {
    return session.getResult().getBuildSummary(module.project) instanceof BuildSuccess;
  }

  /** Modules are judged alone, unless they are merged or write to one folder. */
  List<Scope> scopes() {
    Map<GatedModule, List<GatedModule>> members = new LinkedHashMap<>();
    for (GatedModule module : modules()) {
      members.computeIfAbsent(ownerOf(module), owner -> new ArrayList<>()).add(module);
    }
    return members.entrySet().stream()
        .map(entry -> new Scope(this, entry.getKey(), entry.getValue()))
        .toList();
  }

  /** Whether a parent that is not being built merges this module with others. */
  boolean isMergedFromOutside(GatedModule owner) {
    MavenProject parent = owner.project.getParent();
    return owner.settings().isOn(Setting.MERGE_MODULES)
        && parent != null
        && parent.getFile() != null
        && !parent.getModules().isEmpty()
        && hasBlock(parent)
        && settingsOf(parent).isOn(Setting.MERGE_MODULES);
  }

  private GatedModule ownerOf(GatedModule module) {
    Stream<GatedModule> merging =
        modules().stream()
            .filter(each -> each.settings().isOn(Setting.MERGE_MODULES))
            .filter(each -> module.settings().isOn(Setting.MERGE_MODULES))
            .filter(each -> each.equals(module) || lists(each.project, module.project))
            .sorted((one, other) -> listed(other.project).size() - listed(one.project).size());
    Stream<GatedModule> sharing =
        modules().stream()
            .filter(each -> hasBlock(each.project))
            .filter(each -> each.settings().results().equals(module.settings().results()));
    return merging.findFirst().or(sharing::findFirst).orElse(module);
  }

  private PluginSettings settingsOf(MavenProject project) {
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
