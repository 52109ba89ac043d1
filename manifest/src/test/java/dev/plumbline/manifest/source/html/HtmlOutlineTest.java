package dev.plumbline.manifest.source.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.SourceFormat;
import dev.plumbline.manifest.source.Sources;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages whose tools mark sections and anchors in ways of their own. */
class HtmlOutlineTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<a name=keys></a><br><hr><table><tr><td><a href=#toc>TOC</a></table><a name=n1></a><h3>1. Keys</h3>",
        "<p><a id=keys></a></p><h2>1 Keys</h2>",
        "<h2><span id=keys>1 Keys</span></h2>",
        "<x-part id=keys><h2>1 Keys</h2></x-part>",
        "<div id=keys><div><h2>1 Keys</h2></div><p>They vary.</div>"
      })
  void an_anchor_may_stand_before_in_or_around_its_heading(String page) {
    assertThat(Sources.outline(read("<p id=lead>Read on.</p>" + page)))
        .containsExactly("1 Keys #keys");
  }

  @Test
  void a_paragraph_is_a_heading_if_its_style_or_the_contents_say_so() {
    ImportedSpec spec =
        read(
            """
        <p class=MsoToc1><a href="#t1">1 Keys</a></p>
        <p class=MsoToc2><a href="#t2">A.1 Sizes</a></p>
        <h1><a name=t1>1 Keys</a></h1>
        <p class=AppendixText>2. Keys are enough.
        <P CLASS=AppendixHeading1><a name=a></a>Appendix A. (Informative) Tables</P>
        <p class=Level2><a name=t2></a>A.1 Sizes</p><p>A key SHOULD be short.
        """);

    assertThat(Sources.outline(spec))
        .containsExactly("1 Keys #t1", "A (Informative) Tables #a", "A.1 Sizes #t2");
    assertThat(spec.manifest().sections())
        .map(spec.manifest()::isNormative)
        .containsExactly(true, false, false);
    assertThat(spec.warnings()).isEmpty();
  }

  @Test
  void a_page_of_ecmarkup_has_its_clauses_annexes_and_notes() {
    ImportedSpec spec =
        read(
            """
        <h1 class=version>Draft 3</h1><h1 class=title>Key Format</h1>
        <emu-clause id=keys><h1><span class=secnum>1</span> Keys</h1>
          <emu-note><span class=note>Note</span><p>A key may glow.</p></emu-note>
          <emu-clause id=cut><span id=old></span><h1><span class=secnum>1.1</span> Cut</h1>
            <p>It performs the following steps:</p><emu-alg><ol><li>File it.</ol></emu-alg>
          </emu-clause>
        </emu-clause>
        <emu-annex id=tables><h1><span class=secnum>Annex A <span class=annex-kind>(informative)</span></span> Tables</h1></emu-annex>
        <emu-annex id=limits normative><h1><span class=secnum>Annex B</span> Limits</h1>
          <emu-annex id=size><h1><span class=secnum>B.1</span> Size</h1></emu-annex>
        </emu-annex>
        """);

    assertThat(Sources.outline(spec))
        .containsExactly(
            "1 Keys #keys",
            "1.1 Cut #cut",
            "A Tables #tables",
            "B Limits #limits",
            "B.1 Size #size");
    assertThat(spec.manifest().spec().title()).isEqualTo("Key Format");
    assertThat(spec.manifest().sections())
        .map(Section::normative)
        .containsExactly(true, true, false, true, true);
    assertThat(Sources.requirements(spec)).containsExactly("1.1/rule-1: File it.");
  }

  @Test
  void the_cover_of_a_docbook_page_has_no_sections() {
    ImportedSpec spec =
        read(
            """
        <title>Key Format</title><div class=article>
        <div class=titlepage><h2>Key Format</h2><div class=author><h3>A Locksmith</h3></div></div>
        <div class=sect1><div class=titlepage><h2><a name=keys></a>Keys</h2></div></div></div>
        """);

    assertThat(spec.manifest().spec().title()).isEqualTo("Key Format");
    assertThat(Sources.outline(spec)).containsExactly("1 Keys #keys");
  }

  private ImportedSpec read(String page) {
    return Sources.read(folder, SourceFormat.HTML, page);
  }
}
