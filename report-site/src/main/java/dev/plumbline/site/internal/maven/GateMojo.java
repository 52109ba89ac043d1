package dev.plumbline.site.internal.maven;

import java.util.Optional;
import java.util.function.Function;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Applies the gate and writes the site. The extension adds this goal to the build by itself. */
@Mojo(name = GateMojo.GOAL, threadSafe = true)
public final class GateMojo extends PlumblineMojo {
  static final String GOAL = "gate";

  /** Where the extension leaves its gate. It may have another class loader than this goal. */
  static final String KEY = GateMojo.class.getName();

  /** Stands for the command line, so that a build cache keeps a partial run from a whole one. */
  @Parameter
  @SuppressWarnings("UnusedVariable")
  private @Nullable String invocation;

  @Override
  @SuppressWarnings("unchecked")
  void run(BuildLog log) throws MojoFailureException {
    var gate = (Function<MavenProject, Optional<String>>) session().getRequest().getData().get(KEY);
    if (gate == null) {
      throw new MojoFailureException(
          "Add <extensions>true</extensions> to the plugin block, and remove this goal.");
    }
    Optional<String> failure = gate.apply(project());
    if (failure.isPresent()) {
      throw new MojoFailureException(failure.get());
    }
  }
}
