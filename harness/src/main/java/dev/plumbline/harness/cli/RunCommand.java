package dev.plumbline.harness.cli;

import dev.plumbline.harness.console.Summary;
import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.terminal.ExitCode;
import dev.plumbline.manifest.terminal.Subcommand;
import dev.plumbline.manifest.terminal.Terminal;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Runs a suite on some targets, and renders the site.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class RunCommand implements Subcommand, Callable<Integer> {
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
    int exit = ExitCode.AS_EXPECTED;
    for (Map.Entry<Job, CompletableFuture<Gate>> started :
        start(jobs, gateOptions, progress).entrySet()) {
      Job job = started.getKey();
      Gate gate = started.getValue().join();
      progress.uninterrupted(() -> report(job, gate, terminal));
      byFolder.computeIfAbsent(job.folder(), unused -> new ArrayList<>()).addAll(gate.results());
      exit = Math.max(exit, GateFlags.exitCode(gate));
    }
    byFolder.forEach((folder, results) -> publish(results, folder, terminal));
    return exit;
  }

  /**
   * Targets run side by side, and the suites of each in turn, so that it is asked one thing at a
   * time.
   */
  private Map<Job, CompletableFuture<Gate>> start(
      List<List<Job>> jobs, GateOptions gateOptions, Progress progress) {
    boolean sideBySide =
        jobs.stream().flatMap(List::stream).allMatch(job -> job.suite().runsInParallel());
    ExecutorService threads =
        Executors.newFixedThreadPool(sideBySide ? options.jobs : 1, RunCommand::newThread);
    Map<Job, CompletableFuture<Gate>> outcomes = new LinkedHashMap<>();
    for (List<Job> ofTarget : jobs) {
      Map<Job, CompletableFuture<Gate>> own = new LinkedHashMap<>();
      ofTarget.forEach(job -> own.put(job, new CompletableFuture<>()));
      outcomes.putAll(own);
      threads.execute(
          () ->
              own.forEach(
                  (job, outcome) -> {
                    try {
                      outcome.complete(job.judge(gateOptions, progress.of(job.target().name())));
                    } catch (Throwable thrown) {
                      outcome.completeExceptionally(thrown);
                    }
                  }));
    }
    threads.shutdown();
    return outcomes;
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
