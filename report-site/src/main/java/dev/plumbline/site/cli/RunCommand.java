package dev.plumbline.site.cli;

import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.harness.results.Results;
import dev.plumbline.site.internal.console.Progress;
import dev.plumbline.site.internal.console.Summary;
import dev.plumbline.site.internal.console.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Runs a suite on some targets, and renders the site.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class RunCommand implements Callable<Integer> {
  private final Suites services = Suites.ofServices();
  private final List<Publisher> publishers = new ArrayList<>();
  private CommandSpec spec;

  @Mixin RunOptions options = new RunOptions();
  @Mixin GateFlags gateFlags = new GateFlags();

  @Spec
  void addOptionsOfServices(CommandSpec command) {
    spec = command;
    services.options().forEach(option -> TypedArguments.declare(option, command));
    for (Publisher publisher : ServiceLoader.load(Publisher.class)) {
      publishers.add(publisher);
      command.addMixin(publisher.getClass().getName(), CommandSpec.forAnnotatedObject(publisher));
    }
  }

  @Override
  public Integer call() {
    publishers.forEach(Publisher::start);
    try {
      return run(Terminal.on(spec.commandLine().getOut()));
    } finally {
      publishers.forEach(Publisher::close);
    }
  }

  private int run(Terminal terminal) {
    GateOptions gateOptions = gateFlags.options();
    Suites suites =
        services.plus(BareSuite.coverageClassesIn(ClassPathOption.entries(options.classPath)));
    List<List<Job>> jobs =
        new Plan(suites, options, new TypedArguments(spec, terminal)).jobsByTarget();
    publishers.forEach(publisher -> publisher.prepare(options.specSource));
    jobs.forEach(ofTarget -> ofTarget.forEach(Job::clearFiles));

    terminal.status("Starting");
    Progress progress = new Progress(terminal);
    Map<Path, List<Results>> byFolder = new LinkedHashMap<>();
    List<Started> judged = new ArrayList<>();
    int exit = ExitCode.AS_EXPECTED;
    try {
      for (Started started : start(jobs, gateOptions, progress)) {
        Job job = started.job();
        Gate gate = started.gate().join();
        judged.add(started);
        progress.uninterrupted(() -> report(job, gate, terminal));
        byFolder.computeIfAbsent(job.folder(), unused -> new ArrayList<>()).addAll(gate.results());
        exit = Math.max(exit, GateFlags.exitCode(gate));
      }
      byFolder.forEach((folder, results) -> publish(results, folder, terminal));
    } finally {
      judged.forEach(started -> started.written().join());
    }
    return exit;
  }

  /** Its files are written while the summary and the site are made. */
  private record Started(
      Job job, CompletableFuture<Gate> gate, CompletableFuture<@Nullable Void> written) {}

  /**
   * Targets run side by side, and the suites of each in turn, so that it is asked one thing at a
   * time.
   */
  private List<Started> start(List<List<Job>> jobs, GateOptions gateOptions, Progress progress) {
    boolean sideBySide =
        jobs.stream().flatMap(List::stream).allMatch(job -> job.suite().runsInParallel());
    ExecutorService threads =
        Executors.newFixedThreadPool(
            sideBySide ? options.targetsAtOnce() : 1, RunCommand::newThread);
    List<Started> all = new ArrayList<>();
    for (List<Job> ofTarget : jobs) {
      List<Started> own =
          ofTarget.stream()
              .map(job -> new Started(job, new CompletableFuture<>(), new CompletableFuture<>()))
              .toList();
      all.addAll(own);
      threads.execute(() -> own.forEach(started -> work(started, gateOptions, progress)));
    }
    threads.shutdown();
    return all;
  }

  private static void work(Started started, GateOptions gateOptions, Progress progress) {
    Job job = started.job();
    try {
      Gate gate = job.judge(gateOptions, progress.of(job.target().name()));
      started.gate().complete(gate);
      job.writeFiles(gate, gateOptions);
      started.written().complete(null);
    } catch (Throwable thrown) {
      started.gate().completeExceptionally(thrown);
      started.written().completeExceptionally(thrown);
    }
  }

  private void report(Job job, Gate gate, Terminal terminal) {
    Results results = gate.results().get(0);
    new Summary(results, terminal).print(gate, job.selection().sections());
    if (options.updateGaps && results.run().isBrokenOff()) {
      terminal.line(
          Terminal.Colour.YELLOW, "The gaps file is unchanged, since the run was broken off.");
    } else if (options.updateGaps) {
      job.gaps().update(results).describe().forEach(terminal::line);
    }
    terminal.line("");
  }

  private void publish(List<Results> results, Path folder, Terminal terminal) {
    if (results.stream().map(each -> each.target().name()).distinct().count() > 1) {
      terminal.line("Side by side:");
      results.forEach(each -> new Summary(each, terminal).printHeadline());
      terminal.line("");
    }
    terminal.line("Results: " + folder.resolve("results"));
    publishers.forEach(publisher -> publisher.publish(results, folder, terminal));
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "plumbline-job");
    thread.setDaemon(true);
    return thread;
  }
}
