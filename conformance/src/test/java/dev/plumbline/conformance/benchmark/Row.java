package dev.plumbline.conformance.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One ratio. Work and yardstick take turns, so that a change in the machine's load hits both. */
record Row(String id, String work, Job ours, String against, Job theirs, double goal) {
  static final String HEADING =
      "| work | against | rounds | seconds | ratio | goal |\n| --- | --- | --- | --- | --- | --- |";

  int rounds() {
    return Math.min(ours.seconds().size(), theirs.seconds().size());
  }

  /** How long one more round would take, going by the first. */
  double secondsForAnotherRound() {
    return due().mapToDouble(job -> job.seconds().get(0)).sum();
  }

  void runAnotherRound() {
    for (Job job : due().toList()) {
      job.run();
    }
  }

  private Stream<Job> due() {
    return Stream.of(ours, theirs).filter(job -> job.seconds().size() == rounds());
  }

  String line() {
    double ratio = median(ours) / median(theirs);
    return String.format(
        Locale.ROOT,
        "| %s | %s | %d | %.2f / %.2f | %.2f× | ≤ %s×%s |",
        work,
        against,
        rounds(),
        median(ours),
        median(theirs),
        ratio,
        String.valueOf(goal).replaceFirst("\\.0$", ""),
        ratio <= goal ? "" : ", missed");
  }

  private double median(Job job) {
    List<Double> sorted = job.seconds().stream().limit(rounds()).sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }
}
