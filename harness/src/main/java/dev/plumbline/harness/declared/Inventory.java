package dev.plumbline.harness.declared;

import dev.plumbline.harness.declared.classfile.ClassFile;
import dev.plumbline.harness.declared.classfile.ClassPath;
import dev.plumbline.harness.declared.classfile.ClassRoot;
import dev.plumbline.manifest.ManifestDocument;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The spec tests that some folders and jars hold, read as bytes. No class is loaded and no engine
 * asked, so this works from a build tool, and for classes of any version of Java.
 *
 * @param specs in the order of their coverage classes' names
 * @param strays the tests that answer to no coverage class
 */
public record Inventory(List<Inventory.OfSpec> specs, List<DeclaredTest> strays) {

  /**
   * A coverage class that is in the folders and jars, or that a test there answers to.
   *
   * @param isOwn whether it is in them
   * @param resource the manifest's path on the class path, or its name as written if it is not
   *     there
   * @param document null if that cannot be read, which the engine reports
   * @param tests those in the folders and jars, with the ids that results give them. Their
   *     citations are not resolved, and one entry stands for all cases of a {@code @SpecCases}
   *     method.
   * @param suites the classes there whose tests only their engine can list, if tags can cite. Their
   *     tests need not be spec tests.
   */
  public record OfSpec(
      String coverageClass,
      boolean isOwn,
      String resource,
      @Nullable ManifestDocument document,
      List<DeclaredTest> tests,
      List<String> suites) {}

  /**
   * Reads the roots that exist.
   *
   * @param classPath where supertypes, annotations and manifests are looked for besides
   * @throws InputException if a root cannot be read
   */
  public static Inventory of(List<Path> roots, List<Path> classPath) {
    return ClassPath.within(
        Stream.concat(roots.stream(), classPath.stream()).toList(),
        files -> {
          Set<ClassFile> own = new LinkedHashSet<>();
          roots.stream()
              .filter(Files::exists)
              .forEach(root -> own.addAll(files.in(new ClassRoot(root.toFile()))));
          return among(own);
        });
  }

  /** The coverage classes in a folder or jar that can be run, by name. */
  public static List<String> coverageClasses(Path root, List<Path> classPath) {
    return ClassPath.within(
        Stream.concat(Stream.of(root), classPath.stream()).toList(),
        files ->
            files.in(new ClassRoot(root.toFile())).stream()
                .filter(CoverageClasses::isRunnable)
                .map(ClassFile::name)
                .toList());
  }

  private static Inventory among(Set<ClassFile> own) {
    Set<ClassFile> coverageClasses = new TreeSet<>(Comparator.comparing(ClassFile::name));
    List<ClassFile> strays = new ArrayList<>();
    for (ClassFile type : own) {
      if (CoverageClasses.isRunnable(type)) {
        coverageClasses.add(type);
      } else if (type.standsAlone() && Glance.hasTests(type)) {
        CoverageClasses.of(type).ifPresentOrElse(coverageClasses::add, () -> strays.add(type));
      }
    }
    List<OfSpec> specs = new ArrayList<>();
    coverageClasses.forEach(coverage -> read(coverage, own).ifPresent(specs::add));
    return new Inventory(
        specs, List.copyOf(Declarations.read(strays, CitationRules.NONE, null, false).tests()));
  }

  private static Optional<OfSpec> read(ClassFile coverage, Set<ClassFile> own) {
    String name = CoverageClasses.annotationOf(coverage).map(a -> a.text("value")).orElse("");
    String resource = locate(coverage, name);
    ManifestDocument document = null;
    SpecScan scan = new SpecScan(List.of(), List.of(), List.of(), false);
    CitationRules rules = CitationRules.NONE;
    try {
      byte[] bytes = coverage.classPath().resource(resource);
      document = bytes == null ? null : ManifestDocument.parse(TextFiles.decode(bytes, name), name);
      rules = document == null ? rules : CitationRules.of(document);
      scan = SpecScan.of(coverage, rules);
    } catch (InputException reportedByTheEngine) {
      document = null;
    }
    List<DeclaredTest> tests =
        Declarations.read(scan.classes(), rules, null, false).tests().stream()
            .filter(test -> own.contains(test.classes().get(0)))
            .toList();
    List<String> suites =
        scan.suites().stream().filter(own::contains).map(ClassFile::name).toList();
    boolean isOwn = own.contains(coverage);
    return scan.isReplaced() || (!isOwn && tests.isEmpty() && suites.isEmpty())
        ? Optional.empty()
        : Optional.of(new OfSpec(coverage.name(), isOwn, resource, document, tests, suites));
  }

  /** Beside the class, beside one that it extends, or else at the root. */
  private static String locate(ClassFile coverage, String name) {
    return coverage.hierarchy().stream()
        .filter(type -> !name.startsWith("/") && !type.packageName().isEmpty())
        .map(type -> type.packageName().replace('.', '/') + "/" + name)
        .filter(path -> coverage.classPath().resource(path) != null)
        .findFirst()
        .orElse(name.replaceFirst("^/", ""));
  }
}
