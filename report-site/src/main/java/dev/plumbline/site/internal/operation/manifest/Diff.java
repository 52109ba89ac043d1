package dev.plumbline.site.internal.operation.manifest;

import dev.plumbline.manifest.drift.DiffJson;
import dev.plumbline.manifest.drift.DiffReport;
import dev.plumbline.manifest.drift.ManifestDiff;
import dev.plumbline.manifest.io.Json;
import dev.plumbline.site.internal.testcode.AffectedTests;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says what changed from one manifest to another.
 *
 * @param tests a folder or jar of compiled tests for the older one, to name those that are affected
 * @param packageName only the tests in this package and below it, or empty for all
 */
public record Diff(
    Comparison both, @Nullable Path tests, List<Path> classPath, String packageName) {
  public List<String> text() {
    ManifestDiff diff = both.diff();
    List<String> lines = new ArrayList<>(DiffReport.text(diff, both.oldWords(), both.newWords()));
    affected().ifPresent(affected -> lines.addAll(affected.text()));
    return lines;
  }

  public String json() {
    ManifestDiff diff = both.diff();
    Map<String, Object> report = new DiffJson(both.oldWords(), both.newWords()).of(diff);
    affected().ifPresent(affected -> report.put("tests", affected.json()));
    return Json.pretty(report);
  }

  private Optional<AffectedTests> affected() {
    return Optional.ofNullable(tests)
        .map(
            root ->
                new AffectedTests(both.before(), both.after())
                    .in(root, classPath, packageName, both.rules()));
  }
}
