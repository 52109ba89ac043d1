package dev.plumbline.site.internal.operation.manifest;

import dev.plumbline.harness.declared.CitationRules;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestDocument;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.drift.Wording;
import dev.plumbline.site.internal.console.Terminal;
import dev.plumbline.site.internal.operation.Messages;
import dev.plumbline.site.internal.testcode.JavaText;
import dev.plumbline.site.internal.testcode.Skeletons;
import dev.plumbline.site.internal.testcode.SpecTests;
import dev.plumbline.site.internal.testcode.TestSources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Writes a class of disabled tests for each section that has no class, leaving out what other tests
 * cite. It overwrites nothing.
 *
 * @param out the root of the test sources
 * @param packageName null for that of the coverage class, or else one made from the spec's id
 * @param sections only these and those below them, or empty for all
 * @param source null for the one that the manifest names, if that is there
 * @param words whether to quote each requirement in a comment
 */
public record Scaffold(
    Path manifestFile,
    Path out,
    @Nullable String packageName,
    List<String> sections,
    @Nullable Path source,
    boolean words) {

  public void run(Messages messages) {
    ManifestDocument document = ManifestDocument.read(manifestFile);
    Manifest manifest = document.manifest();
    SpecTests tests = new SpecTests(out, CitationRules.of(document));
    String name =
        packageName != null
            ? packageName
            : tests.packageOf(manifestFile).orElse(JavaText.packageFor(manifest.spec().id()));
    TestSources sources = new TestSources(out, name, tests, manifest);
    List<Section> classless =
        Sections.select(manifest, sections, manifestFile).stream()
            .filter(section -> manifest.expectsTest(section) && !sources.hasClassFor(section))
            .toList();
    List<Section> missing =
        classless.stream().flatMap(section -> sources.untested(section).stream()).toList();
    Skeletons skeletons =
        new Skeletons(
            manifest,
            name,
            words && !missing.isEmpty()
                ? quotes(messages)
                : (section, requirement) -> Optional.empty());
    if (!sources.hasCoverageClass()) {
      messages.line(
          "Wrote "
              + sources.create(
                  "SpecCoverage", "", type -> skeletons.coverage(type, resourceName())));
    }
    for (Section section : missing) {
      String stem = JavaText.typeName(section.title()) + "Conformance";
      String number = section.number().toString().replace('.', '_');
      messages.line(
          "Wrote " + sources.create(stem, number, type -> skeletons.section(type, section)));
    }
    messages.line(
        missing.isEmpty()
            ? "Every section has a class"
                + (classless.isEmpty() ? "" : " or its tests")
                + " already."
            : "Scaffolded "
                + Terminal.count(missing.size(), "section")
                + ". A class covers nothing until a test in it is written and enabled.");
  }

  private BiFunction<Section, SpecRequirement, Optional<String>> quotes(Messages messages) {
    SpecSource found = SpecSource.atHand(manifestFile, source, messages::warning).orElse(null);
    Wording wording = found == null ? Wording.NONE : found.wording();
    return (section, requirement) ->
        wording
            .of(section, requirement)
            .map(
                quote ->
                    found == null || quote.place() == null
                        ? quote.text()
                        : found.name(quote.place()) + ": " + quote.text());
  }

  // Maven and Gradle put what is under "resources" on the class path.
  private String resourceName() {
    List<String> parts = new ArrayList<>();
    manifestFile.toAbsolutePath().normalize().forEach(part -> parts.add(part.toString()));
    int root = parts.lastIndexOf("resources");
    return String.join("/", parts.subList(root < 0 ? parts.size() - 1 : root + 1, parts.size()));
  }
}
