package dev.plumbline.site.internal.testcode;

import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.InputException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The Java files of one package and those below it. Read as text, since they may not compile yet.
 */
public final class TestSources {
  private final Path root;
  private final Path folder;
  private final Set<SectionNumber> sections = new HashSet<>();
  // In lower case, since some file systems ignore case.
  private final Set<String> fileNames = new HashSet<>();

  public TestSources(Path root, String packageName) {
    if (!JavaText.isPackageName(packageName)) {
      throw new InputException(
          "\"" + packageName + "\" is not a Java package name. Write it like com.example.spec.");
    }
    this.root = root.toAbsolutePath().normalize();
    this.folder = root.resolve(packageName.replace('.', '/'));
    for (TestFile file : TestFile.in(folder, Integer.MAX_VALUE)) {
      fileNames.add(String.valueOf(file.path().getFileName()).toLowerCase(Locale.ROOT));
      sections.addAll(file.sections());
    }
  }

  public boolean hasClassFor(SectionNumber section) {
    return sections.contains(section);
  }

  /** In this package or one above it. */
  public boolean hasCoverageClass() {
    for (Path at = folder.toAbsolutePath().normalize();
        at != null && at.startsWith(root);
        at = at.getParent()) {
      if (TestFile.in(at, 1).stream().anyMatch(file -> file.manifestName().isPresent())) {
        return true;
      }
    }
    return false;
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
