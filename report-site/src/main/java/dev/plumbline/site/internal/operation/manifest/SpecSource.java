package dev.plumbline.site.internal.operation.manifest;

import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.ManifestDocument;
import dev.plumbline.manifest.Origin;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.drift.Wording;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.manifest.source.ImportOptions;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.KeyWordAccount;
import dev.plumbline.manifest.source.Requirements;
import dev.plumbline.manifest.source.SourceFormat;
import dev.plumbline.manifest.source.SpecSources;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.site.internal.operation.Messages;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A spec's source, read with the options that its manifest remembers.
 *
 * @param origin what the manifest should remember from now on
 */
public record SpecSource(Path path, ImportedSpec spec, Origin origin) {

  /** Reads the source of a manifest that exists. */
  public static SpecSource read(Path manifestFile, SourceOptions given) {
    return read(manifestFile, ManifestDocument.read(manifestFile), given);
  }

  /** Reads a source with the options that results remember of their manifest. */
  public static SpecSource read(Results results, Path source) {
    return read(source, documentOf(results), SourceOptions.of(source));
  }

  /** The manifest of some results, as if it were a file. */
  public static ManifestDocument documentOf(Results results) {
    return new ManifestDocument(
        results.manifest().withoutEditions(), results.run().madeFrom().origin(), List.of(), null);
  }

  /**
   * For when the words are welcome but not needed. Empty if no source is given and the one that the
   * manifest names is not there, or cannot be read, which gives a warning.
   */
  public static Optional<SpecSource> atHand(
      Path manifestFile, @Nullable Path given, Consumer<String> warnings) {
    ManifestDocument document = ManifestDocument.read(manifestFile);
    if (given != null) {
      return Optional.of(read(manifestFile, document, SourceOptions.of(given)));
    }
    try {
      return remembered(manifestFile, document.origin())
          .filter(Files::exists)
          .map(path -> read(manifestFile, document, SourceOptions.of(path)));
    } catch (InputException e) {
      warnings.accept("the spec's words are left out: " + e.getMessage());
      return Optional.empty();
    }
  }

  static SpecSource read(
      Path manifestFile, @Nullable ManifestDocument earlier, SourceOptions given) {
    Origin last = earlier == null ? Origin.NONE : earlier.origin();
    Path source = given.source() == null ? required(manifestFile, last) : given.source();
    Path base = given.base();
    if (base == null && last.base() != null) {
      base = resolve(folderOf(source), last.base(), manifestFile);
    }
    SourceFormat format =
        given.format() == null
            ? Formats.of(source, manifestFile, earlier)
            : SourceFormat.named(given.format());
    Map<String, String> attributes = new HashMap<>(last.attributes());
    attributes.putAll(given.attributes());
    Map<String, Level> phrases = new HashMap<>(last.keyPhrases());
    phrases.putAll(given.phraseLevels());
    boolean chosen = given.choosesRequirements();
    Requirements requirements =
        chosen
            ? requirements(given.requirements(), Option.REQUIREMENTS)
            : requirements(last.requirements(), manifestFile);
    String role = chosen ? given.requirementRole() : last.requirementRole();
    ImportedSpec spec =
        SpecSources.read(
            source, new ImportOptions(format, attributes, base, phrases, requirements, role));
    return new SpecSource(
        source,
        spec,
        new Origin(
            relative(manifestFile.resolveSibling("."), source),
            format.label(),
            base == null ? null : relative(folderOf(source), base),
            attributes,
            phrases,
            requirements == Requirements.ALL ? null : requirements.label(),
            role,
            last.keepWords(),
            stated(spec.manifest().spec(), source, last.stated())));
  }

  /** The source that a manifest names, whether or not it is there. */
  public static Optional<Path> remembered(Path manifestFile, Origin origin) {
    return Optional.ofNullable(origin.source())
        .map(source -> resolve(manifestFile.resolveSibling("."), source, manifestFile));
  }

  /** A manifest may well agree with its source, and still hold only a fraction of the spec. */
  void warnIfMostlyUnread(Messages messages) {
    KeyWordAccount keyWords = spec.keyWords();
    if (2 * keyWords.unread() > keyWords.seen()) {
      messages.warning(
          Phrase.of(
              "%s: %d of %d key words are in files that are not read as %s. Import the spec's own file or folder, or give another "
                  .formatted(path, keyWords.unread(), keyWords.seen(), origin.format()),
              Option.FORMAT,
              "."));
    }
  }

  public Wording wording() {
    return new Wording(spec);
  }

  /** A place in the source, with nothing in it that depends on this machine. */
  public String name(Place place) {
    return relative(folderOf(path), Path.of(place.file())) + ":" + place.line();
  }

  // A document with no title is named after its file, and a copy of it is no new edition.
  private static Spec stated(Spec fresh, Path source, @Nullable Spec last) {
    String file = String.valueOf(source.getFileName());
    boolean untitled = file.equals(fresh.title()) || file.startsWith(fresh.title() + ".");
    return untitled && last != null
        ? new Spec(last.id(), last.title(), fresh.edition(), fresh.url())
        : fresh;
  }

  private static Requirements requirements(@Nullable String label, Object givenBy) {
    return label == null
        ? Requirements.ALL
        : Requirements.named(label)
            .orElseThrow(
                () ->
                    new InputException(
                        givenBy,
                        "\"" + label + "\" is no choice of requirements",
                        Phrase.of("Write all, capitals or none")));
  }

  private static Path required(Path manifestFile, Origin origin) {
    String name = manifestFile.toString();
    Path source =
        remembered(manifestFile, origin)
            .orElseThrow(
                () ->
                    new InputException(
                        name, "no source is recorded for this manifest", "Name the spec's source"));
    if (!Files.exists(source)) {
      throw new InputException(
          name,
          "its source, " + source + ", is not there",
          "Restore it, or name the spec's source");
    }
    return source;
  }

  private static Path folderOf(Path source) {
    return Files.isDirectory(source) ? source : source.resolveSibling(".");
  }

  private static Path resolve(Path folder, String path, Path manifestFile) {
    try {
      Path resolved = folder.resolve(path).normalize();
      // Messages name this path, so take the shorter spelling.
      Path absolute = resolved.toAbsolutePath().normalize();
      if (absolute.toString().length() < resolved.toString().length()) {
        return absolute;
      }
      return resolved.toString().isEmpty() ? Path.of(".") : resolved;
    } catch (InvalidPathException e) {
      throw new InputException(
          manifestFile.toString(), "\"" + path + "\" is not a path", "Mend it under \"import\"");
    }
  }

  private static String relative(Path folder, Path path) {
    Path from = folder.toAbsolutePath().normalize();
    Path to = path.toAbsolutePath().normalize();
    // On Windows no relative path leads to another drive.
    String text =
        (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to).toString();
    return text.isEmpty() ? "." : text.replace(File.separatorChar, '/');
  }
}
