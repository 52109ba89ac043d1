package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.site.internal.console.Terminal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What the goals share. Bad input fails the build with its message and no stack trace. */
@SuppressWarnings("NullAway.Init") // Set by Maven.
abstract class PlumblineMojo extends AbstractMojo {
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  abstract void run(BuildLog log) throws MojoFailureException;

  @Override
  public final void execute() throws MojoFailureException {

    try {
      run(new BuildLog(getLog()::info, getLog()::warn, getLog()::error));
    } catch (InputException e) {
      throw new MojoFailureException(Terminal.printable(BuildLog.SPELLING.of(e.phrase())));
    }
  }

  final MavenProject project() {
    return project;
  }

  /** The project's folder, or the current one where there is no pom. */
  final Path base() {
    return project.getBasedir() == null
        ? Path.of(session.getExecutionRootDirectory())
        : project.getBasedir().toPath();
  }

  final boolean isFromCommandLine() {
    return execution.getSource() == MojoExecution.Source.CLI;
  }

  /** Every module for a goal on the command line, and only its own for one bound to a phase. */
  final List<Scope> scopes(UnaryOperator<PluginSettings> withParameters) {
    GatedBuild build = GatedBuild.forGoal(session, project);
    GatedModule own = build.module(project).orElseThrow();
    own.use(withParameters.apply(own.settings()));
    return build.scopes().stream()
        .filter(scope -> isFromCommandLine() || scope.members().contains(own))
        .toList();
  }
}
