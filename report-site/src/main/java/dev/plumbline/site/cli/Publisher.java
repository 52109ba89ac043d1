package dev.plumbline.site.cli;

import dev.plumbline.harness.results.Results;
import dev.plumbline.site.internal.console.Terminal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes more of a run's results, as the site does. It is found through {@link
 * java.util.ServiceLoader}, and its picocli options become those of {@code run}.
 */
public interface Publisher extends AutoCloseable {
  /** The first thing that a run does, so that slow work can go on in the background. */
  void start();

  /** Reads all its input, which the run may be about to replace, and refuses what is bad. */
  void prepare(@Nullable Path specSource);

  void publish(List<Results> results, Path out, Terminal terminal);

  @Override
  void close();
}
