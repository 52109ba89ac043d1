package dev.plumbline.conformance.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Times two commands in turn, so that a change in the machine's load hits both. */
record Stopwatch(Path log, int rounds) {

  void compare(Job work, Job yardstick, double goal) throws IOException, InterruptedException {
    double[] ours = new double[rounds];
    double[] theirs = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      ours[round] = time(work);
      theirs[round] = time(yardstick);
    }
    double ratio = median(ours) / median(theirs);
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.2f / %.2f | %.2f× | ≤ %s×%s |%n",
        work.title(),
        yardstick.title(),
        median(ours),
        median(theirs),
        ratio,
        String.valueOf(goal).replaceFirst("\\.0$", ""),
        ratio <= goal ? "" : ", missed");
  }

  double time(Job job) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(job.command()).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("PLUMBLINE_JAVA_OPTIONS", "-Xmx1g");
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IllegalStateException(job.title() + " failed; its output is in " + log);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }
}
