package dev.plumbline.site.cli;

import dev.plumbline.harness.gaps.Acceptance;
import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.harness.run.TargetKind;
import dev.plumbline.site.internal.operation.run.RunOptions;
import dev.plumbline.site.internal.operation.run.UserClassPath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code run} that every suite has. */
final class RunFlags {

  @Option(
      names = "--suite",
      paramLabel = "ID",
      description = "Only this suite (default: those of --class-path, or else the bundled ones).")
  List<String> suites = new ArrayList<>();

  @Option(
      names = UserClassPath.NAME,
      paramLabel = "PATH",
      description = "Jars that come ahead of the bundled ones: a suite, a target or its library.")
  List<String> classPath = new ArrayList<>();

  @Option(
      names = "--edition",
      paramLabel = "ID",
      description =
          "The edition of the spec to judge by, or latest (default: that of your gaps file, or else"
              + " the one that the suite first shipped with).")
  List<String> editions = new ArrayList<>();

  @Option(
      names = "--section",
      paramLabel = "N",
      description = "Only this section and those below it.")
  List<String> sections = new ArrayList<>();

  @Option(names = "--test", paramLabel = "ID", description = "Only this test, case or class.")
  @Nullable String test;

  @Option(
      names = "--gaps",
      paramLabel = "NAME=FILE",
      description = "A target's known gaps (default: NAME.gaps.yaml, or else the shipped file).")
  List<String> gaps = new ArrayList<>();

  @Option(
      names = "--update-gaps",
      description = "Lists what failed in the gaps file, and keeps the reasons in it.")
  boolean updateGaps;

  @Option(names = "--accept", description = GapsCommand.ACCEPT + " Implies --update-gaps.")
  boolean accept;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long an answer may take (default: ${DEFAULT-VALUE}).")
  String timeout = "20";

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description =
          "How many targets, and test classes of each, run at once (default: two more targets"
              + " than there are cores, and "
              + RunOptions.DEFAULT_CLASSES
              + " classes).")
  @Nullable Integer jobs;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results and site go (default: ${DEFAULT-VALUE}).")
  Path out = Path.of("target/plumbline");

  @Option(
      names = "--spec-source",
      paramLabel = "DIR",
      description =
          "The spec's source. Shows its words on the site; a suite may test its examples.")
  @Nullable Path specSource;

  RunOptions options(GateOptions gate, TargetKind.Arguments arguments) {
    return new RunOptions(
        suites,
        classPath,
        editions,
        sections,
        test,
        gaps,
        updateGaps || accept,
        new Acceptance(accept, false),
        timeout,
        jobs,
        out,
        specSource,
        gate,
        arguments);
  }
}
