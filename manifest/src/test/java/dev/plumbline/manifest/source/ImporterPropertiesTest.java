package dev.plumbline.manifest.source;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestFile;
import dev.plumbline.manifest.Manifests;
import dev.plumbline.manifest.drift.ManifestDiff;
import dev.plumbline.manifest.drift.Reimport;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

class ImporterPropertiesTest {
  private Path file;

  @BeforeProperty
  void createFile() throws IOException {
    file = Files.createTempFile("spec", null);
  }

  @AfterProperty
  void deleteFile() throws IOException {
    Files.delete(file);
  }

  @Property(seed = "6", tries = 60)
  void every_format_gives_an_outline_its_numbers_and_sentences_however_it_is_saved(
      @ForAll("formats") SourceFormat format,
      @ForAll @Size(min = 1, max = 14) List<@IntRange(min = 1, max = 4) Integer> wishes,
      @ForAll boolean onWindows) {
    StringBuilder text = new StringBuilder(Markup.title(format));
    List<String> expected = new ArrayList<>();
    int[] counts = {};
    for (int wish : wishes) {
      counts = Arrays.copyOf(counts, Math.min(wish, counts.length + 1));
      counts[counts.length - 1]++;
      String number =
          Arrays.stream(counts).mapToObj(Integer::toString).collect(Collectors.joining("."));
      String sentence = "Clé " + expected.size() + " must be set.";
      text.append(Markup.heading(format, number, "Keys"))
          .append(Markup.paragraph(format, sentence));
      expected.add(number + "/must-1: " + sentence);
    }
    if (onWindows) {
      AtomicFiles.write(file, text.toString().replace("\n", "\r\n").getBytes(UTF_16));
    } else {
      AtomicFiles.write(file, text.toString());
    }
    assertThat(Sources.requirements(SpecSources.read(file, format))).isEqualTo(expected);
  }

  @Property(seed = "7", tries = 400)
  void any_text_gives_a_message_or_a_manifest_that_is_readable_and_up_to_date(
      @ForAll("formats") SourceFormat format, @ForAll("markup") String body) {
    AtomicFiles.write(file, Markup.title(format) + Markup.heading(format, "1", "Keys") + body);
    Manifest manifest;
    try {
      manifest = SpecSources.read(file, format).manifest();
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith(file + ":");
      return;
    }
    Manifest stored = Manifests.parse(ManifestFile.toYaml(manifest));
    assertThat(stored).isEqualTo(manifest);
    assertThat(new Reimport(stored, manifest).merged()).isEqualTo(stored);
    assertThat(ManifestDiff.between(stored, manifest).isEmpty()).isTrue();
  }

  @Provide
  Arbitrary<SourceFormat> formats() {
    return Arbitraries.of(Markup.FORMATS);
  }

  @Provide
  Arbitrary<String> markup() {
    return Arbitraries.of(
            "\n",
            "\n\n",
            "\n\n",
            "\n\n# ",
            "\n\n## ",
            "\n\n== ",
            "\n\n1.1.  ",
            "\n- ",
            "\n  1. ",
            "\n. ",
            "    ",
            "\t",
            "\f",
            "Keys",
            "Keys",
            "It must be. ",
            "may ",
            "A. ",
            "2 ",
            ":",
            " :: ",
            "Key(a):",
            "**",
            "_",
            "`",
            "```",
            "{",
            "}",
            "\\",
            "|",
            "---",
            "> ",
            "<a name=\"x\">",
            "<!--",
            "[",
            "](",
            ")",
            "$1",
            "é",
            "😀",
            "\u2028",
            "\u00a0",
            "Note: ",
            "Let ",
            "<ol><li>",
            "<table><tr><td>",
            "</table>",
            "<h2>",
            "<section>",
            "<dl><dt>",
            "&eacute;",
            "MUST ")
        .list()
        .ofMaxSize(40)
        .map(parts -> String.join("", parts));
  }
}
