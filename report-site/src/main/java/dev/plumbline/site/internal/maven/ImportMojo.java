package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.build.BuildSettings;
import dev.plumbline.site.internal.build.ManifestGoals;
import java.io.File;
import java.util.List;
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

  /** Which requirements count: all, capitals or none. The default is as last time. */
  @Parameter(property = "plumbline.requirements")
  private @Nullable String requirements;

  /** The AsciiDoc role or HTML class that marks each requirement. */
  @Parameter(property = "plumbline.requirementRole")
  private @Nullable String requirementRole;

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
  BuildSettings withParameters(BuildSettings settings) {
    return settings
        .with(Option.SOURCE, source)
        .with(Option.FORMAT, format)
        .with(Option.ATTRIBUTES, attributes)
        .with(Option.INCLUDE_BASE, includeBase)
        .with(Option.KEY_PHRASES, keyPhrases)
        .with(Option.REQUIREMENTS, requirements)
        .with(Option.REQUIREMENT_ROLE, requirementRole)
        .with(Option.ID, id)
        .with(Option.TITLE, title)
        .with(Option.EDITION, edition)
        .with(Option.URL, url)
        .with(Option.KEEP_WORDS, keepWords)
        .with(Option.LEFT_OUT, leftOut)
        .with(Option.RENUMBER, renumber);
  }

  @Override
  void run(ManifestGoals goals) {
    goals.importSpec();
  }
}
