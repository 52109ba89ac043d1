package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.InputException;
import java.io.File;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that reads results. */
abstract class ResultsMojo extends PlumblineMojo {
  /** The folder of results files, or one file. The default is target/plumbline/results. */
  @Parameter(property = "plumbline.results.dir")
  private @Nullable File results;

  /** Whether the results of this project's modules are taken as one. The default is false. */
  @Parameter(property = "plumbline.mergeModules")
  private @Nullable Boolean mergeModules;

  /** Adds the goal's own parameters, which an execution may set apart from the plugin block. */
  abstract PluginSettings withParameters(PluginSettings settings);

  final List<Scope> scopes() {
    return scopes(
        settings ->
            withParameters(
                settings.with(Setting.RESULTS, results).with(Setting.MERGE_MODULES, mergeModules)));
  }

  /** Leaves out the modules that have no spec. */
  final List<Scope> scopesWithResults() {
    List<Scope> all = scopes();
    List<Scope> found = all.stream().filter(scope -> !scope.files().isEmpty()).toList();
    if (found.isEmpty() && isFromCommandLine()) {
      throw new InputException(
          all.get(0).settings().results().toString(),
          "there are no results",
          "Run the tests first, with mvn verify");
    }
    return found;
  }
}
