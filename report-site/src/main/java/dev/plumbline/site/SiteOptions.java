package dev.plumbline.site;

import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.source.ImportedSpec;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a site shows beyond the results. Start from {@link #DEFAULTS}.
 *
 * @param sourceUrl the web address of the tests' source root, below which the packages lie
 * @param templates a folder whose files replace the built-in templates of the same name
 * @param baseline earlier results to compare with
 */
@API(status = STABLE, since = "0.1.0")
public record SiteOptions(
    @Nullable String sourceUrl, @Nullable Path templates, List<Results> baseline, SpecWords words) {
  public static final SiteOptions DEFAULTS =
      new SiteOptions(null, null, List.of(), (section, fingerprint) -> Optional.empty());

  public SiteOptions {
    if (sourceUrl != null && !sourceUrl.matches("(?i)https?://[^/?#\\s].*")) {
      throw new InputException(
          sourceUrl,
          "the source URL is not a web address",
          "Give one that starts with https:// and ends in the tests' source root");
    }
    baseline = List.copyOf(baseline);
  }

  public SiteOptions withSourceUrl(@Nullable String url) {
    return new SiteOptions(url, templates, baseline, words);
  }

  public SiteOptions withTemplates(@Nullable Path folder) {
    return new SiteOptions(sourceUrl, folder, baseline, words);
  }

  public SiteOptions withBaseline(List<Results> earlier) {
    return new SiteOptions(sourceUrl, templates, earlier, words);
  }

  public SiteOptions withWords(SpecWords lookup) {
    return new SiteOptions(sourceUrl, templates, baseline, lookup);
  }

  /** Shows the text of each section, with its requirements marked. */
  public SiteOptions withSource(ImportedSpec source) {
    return withWords(new SourceWords(source));
  }

  /** Finds a requirement's own words in the spec's source. */
  @FunctionalInterface
  public interface SpecWords {
    Optional<String> find(SectionNumber section, String fingerprint);
  }
}
