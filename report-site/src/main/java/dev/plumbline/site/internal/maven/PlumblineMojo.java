package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.InputException;
import java.nio.file.Path;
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
      run(BuildLog.open());
    } catch (InputException e) {
      throw new MojoFailureException(BuildLog.messageOf(e));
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

  final MavenSession session() {
    return session;
  }
}
