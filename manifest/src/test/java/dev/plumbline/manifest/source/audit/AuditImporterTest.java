package dev.plumbline.manifest.source.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.SourceFormat;
import dev.plumbline.manifest.source.Sources;
import dev.plumbline.manifest.source.SpecSources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditImporterTest {
  private static final String AUDIT =
      """
      <?xml version="1.0" encoding="ISO-8859-1"?>
      <specification xmlns="urn:audit" name="Locks 2" version="2.0" id="locks">
        <section id="intro" title="Introduction" level="1"/>
        <section id="parts" title="Parts" level="1"/>
        <section id="keys" title="Clés" level="2">
          <assertion id="a"><text>A key may be |brass|.</text><note>It must shine.</note></assertion>
          <group>
            <text>A key has a bow and a blade.</text>
            <assertion id="ba" testable="false"><text>It has a bow.</text></assertion>
            <assertion id="bb"><text>It SHOULD have
              a blade.</text></assertion>
          </group>
        </section>
      </specification>
      """;

  @TempDir Path folder;

  @Test
  void sections_and_assertions_keep_their_ids() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("TCK-AUDIT.XML"),
            AUDIT.replace("\n", "\r\n"),
            StandardCharsets.ISO_8859_1);

    ImportedSpec spec = SpecSources.read(file);

    assertThat(spec.manifest().spec()).isEqualTo(new Spec("locks", "Locks 2", "2.0", null));
    assertThat(Sources.outline(spec))
        .containsExactly("1 Introduction #intro", "2 Parts #parts", "2.1 Clés #keys");
    assertThat(spec.manifest().sections())
        .map(spec.manifest()::needsTest)
        .containsExactly(false, false, true);
    Section keys = spec.manifest().sections().get(2);
    assertThat(keys.requirements())
        .map(
            r ->
                r.id()
                    + " "
                    + r.level()
                    + " "
                    + r.testable()
                    + " "
                    + spec.passage(keys.number(), r).orElseThrow().place().line())
        .containsExactly("a MUST true 6", "ba MUST false 9", "bb SHOULD true 10");
    assertThat(spec.warnings()).isEmpty();
  }

  @Test
  void older_files_have_the_number_as_the_id() {
    assertThat(
            Sources.requirements(
                read(
                    "<specification><section id='3.2' title='Keys'><assertion id='a'><text>It fits.</text></assertion></section></specification>")))
        .containsExactly("3.2/a: It fits.");
  }

  @Test
  void a_missing_or_repeated_id_and_an_unknown_element_give_warnings() {
    ImportedSpec spec =
        read(AUDIT.replace("\"bb\"", "\"a\"").replace("id=\"ba\"", "").replace("group>", "set>"));

    assertThat(Sources.requirements(spec)).hasSize(3).last().asString().startsWith("2.1/a-2:");
    assertThat(spec.warnings())
        .satisfiesExactly(
            element -> assertThat(element).contains(":7: the element <set>"),
            missing -> assertThat(missing).contains(":9: this assertion has no id"),
            id -> assertThat(id).contains(":10: this section already has an assertion \"a\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "</specification> | '' | XML cannot be read",
        "<specification | <!DOCTYPE s [<!ENTITY e 'x'>]><specification | :2: this XML cannot be read",
        "id=\"keys\" | '' | :5: this section has no id",
        "level=\"2\" | level='deep' | :5: \"deep\" is no level"
      })
  void a_broken_file_is_refused(String part, String broken, String message) {
    assertThatThrownBy(() -> read(AUDIT.replace(part, broken)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void a_merge_conflict_is_refused() {
    assertThatThrownBy(() -> read(AUDIT + "<<<<<<< ours\n=======\n>>>>>>> theirs\n"))
        .hasMessageContaining("merge conflict");
  }

  @Test
  void assertions_and_nesting_have_limits() {
    String assertions = "<assertion><text>It fits.</text></assertion>".repeat(2_001);
    assertThatThrownBy(
            () ->
                read(
                    "<specification><section id='1' title='Keys'>"
                        + assertions
                        + "</section></specification>"))
        .hasMessageContaining("limit of 2000");
    assertThatThrownBy(() -> read("<specification>" + "<group>".repeat(100_000)))
        .hasMessageContaining("limit of 64");
  }

  private ImportedSpec read(String xml) {
    return Sources.read(folder, SourceFormat.TCK_AUDIT, xml);
  }
}
