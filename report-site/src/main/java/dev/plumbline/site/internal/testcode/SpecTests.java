package dev.plumbline.site.internal.testcode;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Picks one spec's tests from a folder of Java sources that may hold those of several. */
public final class SpecTests {
  private SpecTests() {}

  /** The files in and below a package. Of several specs, the manifest files say which is meant. */
  public static List<TestFile> find(Path sources, String packageName, List<Path> manifestFiles) {
    List<TestFile> all = TestFile.in(sources, Integer.MAX_VALUE);
    Map<String, String> manifests = new HashMap<>();
    all.forEach(
        file -> file.manifestName().ifPresent(name -> manifests.put(file.packageName(), name)));
    Map<String, List<TestFile>> bySpec =
        all.stream()
            .filter(file -> !file.classes().isEmpty() || !file.citations().isEmpty())
            .filter(
                file ->
                    packageName.isEmpty()
                        || (file.packageName() + ".").startsWith(packageName + "."))
            .collect(
                Collectors.groupingBy(
                    file -> manifestOf(file.packageName(), manifests),
                    TreeMap::new,
                    Collectors.toCollection(ArrayList::new)));
    if (bySpec.isEmpty()) {
      throw new InputException(
          sources.toString(),
          "found no @SpecSection classes" + (packageName.isEmpty() ? "" : " in " + packageName),
          "Name the folder of the tests' Java sources, such as src/test/java");
    }
    // Files that no coverage class governs may be base classes of this spec's tests.
    List<TestFile> found = new ArrayList<>(bySpec.getOrDefault("", List.of()));
    bySpec.remove("");
    List<String> specs = List.copyOf(bySpec.keySet());
    if (specs.size() > 1) {
      bySpec
          .keySet()
          .retainAll(
              manifestFiles.stream().map(file -> String.valueOf(file.getFileName())).toList());
      if (bySpec.size() != 1) {
        throw new InputException(
            sources.toString(),
            "it has tests of several specs: " + String.join(", ", specs),
            Phrase.of("Say which are meant with ", Option.PACKAGE));
      }
    }
    bySpec.values().forEach(found::addAll);
    return found;
  }

  private static String manifestOf(String packageName, Map<String, String> manifests) {
    String at = packageName;
    while (!at.isEmpty() && !manifests.containsKey(at)) {
      at = at.substring(0, Math.max(0, at.lastIndexOf('.')));
    }
    return manifests.getOrDefault(at, "");
  }
}
