package dev.plumbline.site.internal.build;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.site.internal.operation.Messages;
import dev.plumbline.site.internal.operation.manifest.ManifestImport;
import dev.plumbline.site.internal.operation.manifest.Renumber;
import dev.plumbline.site.internal.operation.manifest.Scaffold;
import dev.plumbline.site.internal.operation.manifest.SourceOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The operations on a manifest, with a build's settings as their options.
 *
 * @param resources the folders of test resources, whose only manifest is the default
 * @param sources the root of the test sources, unless a setting names another
 */
public record ManifestGoals(
    BuildSettings settings, List<Path> resources, Path sources, Messages messages) {
  private static final String LEFT_TO_DO =
      "Some tests need changes by hand. They are listed above.";

  public void importSpec() {
    Path source = settings.path(Option.SOURCE).orElse(null);
    boolean isNamed = settings.text(Option.MANIFEST).isPresent();
    // The project's only manifest could be that of another spec.
    if (source != null && !isNamed) {
      throw new InputException(source, "no manifest is named for it", ManifestFiles.CURE);
    }
    if (source == null && isNamed && !Files.exists(manifest())) {
      throw new InputException(
          manifest(),
          "there is no source to make it from",
          Phrase.of("Name it, as in ", Option.SOURCE.is("spec.md")));
    }
    SourceOptions options =
        new SourceOptions(
            source,
            text(Option.FORMAT),
            attributes(),
            settings.path(Option.INCLUDE_BASE).orElse(null),
            settings.list(Option.KEY_PHRASES),
            text(Option.REQUIREMENTS),
            text(Option.REQUIREMENT_ROLE));
    var naming =
        new ManifestImport.Naming(
            text(Option.ID), text(Option.TITLE), text(Option.EDITION), text(Option.URL));
    Boolean keepWords = settings.choice(Option.KEEP_WORDS).orElse(null);
    requireDone(
        new ManifestImport(manifest(), options, naming, keepWords, settings.isOn(Option.LEFT_OUT))
            .run(settings.isOn(Option.RENUMBER) ? renumbering() : null, messages));
  }

  public void renumber() {
    Path before =
        settings
            .path(Option.BEFORE)
            .orElseThrow(
                () ->
                    new InputException(
                        Option.BEFORE,
                        "it is not set",
                        Phrase.of("Name the manifest that the tests follow")));
    requireDone(renumbering().plan(before, manifest(), messages).apply(messages));
  }

  public void scaffold() {
    new Scaffold(
            manifest(),
            testSources(),
            text(Option.PACKAGE),
            settings.list(Option.SECTIONS),
            settings.path(Option.SOURCE).orElse(null),
            settings.choice(Option.WORDS).orElse(true))
        .run(messages);
  }

  private static void requireDone(boolean isDone) {
    if (!isDone) {
      throw new InputException(LEFT_TO_DO);
    }
  }

  private Path manifest() {
    return settings
        .path(Option.MANIFEST)
        .orElseGet(() -> settings.resolve(ManifestFiles.theOnly(resources)));
  }

  private Path testSources() {
    return settings.path(Option.TEST_SOURCES).orElse(settings.resolve(sources));
  }

  private Renumber renumbering() {
    return new Renumber(testSources(), settings.text(Option.PACKAGE).orElse(""));
  }

  private Map<String, String> attributes() {
    Map<String, String> byName = new HashMap<>();
    for (String attribute : settings.list(Option.ATTRIBUTES)) {
      String[] parts = attribute.split("=", 2);
      byName.put(parts[0].strip(), parts.length == 2 ? parts[1] : "");
    }
    return byName;
  }

  private @Nullable String text(Option option) {
    return settings.text(option).orElse(null);
  }
}
