package dev.plumbline.site.internal.operation.run;

import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.results.Begun;
import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.io.Claim;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.site.JobSummary;
import dev.plumbline.site.SiteOptions;
import dev.plumbline.site.internal.console.Progress;
import dev.plumbline.site.internal.console.Summary;
import dev.plumbline.site.internal.console.Terminal;
import dev.plumbline.site.internal.operation.results.Reporting;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Runs suites on targets, applies the gate to each, and writes results and a site.
 *
 * @param report null to write no site
 */
public record RunSuites(
    RunOptions options, @Nullable Reporting report, SiteOptions siteOptions, Terminal terminal) {

  /** Returns the worst of the verdicts. */
  public Results.Verdict run(Suites services) {
    Suites suites =
        services.plus(BareSuite.coverageClassesIn(UserClassPath.entries(options.classPath())));
    if (options.specSource() != null && !Files.exists(options.specSource())) {
      throw new InputException(
          options.specSource().toString(),
          "there is no such file or folder",
          "Name the spec's source");
    }
    Plan plan = new Plan(suites, options);
    List<List<Job>> jobs = plan.jobsByTarget();
    plan.notices().forEach(terminal::line);
    List<Claim> claims = new ArrayList<>();
    try {
      jobs.forEach(ofTarget -> ofTarget.forEach(job -> claims.add(job.claimFiles())));
      jobs.forEach(ofTarget -> ofTarget.forEach(Job::clearFiles));
      return run(jobs);
    } finally {
      claims.forEach(Claim::close);
    }
  }

  private Results.Verdict run(List<List<Job>> jobs) {
    terminal.status("Starting");
    Progress progress = new Progress(terminal);
    Map<Path, List<Gate>> byFolder = new LinkedHashMap<>();
    List<Started> judged = new ArrayList<>();
    try {
      for (Started started : start(jobs, progress)) {
        Job job = started.job();
        Gate gate = started.gate().join();
        judged.add(started);
        progress.uninterrupted(() -> report(job, gate));
        byFolder.computeIfAbsent(job.folder(), unused -> new ArrayList<>()).add(gate);
      }
      byFolder.forEach((folder, gates) -> publish(gates, folder));
    } finally {
      judged.forEach(started -> started.written().join());
    }
    return judged.stream()
        .map(started -> started.gate().join().verdict())
        .max(Comparator.naturalOrder())
        .orElse(Results.Verdict.AS_EXPECTED);
  }

  /** Its files are written while the summary and the site are made. */
  private record Started(
      Job job, CompletableFuture<Gate> gate, CompletableFuture<@Nullable Void> written) {}

  /**
   * Targets run side by side, and the suites of each in turn, so that it is asked one thing at a
   * time.
   */
  private List<Started> start(List<List<Job>> jobs, Progress progress) {
    boolean sideBySide =
        jobs.stream().flatMap(List::stream).allMatch(job -> job.suite().runsInParallel());
    ExecutorService threads =
        Executors.newFixedThreadPool(
            sideBySide ? options.targetsAtOnce() : 1, RunSuites::newThread);
    List<Started> all = new ArrayList<>();
    for (List<Job> ofTarget : jobs) {
      List<Started> own =
          ofTarget.stream()
              .map(job -> new Started(job, new CompletableFuture<>(), new CompletableFuture<>()))
              .toList();
      all.addAll(own);
      threads.execute(() -> own.forEach(started -> work(started, progress)));
    }
    threads.shutdown();
    return all;
  }

  private static void work(Started started, Progress progress) {
    Job job = started.job();
    try {
      Begun begun = Begun.mark(job.resultsFile(job.target().name()));
      Gate gate = job.judge(progress.of(job.target().name()));
      started.gate().complete(gate);
      job.writeFiles(gate);
      begun.end();
      started.written().complete(null);
    } catch (Throwable thrown) {
      started.gate().completeExceptionally(thrown);
      started.written().completeExceptionally(thrown);
    }
  }

  private void report(Job job, Gate gate) {
    Results results = gate.results().get(0);
    new Summary(results, terminal).print(gate, job.selection().sections());
    if (options.updateGaps() && results.run().isBrokenOff()) {
      terminal.line(
          Terminal.Colour.YELLOW, "The gaps file is unchanged, since the run was broken off.");
    } else if (options.updateGaps()) {
      job.gaps().update(results, options.accepted()).describe().forEach(terminal::line);
    }
    terminal.line("");
  }

  private void publish(List<Gate> gates, Path folder) {
    List<Results> results = gates.stream().flatMap(gate -> gate.results().stream()).toList();
    if (results.stream().map(each -> each.target().name()).distinct().count() > 1) {
      terminal.line("Side by side:");
      results.forEach(each -> new Summary(each, terminal).printHeadline());
      terminal.line("");
    }
    if (gates.size() > 1) {
      Summary.printVerdict(gates, terminal);
    }
    JobSummary.append(gates, siteOptions, terminal);
    terminal.line("Results: " + folder.resolve("results"));
    if (report != null) {
      report.render(
          gates,
          folder.resolve("site"),
          Reporting.withSource(siteOptions, results, options.specSource()),
          terminal);
    }
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "plumbline-job");
    thread.setDaemon(true);
    return thread;
  }
}
