package dev.plumbline.site.internal.testcode;

import dev.plumbline.harness.declared.CitationRules;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;

/** The tests in a folder of sources, which may hold those of several specs. */
public final class SpecTests {
  private final Path sources;
  private final TestFileReader reader;
  private final List<TestFile> all = new ArrayList<>();
  private final Map<String, String> manifestsByPackage = new TreeMap<>();

  public SpecTests(Path sources, CitationRules rules) {
    this.sources = sources;
    this.reader = new TestFileReader(rules);
    Folders.tests(sources).forEach(file -> all.add(reader.read(file)));
    for (Path path : Folders.foreignFeatures(sources)) {
      TestFile file = reader.read(path);
      if (file.cites()) {
        String obstacle = "it lies outside the tests, and may come with the spec. Check its tags.";
        all.add(new TestFile(path, file.text(), file.mentions(), obstacle));
      }
    }
    for (TestFile file : all) {
      file.manifestName().ifPresent(name -> manifestsByPackage.put(file.packageName(), name));
    }
  }

  /**
   * The files in and below a package that cite the spec, and the gaps files that list its holes. Of
   * several specs, the manifest files say which is meant.
   */
  public List<TestFile> toRewrite(String packageName, List<Path> manifestFiles) {
    Map<String, List<TestFile>> bySpec = new HashMap<>();
    for (TestFile file : all) {
      boolean isJava = file.path().toString().endsWith(".java");
      if (file.cites() && (!isJava || isIn(packageName, file))) {
        bySpec.computeIfAbsent(manifestOf(file), name -> new ArrayList<>()).add(file);
      }
    }
    if (bySpec.isEmpty()) {
      throw new InputException(
          sources.toString(),
          "found no @SpecSection classes, and no other test that cites"
              + (packageName.isEmpty() ? "" : ", in " + packageName),
          "Name the folder of the tests' sources, such as src/test/java");
    }
    // Files that no coverage class governs may be base classes of this spec's tests.
    List<TestFile> found = new ArrayList<>(bySpec.getOrDefault("", List.of()));
    bySpec.remove("");
    String specs = String.join(", ", new TreeSet<>(bySpec.keySet()));
    if (bySpec.size() > 1) {
      bySpec.keySet().retainAll(manifestFiles.stream().map(SpecTests::nameOf).toList());
      if (bySpec.size() != 1) {
        throw new InputException(
            sources.toString(),
            "it has tests of several specs: " + specs,
            Phrase.of("Say which are meant with ", Option.PACKAGE));
      }
    }
    bySpec.values().forEach(found::addAll);
    Folders.yaml(sources, manifestFiles).forEach(file -> reader.gaps(file).ifPresent(found::add));
    return found;
  }

  /** The package of the coverage class that names a manifest, unless that is the unnamed one. */
  public Optional<String> packageOf(Path manifestFile) {
    return manifestsByPackage.entrySet().stream()
        .filter(entry -> entry.getValue().equals(nameOf(manifestFile)) && !entry.getKey().isEmpty())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Whether there is one in this package or in one above it. */
  boolean hasCoverageClassFor(String packageName) {
    return manifestsByPackage.containsKey(governing(packageName));
  }

  /**
   * The files whose tests would count for a coverage class in a package: those that the same one
   * governs, and those that none does, if it is the only one.
   */
  List<TestFile> countingFor(String packageName) {
    String home = hasCoverageClassFor(packageName) ? governing(packageName) : packageName;
    return all.stream()
        .filter(
            file ->
                hasCoverageClassFor(file.packageName())
                    ? governing(file.packageName()).equals(home)
                    : isIn(home, file)
                        || manifestsByPackage.keySet().stream().allMatch(home::equals))
        .toList();
  }

  private static boolean isIn(String packageName, TestFile file) {
    return packageName.isEmpty() || (file.packageName() + ".").startsWith(packageName + ".");
  }

  private String manifestOf(TestFile file) {
    return manifestsByPackage.getOrDefault(governing(file.packageName()), "");
  }

  private String governing(String packageName) {
    String at = packageName;
    while (!at.isEmpty() && !manifestsByPackage.containsKey(at)) {
      at = at.substring(0, Math.max(0, at.lastIndexOf('.')));
    }
    return at;
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }
}
