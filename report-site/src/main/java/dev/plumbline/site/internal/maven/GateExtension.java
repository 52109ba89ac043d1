package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import java.io.File;
import java.util.ArrayList;
import java.util.Optional;
import java.util.function.Function;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Watches the tests of each module, and puts the gate behind them. */
public final class GateExtension extends AbstractMavenLifecycleParticipant {
  /** A mistake in the settings should not wait until the tests have run. */
  @Override
  public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
    if (GatedBuild.isWatched(session)) {
      return;
    }
    try {
      GatedBuild build = new GatedBuild(session, GatedBuild::hasBlock);
      build.markAsWatched();
      BuildGate gate = new BuildGate(build);
      session
          .getRequest()
          .getData()
          .put(GateMojo.KEY, (Function<MavenProject, Optional<String>>) gate::afterTests);
      build
          .invocation
          .phaseOfGate()
          .ifPresent(phase -> build.modules().forEach(module -> addGate(build, module, phase)));
      BuildListener.install(build, gate);
    } catch (InputException e) {
      throw new MavenExecutionException("Plumbline: " + BuildLog.messageOf(e), (File) null);
    }
  }

  /** As the last goal of its phase, so that it comes before install, and before a cache stores. */
  private static void addGate(GatedBuild build, GatedModule module, String phase) {
    MavenProject project = module.project;
    if (!GatedBuild.hasBlock(project)) {
      Plugin copy =
          build.session.getProjects().stream()
              .filter(GatedBuild::hasBlock)
              .findFirst()
              .orElseThrow()
              .getPlugin(PluginSettings.PLUGIN)
              .clone();
      copy.setConfiguration(null);
      copy.setExecutions(new ArrayList<>());
      project.getBuild().addPlugin(copy);
      project.getBuild().flushPluginMap();
    }
    Xpp3Dom invocation = new Xpp3Dom("invocation");
    invocation.setValue(build.invocation.fingerprint());
    Xpp3Dom configuration = new Xpp3Dom("configuration");
    configuration.addChild(invocation);
    PluginExecution execution = new PluginExecution();
    execution.setId("plumbline");
    execution.setPhase(phase);
    execution.setPriority(Integer.MAX_VALUE);
    execution.addGoal(GateMojo.GOAL);
    execution.setConfiguration(configuration);
    project.getPlugin(PluginSettings.PLUGIN).addExecution(execution);
    project.getPlugin(PluginSettings.PLUGIN).flushExecutionMap();
    if (module.settings().isOn(Option.MERGE_MODULES)) {
      // The sum needs the results of each module, and a cache does not keep them.
      project.getProperties().setProperty("maven.build.cache.enabled", "false");
    }
  }
}
