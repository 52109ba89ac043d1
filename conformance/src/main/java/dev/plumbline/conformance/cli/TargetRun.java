package dev.plumbline.conformance.cli;

import dev.plumbline.harness.engine.PlumblineEngine;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.manifest.io.AtomicFiles;
import java.nio.file.Path;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the selected tests on one target after another, and writes each one's files. */
record TargetRun(Selection selection, Path out, Terminal terminal) {

  Results judge(ChosenTarget target) {
    Path folder = out.resolve("results");
    terminal.status(target.name() + ": starting");
    EngineFailure failure = new EngineFailure();
    LauncherFactory.create(
            LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .enableTestExecutionListenerAutoRegistration(false)
                .enablePostDiscoveryFilterAutoRegistration(false)
                .addTestEngines(new PlumblineEngine())
                .build())
        .execute(
            selection
                .request()
                .enableImplicitConfigurationParameters(false)
                .configurationParameters(target.parameters())
                .configurationParameter("plumbline.results.dir", folder.toString())
                .build(),
            new Progress(target.name(), terminal),
            failure);
    // An older file may be in its place, and must not be read as this run's.
    failure.rethrow();
    Results results = ResultsFile.read(folder.resolve(ResultsFile.nameFor(target.name())));
    AtomicFiles.write(out.resolve("junit/" + target.name() + ".xml"), JUnitXml.of(results));
    return results;
  }
}
