package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.site.internal.operation.manifest.ManifestImport;
import dev.plumbline.site.internal.operation.manifest.SourceOptions;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Makes a manifest from a spec's source, or updates one and keeps its labels and comments. */
@Mojo(name = "import", requiresProject = false, aggregator = true, threadSafe = true)
public final class ImportMojo extends ManifestMojo {
  /** The spec's root document, or its folder. The default is the one that the manifest names. */
  @Parameter(property = "plumbline.source")
  private @Nullable File source;

  /** The format of the source, such as markdown or asciidoc. By default it is detected. */
  @Parameter(property = "plumbline.format")
  private @Nullable String format;

  /** The AsciiDoc attributes that the spec's own build sets, each as NAME=VALUE. */
  @Parameter(property = "plumbline.attributes")
  private List<String> attributes = List.of();

  /** The folder that the root document's includes start from. The default is its own folder. */
  @Parameter(property = "plumbline.includeBase")
  private @Nullable File includeBase;

  /** The spec's own key phrases, each as its words for a must, or as LEVEL=words. */
  @Parameter(property = "plumbline.keyPhrases")
  private List<String> keyPhrases = List.of();

  /** A short name for the spec. */
  @Parameter(property = "plumbline.id")
  private @Nullable String id;

  /** The spec's title. */
  @Parameter(property = "plumbline.title")
  private @Nullable String title;

  /** The spec's edition. */
  @Parameter(property = "plumbline.edition")
  private @Nullable String edition;

  /** The address of the published spec, for links into it. */
  @Parameter(property = "plumbline.url")
  private @Nullable String url;

  /** Whether the manifest stores each requirement's sentence. The default is as last time. */
  @Parameter(property = "plumbline.keepWords")
  private @Nullable Boolean keepWords;

  /** Whether to list the key words that gave no requirement. */
  @Parameter(property = "plumbline.leftOut", defaultValue = "false")
  private boolean leftOut;

  /** Whether to rewrite the section numbers, titles and citations in the tests, too. */
  @Parameter(property = "plumbline.renumber", defaultValue = "false")
  private boolean renumber;

  @Override
  void run(BuildLog log) throws MojoFailureException {
    // The project's only manifest could be that of another spec.
    if (source != null && !namesManifest()) {
      throw new InputException(
          source.toString(), "no manifest is named for it", ManifestFiles.CURE);
    }
    if (source == null && namesManifest() && !manifest().toFile().exists()) {
      throw new InputException(
          manifest().toString(),
          "there is no source to make it from",
          "Set the property plumbline.source, as in -Dplumbline.source=spec.md");
    }
    SourceOptions options =
        new SourceOptions(
            pathOf(source), format, attributesByName(), pathOf(includeBase), keyPhrases);
    ManifestImport.Naming naming = new ManifestImport.Naming(id, title, edition, url);
    if (!new ManifestImport(manifest(), options, naming, keepWords, leftOut)
        .run(renumber ? renumbering() : null, to(log))) {
      throw new MojoFailureException(LEFT_TO_DO);
    }
  }

  private Map<String, String> attributesByName() {
    Map<String, String> byName = new HashMap<>();
    for (String attribute : attributes) {
      String[] parts = attribute.split("=", 2);
      byName.put(parts[0].strip(), parts.length == 2 ? parts[1] : "");
    }
    return byName;
  }
}
