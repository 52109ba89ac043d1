package dev.plumbline.conformance.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** A command, and the wall time of each run of it. Several rows may share one. */
final class Job {
  static final Path WORK = Path.of("target/benchmark");

  private final String name;
  private final Supplier<ProcessBuilder> command;
  private final List<Double> seconds = new ArrayList<>();
  private final List<Job> needed = new ArrayList<>();

  /** Getting the command is not timed, and prepares its input. */
  Job(String name, Supplier<ProcessBuilder> command) {
    this.name = name;
    this.command = command;
  }

  /** Runs a command that only prepares something. */
  static void once(String name, String... command) {
    new Job(name, () -> new ProcessBuilder(command)).run();
  }

  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** This one reads what the other writes. */
  Job after(Job other) {
    needed.add(other);
    return this;
  }

  List<Double> seconds() {
    return seconds;
  }

  void prepare() {
    var unused = command.get();
  }

  void run() {
    needed.stream().filter(job -> job.seconds.isEmpty()).forEach(Job::run);
    Path log = WORK.resolve("logs/" + name + ".log");
    try {
      Files.createDirectories(log.getParent());
      ProcessBuilder builder = command.get().redirectErrorStream(true).redirectOutput(log.toFile());
      long start = System.nanoTime();
      if (builder.start().waitFor() != 0) {
        throw new IllegalStateException(name + " failed, and its output is in " + log);
      }
      double taken = (System.nanoTime() - start) / 1e9;
      seconds.add(taken);
      System.err.printf(Locale.ROOT, "%7.2f s  %s%n", taken, name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
