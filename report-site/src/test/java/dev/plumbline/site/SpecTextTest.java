package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.SpecSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A section's page when the spec's source is at hand. */
class SpecTextTest {
  static final String OVEN =
      """
      # Oven

      ## 1 Heating

      An oven heats. It must reach `200` degrees. It must not smoke.

      1. Close the door.
         - Check the seal.
         - Check the hinge.

         Then wait.
      2. Turn the knob.

      | mode | heat |
      | --- | --- |
      | `low` | 100 |

      ```
      heat(200)
      ```

      ## 2 Cooling

      It must cool down.
      """;

  @TempDir Path folder;

  @Test
  void it_has_the_whole_text_with_its_lists_tables_and_code() throws IOException {
    Element text = render(folder, OVEN).page("section-1").getElementById("text");
    text.select(".pin").remove();

    assertThat(text.select("ol > li > p").eachText())
        .containsExactly("Close the door.", "Turn the knob.");
    assertThat(text.select("ol > li:first-child ul > li").eachText())
        .containsExactly("Check the seal.", "Check the hinge.");
    assertThat(text.select("ol > li:first-child .paragraph").text()).isEqualTo("Then wait.");
    assertThat(text.select("th").eachText()).containsExactly("mode", "heat");
    assertThat(text.select("code").eachText()).containsExactly("200", "low");
    assertThat(text.select("pre").text()).isEqualTo("heat(200)");
  }

  @Test
  void each_requirement_is_marked_in_its_place_and_leads_to_its_entry() throws IOException {
    Rendered site = render(folder, OVEN);
    Document page = site.page("section-1");

    assertThat(page.selectFirst("#text p").text())
        .isEqualTo(
            "An oven heats. It must reach 200 degrees. ▲ known gap It must not smoke. ○ no test");
    assertThat(page.select(".said.gap").text()).isEqualTo("It must reach 200 degrees.");
    assertThat(page.select(".pin a").eachAttr("href")).startsWith("#r-must-1", "#r-must-2");
    assertThat(page.select("#r-must-1").text()).contains("1 test", "1/must-1", "oven.md, line 5");
    assertThat(site.page("missing").text()).contains("It must cool down.").doesNotContain("must-1");
    assertThat(site.brokenLinks()).isEmpty();
  }

  @Test
  void the_text_stays_text() throws IOException {
    String hostile =
        "x <script>y()</script> {docname} pass:[<u>] +++<u>+++ ## #a# [.b]#c# *d* __e__ <<f>>"
            + " footnote:[g] image:h[] link:i[j] (C) -- ... ^k^ ~l~ ((m)) n:: o;; p +";
    String escaped = hostile.replaceAll("\\p{Punct}", "\\\\$0");
    String spec =
        """
        # T

        ## 1 S

        It must %1$s

        - %1$s

        | h |
        | - |
        | %1$s |

        `%2$s`

        ```
        --
        ====
        include::/etc/hostname[]
        ```

        NOTE: a\u00A0b
        """;
    Element text =
        render(folder, spec.formatted(escaped, hostile)).page("section-1").getElementById("text");

    assertThat(text.select(".said").text()).startsWith("It must x <script>");
    assertThat(text.select("li, td, code").eachText()).containsExactly(hostile, hostile, hostile);
    assertThat(text.select("pre").first().wholeText())
        .isEqualTo("--\n====\ninclude::/etc/hostname[]");
    assertThat(text.text()).endsWith("a b");
    assertThat(text.select("script, u, img, strong, em, sup, sub, a:not(.pin a)")).isEmpty();
  }

  @Test
  void a_text_that_has_changed_says_so_and_that_of_another_section_is_not_shown()
      throws IOException {
    Results results = results(read(folder, OVEN).manifest());
    ImportedSpec edited =
        read(folder, OVEN.replace("smoke", "burn").replace("Cool", "Clean").replace("cool", "dry"));
    Rendered site =
        Rendered.of(folder.resolve("site"), SiteOptions.DEFAULTS.withSource(edited), results);

    assertThat(site.page("section-1").text())
        .contains("not the one that the tests were written for");
    assertThat(site.page("section-2").select("#text")).isEmpty();
  }

  @Test
  void of_two_editions_only_the_one_that_the_source_fits_has_its_text() throws IOException {
    Results old = edition("1", read(folder, OVEN.replace("smoke", "burn")));
    ImportedSpec source = read(folder, OVEN);
    SiteOptions options = SiteOptions.DEFAULTS.withSource(source);
    Rendered site = Rendered.of(folder.resolve("site"), options, old, edition("2", source));

    assertThat(site.page("oven-1/section-1").select("#text")).isEmpty();
    assertThat(site.page("oven-2/section-1").select("#text")).hasSize(1);
  }

  @Test
  void a_source_in_asciidoc_can_be_read_once_the_renderer_runs() throws IOException {
    Rendered.of(folder.resolve("first"), MadeUp.good());
    String spec = "= Oven\n:sectnums:\n\n== Heating\n\nIt must heat.\n";
    ImportedSpec source = SpecSources.read(Files.writeString(folder.resolve("oven.adoc"), spec));
    SiteOptions options = SiteOptions.DEFAULTS.withSource(source);
    Rendered site = Rendered.of(folder.resolve("site"), options, results(source.manifest()));

    assertThat(site.page("section-1").select(".said.gap").text()).isEqualTo("It must heat.");
  }

  @Test
  void words_without_a_source_keep_their_lines_and_show_code_as_code() {
    SiteOptions options =
        SiteOptions.DEFAULTS.withWords((section, print) -> Optional.of("Let `x` be 1.\nStop."));
    Element words =
        Rendered.of(folder, options, MadeUp.good()).page("section-2.1").selectFirst(".words");

    assertThat(words.select("p").eachText()).containsExactly("Let x be 1.", "Stop.");
    assertThat(words.select("code").text()).isEqualTo("x");
  }

  static Rendered render(Path folder, String markdown) throws IOException {
    ImportedSpec source = read(folder, markdown);
    SiteOptions options = SiteOptions.DEFAULTS.withSource(source);
    return Rendered.of(folder.resolve("site"), options, results(source.manifest()));
  }

  private static ImportedSpec read(Path folder, String markdown) throws IOException {
    return SpecSources.read(Files.writeString(folder.resolve("oven.md"), markdown));
  }

  private static Results edition(String edition, ImportedSpec source) {
    return MadeUp.withSpec(results(source.manifest()), new Spec("oven", "Oven", edition, null));
  }

  private static Results results(Manifest manifest) {
    return MadeUp.results(
        manifest, "t", List.of(MadeUp.test("1", "gets hot", Level.MUST, Outcome.GAP, "must-1")));
  }
}
