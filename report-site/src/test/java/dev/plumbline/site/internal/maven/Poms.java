package dev.plumbline.site.internal.maven;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/** Maven's objects, made without starting Maven. */
final class Poms {
  private Poms() {}

  static MavenProject project(Path folder) {
    MavenProject project = new MavenProject();
    project.setArtifactId(folder.getFileName().toString());
    project.setFile(folder.resolve("pom.xml").toFile());
    project.getBuild().setOutputDirectory(folder.resolve("target/classes").toString());
    project.getBuild().setTestOutputDirectory(folder.resolve("target/test-classes").toString());
    Resource resources = new Resource();
    resources.setDirectory(folder.resolve("src/test/resources").toString());
    project.addTestResource(resources);
    return project;
  }

  static MavenProject withBlock(MavenProject project, String settings) {
    return withPlugin(project, "dev.plumbline", "plumbline-report-site", settings);
  }

  static MavenProject withSurefire(MavenProject project, String settings) {
    return withPlugin(project, "org.apache.maven.plugins", TestRun.SUREFIRE, settings);
  }

  private static MavenProject withPlugin(
      MavenProject project, String group, String artifact, String settings) {
    Plugin plugin = new Plugin();
    plugin.setGroupId(group);
    plugin.setArtifactId(artifact);
    plugin.setConfiguration(configuration(settings));
    PluginExecution execution = new PluginExecution();
    execution.addGoal("test");
    execution.setConfiguration(configuration(settings));
    plugin.addExecution(execution);
    project.getBuild().addPlugin(plugin);
    project.getBuild().flushPluginMap();
    return project;
  }

  static GatedModule module(MavenProject project) {
    return new GatedModule(project, PluginSettings.of(project, new Properties()), new Properties());
  }

  static TestRun surefire(String settings) {
    return new TestRun(
        TestRun.SUREFIRE, "3.6.1", "default-test", "test", configuration(settings), Map.of());
  }

  /** The arguments are goals, {@code -Dname=value}, {@code -pl}, {@code -rf} and {@code -N}. */
  @SuppressWarnings("deprecation") // The other constructors need a container.
  static MavenSession session(String arguments, MavenProject... projects) {
    MavenExecutionRequest request = new DefaultMavenExecutionRequest();
    for (String argument : arguments.split(" ", -1)) {
      switch (argument) {
        case "-pl" -> request.setSelectedProjects(List.of("one"));
        case "-rf" -> request.setResumeFrom("one");
        case "-N" -> request.setRecursive(false);
        default -> {
          if (argument.startsWith("-D")) {
            String[] parts = argument.substring(2).split("=", 2);
            request.getUserProperties().setProperty(parts[0], parts[1]);
          } else if (!argument.isEmpty()) {
            request.getGoals().add(argument);
          }
        }
      }
    }
    projects[0].setExecutionRoot(true);
    return new MavenSession(null, request, new DefaultMavenExecutionResult(), List.of(projects));
  }

  private static Xpp3Dom configuration(String settings) {
    try {
      return Xpp3DomBuilder.build(
          new StringReader("<configuration>" + settings + "</configuration>"));
    } catch (IOException | XmlPullParserException e) {
      throw new AssertionError(e);
    }
  }
}
