package dev.plumbline.site.internal.operation.results;

import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds and reads the reports that a user names as files or folders. */
final class JUnitReports {
  private static final int MAX_DEPTH = 6;

  private final Map<Path, JUnitReport> byRealPath = new HashMap<>();

  private JUnitReports() {}

  /**
   * The tests of all reports. A file that is named twice counts once.
   *
   * @throws InputException if a path is missing, or holds no test
   */
  static List<ReportedTest> read(List<Path> filesOrFolders) {
    JUnitReports reader = new JUnitReports();
    Set<JUnitReport> reports = new LinkedHashSet<>();
    List<JUnitReport> named = new ArrayList<>();
    for (Path given : filesOrFolders.stream().sorted().toList()) {
      try {
        if (Files.isDirectory(given)) {
          reports.addAll(reader.inFolder(given));
        } else {
          named.add(reader.at(given));
        }
      } catch (IOException e) {
        throw InputException.cannot("read", given, e);
      } catch (UncheckedIOException e) {
        throw InputException.cannot("read", given, new IOException(e.getMessage(), e));
      }
    }
    reports.addAll(named);
    for (JUnitReport report : named) {
      if (report.tests().isEmpty() && reports.stream().noneMatch(report::encloses)) {
        throw report.refusal();
      }
    }
    return reports.stream().flatMap(report -> report.tests().stream()).toList();
  }

  private List<JUnitReport> inFolder(Path folder) throws IOException {
    List<JUnitReport> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder.resolve("."), MAX_DEPTH)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".xml")).sorted().toList()) {
        found.add(at(folder.resolve(folder.resolve(".").relativize(file))));
      }
    }
    if (found.stream().allMatch(report -> report.tests().isEmpty())) {
      throw new InputException(
          folder.toString(),
          "this folder holds no JUnit report (*.xml) with a test",
          "Run the tests first, or check the path");
    }
    return found;
  }

  private JUnitReport at(Path file) throws IOException {
    if (!Files.exists(file)) {
      throw new InputException(
          file.toString(), "there is no such report", "Run the tests first, or check the path");
    }
    return byRealPath.computeIfAbsent(file.toRealPath(), real -> JUnitReport.read(file));
  }
}
