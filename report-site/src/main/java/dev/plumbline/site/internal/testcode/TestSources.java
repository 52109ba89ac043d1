package dev.plumbline.site.internal.testcode;

import dev.plumbline.harness.results.Demands;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.citation.Citation;
import dev.plumbline.manifest.citation.CitationResolver;
import dev.plumbline.manifest.citation.Cited;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.site.internal.testcode.TestFile.Mention;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A package to write tests into, and what the project's tests cite already. They are read as text,
 * since they may not compile yet.
 */
public final class TestSources {
  private final Path folder;
  private final boolean hasCoverageClass;
  private final Set<String> withClass = new HashSet<>();
  private final Set<String> cited = new HashSet<>();
  // In lower case, since some file systems ignore case.
  private final Set<String> fileNames = new HashSet<>();

  public TestSources(Path root, String packageName, SpecTests tests, Manifest manifest) {
    if (!JavaText.isPackageName(packageName)) {
      throw new InputException(
          "\"" + packageName + "\" is not a Java package name. Write it like com.example.spec.");
    }
    this.folder = root.resolve(packageName.replace('.', '/'));
    this.hasCoverageClass = tests.hasCoverageClassFor(packageName);
    for (Path file : Folders.files(folder, Integer.MAX_VALUE, TestFileReader::isSource)) {
      fileNames.add(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT));
    }
    CitationResolver resolver = new CitationResolver(manifest);
    tests.countingFor(packageName).forEach(file -> note(file, resolver));
  }

  private void note(TestFile file, CitationResolver resolver) {
    for (TestFile.SectionClass type : file.classes()) {
      String number = sectionOf(type, resolver).orElse("");
      if (type.isMethod()) {
        note(resolver.resolve(Citation.of("§" + number)));
      } else {
        withClass.add(number);
      }
    }
    for (Mention mention : file.mentions()) {
      String own =
          file.classAround(mention.value()).flatMap(t -> sectionOf(t, resolver)).orElse("");
      for (Citation citation : mention.citations()) {
        Cited inOwn = resolver.resolve(Citation.of(own + "/" + citation.text()));
        boolean isOwn = mention.kind() == Mention.Kind.REQUIREMENT && inOwn.problems().isEmpty();
        note(isOwn ? inOwn : resolver.resolve(citation));
      }
    }
  }

  private void note(Cited found) {
    if (found.problems().isEmpty()) {
      cited.addAll(Demands.subjects(found.section(), found.requirements()));
    }
  }

  public boolean hasClassFor(Section section) {
    return withClass.contains(section.number().toString());
  }

  private static Optional<String> sectionOf(TestFile.SectionClass type, CitationResolver resolver) {
    return Optional.ofNullable(type.number().text())
        .flatMap(resolver::section)
        .map(section -> section.number().toString());
  }

  /** The section with only what no test cites. Empty if nothing is left. */
  public Optional<Section> untested(Section section) {
    String number = section.number().toString();
    List<SpecRequirement> left =
        section.requirements().stream()
            .filter(r -> r.testable() && r.level() != Level.MAY)
            .filter(r -> !cited.contains(number + "/" + r.id()))
            .toList();
    return left.isEmpty() && cited.contains(number)
        ? Optional.empty()
        : Optional.of(section.withRequirements(left));
  }

  /** In this package or one above it. */
  public boolean hasCoverageClass() {
    return hasCoverageClass;
  }

  /**
   * Writes the class {@code <stem>Tests} or, if that name is taken, one with a suffix on the stem.
   */
  public Path create(String stem, String suffix, UnaryOperator<String> sourceForName) {
    String name = stem + "Tests";
    for (int n = 1; !fileNames.add((name + ".java").toLowerCase(Locale.ROOT)); n++) {
      name = stem + suffix + (n == 1 ? "" : "_" + n) + "Tests";
    }
    Path file = folder.resolve(name + ".java");
    AtomicFiles.write(file, sourceForName.apply(name));
    return file;
  }
}
