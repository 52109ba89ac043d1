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
