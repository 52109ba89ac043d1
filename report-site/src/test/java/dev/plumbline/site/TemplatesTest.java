package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesTest {
  @TempDir Path templates;
  @TempDir Path folder;

  @Test
  void a_file_replaces_the_built_in_one_of_its_name_and_is_escaped_too() throws IOException {
    Files.writeString(templates.resolve("theme.css"), ":root { --link: teal; }\n");
    Files.writeString(templates.resolve("missing.adoc.ftl"), "= Ours\n\n${site.spec().title()}");
    Rendered site = render(MadeUp.withSpec(MadeUp.good(), new Spec("demo", "*Demo*", null, null)));

    assertThat(site.text("site.css")).startsWith(":root { --link: teal; }").contains(".p100");
    assertThat(site.page("missing").select("main").text()).isEqualTo("Ours *Demo*");
  }

  @Test
  void a_page_that_was_written_for_the_first_templates_still_renders() throws IOException {
    Files.writeString(
        templates.resolve("index.adoc.ftl"),
        """
        <#import "parts.adoc.ftl" as p>
        <#import "standings.adoc.ftl" as s>
        <#assign target = site.targets()[0]>
        <@p.header "Ours"/>
        <@p.bar site.coverage() ".cover"/> <@p.bar target.conformance()/> <@p.marks target.counts()/>
        <@p.fraction site.figures().coverage()/> <@s.summary target/>

        [#sections]
        <@p.legend/>
        <@p.sectionTable site.tree().sections() true/>
        <@p.filtered "search" {"outcome": "not-passed"} "More"/>
        """);
    Rendered site = render(MadeUp.weak());

    assertThat(site.page("index").select(".bar").eachText()).containsExactly("75.0%", "16.6%");
    assertThat(site.page("index").select(".sections").text()).contains("2.1 Names ✓ 3/3 ✗ 0/3");
    assertThat(site.brokenLinks()).isEmpty();
  }

  @Test
  void the_style_uses_no_variable_that_a_users_theme_would_lack() {
    String style = Rendered.of(folder, MadeUp.good()).text("site.css");
    String released =
        "sans mono page card inset line text muted link header good good-tint good-bar good-map"
            + " near-tint warn warn-tint warn-map bad bad-tint bad-map idle-tint idle-map"
            + " cover-tint cover-bar cover-map";
    String theme = style.substring(0, style.indexOf("box-sizing"));

    assertThat(Pattern.compile("--([a-z-]+):").matcher(theme).results().map(it -> it.group(1)))
        .isNotEmpty()
        .isSubsetOf(released.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "section.adoc.ftl, ${nothing}",
    "section.adoc.ftl, <#if>",
    "parts.adoc.ftl, <#if>",
    "page.html.ftl, <#if>",
    "page.html.ftl, ${nothing}"
  })
  void a_mistake_is_named_by_file_and_line_and_leaves_the_old_site_whole(
      String name, String mistake) throws IOException {
    Rendered old = Rendered.of(folder, MadeUp.weak());
    Map<String, String> before = old.files();
    Files.writeString(templates.resolve(name), "\n" + mistake);

    assertThatThrownBy(() -> render(MadeUp.good()))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(templates.resolve(name) + ":2: ")
        .hasMessageNotContaining("\n");
    assertThat(old.files()).isEqualTo(before);
  }

  @Test
  void a_folder_that_overrides_nothing_is_refused() throws IOException {
    Files.writeString(templates.resolve("them.css"), "");

    assertThatThrownBy(() -> render(MadeUp.good()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no file here has the name of a built-in template");
  }

  @Test
  void a_source_url_must_be_a_web_address() {
    assertThatThrownBy(() -> SiteOptions.DEFAULTS.withSourceUrl("src/test/java"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("https://");
  }

  private Rendered render(Results results) {
    return Rendered.of(folder, SiteOptions.DEFAULTS.withTemplates(templates), results);
  }
}
