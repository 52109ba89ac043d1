package dev.plumbline.conformance.cli.manifest;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestFile;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.io.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "scaffold",
    description =
        "Writes a class of disabled tests for each section that has no class. Never overwrites.")
@SuppressWarnings("NullAway.Init") // Set by picocli.
public final class ScaffoldCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "MANIFEST", description = "The manifest.")
  private Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      defaultValue = "src/test/java",
      description = "The root of the test sources (default: ${DEFAULT-VALUE}).")
  private Path out;

  @Option(
      names = "--package",
      paramLabel = "NAME",
      description = "The package to write to (default: the spec's id).")
  private @Nullable String packageName;

  @Option(
      names = "--section",
      paramLabel = "N",
      description = "Only this section and those below it.")
  private List<String> only = new ArrayList<>();

  @Override
  public Integer call() {
    Manifest manifest = ManifestFile.read(file);
    List<Section> wanted = wanted(manifest);
    String name = packageName == null ? JavaText.packageFor(manifest.spec().id()) : packageName;
    TestSources sources = new TestSources(out, name);
    Skeletons skeletons = new Skeletons(manifest, name);
    Output output = Output.of(command);
    if (!sources.hasCoverageClass()) {
      output.line(
          "Wrote "
              + sources.create(
                  "SpecCoverage", "", type -> skeletons.coverage(type, resourceName())));
    }
    List<Section> missing =
        wanted.stream().filter(section -> !sources.hasClassFor(section.number())).toList();
    for (Section section : missing) {
      String stem = JavaText.typeName(section.title()) + "Conformance";
      String number = section.number().toString().replace('.', '_');
      output.line(
          "Wrote " + sources.create(stem, number, type -> skeletons.section(type, section)));
    }
    output.line(
        missing.isEmpty()
            ? "Every section has a class already."
            : "Scaffolded "
                + Output.count(missing.size(), "section")
                + ". A class covers nothing until a test in it is written and enabled.");
    return ExitCode.OK;
  }

  private List<Section> wanted(Manifest manifest) {
    List<SectionNumber> roots = new ArrayList<>();
    for (String text : only) {
      roots.add(
          SectionNumber.tryParse(text)
              .filter(number -> !manifest.subtree(number).isEmpty())
              .orElseThrow(
                  () ->
                      new InputException(
                          file.toString(),
                          "there is no section " + text,
                          "See plumbline manifest list")));
    }
    return manifest.sections().stream()
        .filter(manifest::expectsTest)
        .filter(
            section ->
                roots.isEmpty() || roots.stream().anyMatch(root -> root.contains(section.number())))
        .toList();
  }

  // Maven and Gradle put what is under "resources" on the class path.
  private String resourceName() {
    List<String> parts = new ArrayList<>();
    file.toAbsolutePath().normalize().forEach(part -> parts.add(part.toString()));
    int root = parts.lastIndexOf("resources");
    return String.join("/", parts.subList(root < 0 ? parts.size() - 1 : root + 1, parts.size()));
  }
}
