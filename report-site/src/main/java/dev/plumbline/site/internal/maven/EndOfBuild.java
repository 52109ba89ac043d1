package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.io.InputException;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.BuildFailure;
import org.apache.maven.execution.BuildSummary;
import org.apache.maven.execution.MavenExecutionResult;

/** Renders the sites, applies the gate, and fails the build if either goes wrong. */
record EndOfBuild(GatedBuild build, BuildLog log) {
  void run() {
    if (!build.runsTests()) {
      return;
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(EndOfBuild.class.getClassLoader());
    try (Sites sites = new Sites(log)) {
      judge(sites);
    } catch (RuntimeException e) {
      result().addException(new MavenExecutionException("Plumbline: " + e, e));
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private void judge(Sites sites) {
    boolean hadFailed = result().hasExceptions();
    List<Scope> scopes = build.scopes();
    List<Judgement> judgements = new ArrayList<>();
    for (Scope scope : scopes) {
      try {
        List<Results> parts = scope.read();
        if (!scope.owner().isChecked) {
          judgements.add(Judgement.atEndOfBuild(scope, parts));
        }
        if (!parts.isEmpty()) {
          sites.render(scope, parts);
        }
      } catch (InputException e) {
        fail(List.of(scope), "Plumbline: " + e.getMessage());
      }
    }
    Verdicts verdicts =
        hadFailed || judgements.size() < scopes.size()
            ? new Verdicts(judgements)
            : Verdicts.ofWholeBuild(judgements, false);
    verdicts.print(log);
    // Where a test has failed the build, Maven's own message says so.
    List<Judgement> red = verdicts.red().stream().filter(r -> r.scope().hasSucceeded()).toList();
    if (!red.isEmpty()) {
      fail(red.stream().map(Judgement::scope).toList(), Verdicts.failureMessage(red));
    }
  }

  private void fail(List<Scope> scopes, String message) {
    var failure = new MavenExecutionException(message, (File) null);
    result().addException(failure);
    for (Scope scope : scopes) {
      BuildSummary summary = result().getBuildSummary(scope.owner().project);
      if (summary != null) {
        result()
            .addBuildSummary(new BuildFailure(summary.getProject(), summary.getTime(), failure));
      }
    }
  }

  private MavenExecutionResult result() {
    return build.session.getResult();
  }
}
