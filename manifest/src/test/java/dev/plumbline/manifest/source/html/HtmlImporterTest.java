package dev.plumbline.manifest.source.html;

import static dev.plumbline.manifest.source.Sources.outline;
import static dev.plumbline.manifest.source.Sources.requirements;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.TextFiles;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.SourceFormat;
import dev.plumbline.manifest.source.Sources;
import dev.plumbline.manifest.source.SpecSources;
import dev.plumbline.manifest.source.asciidoc.SharedAsciidoctor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.asciidoctor.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlImporterTest {
  @TempDir Path folder;

  @Test
  void reads_a_page_as_respec_publishes_it() {
    ImportedSpec spec =
        read(
            """
            <link rel="canonical" href="https://example.org/keys/">
            <div class="head"><h1 id="title">Key Format</h1><h2>Draft</h2></div>
            <section id="abstract"><h2>Abstract</h2><p>Keys open locks.</section>
            <nav id="toc"><h2>Contents</h2><ol><li><a href="#intro">1. Introduction</a></ol></nav>
            <section id="intro" class="informative"><h2 id="x1"><bdi class="secno">1. </bdi>Introduction<a
              class="self-link" href="#intro">§</a></h2></section>
            <section id="keys"><div class="header-wrapper"><h2 id="x2"><bdi class="secno">2. </bdi>Keys</h2><a
              class="self-link" href="#keys"></a></div>
              <p>A key <em class="rfc2119">must</em> have a <code>bow</code>.
              <div class="note"><div class="marker">Note</div><p>It must shine.</div>
              <aside class="example"><p>This must fit.<pre>MUST</pre></aside>
              <section id="size"><h3><bdi class="secno">2.1 </bdi>Size</h3><p>It MAY be long.</section>
              <section id="hints"><h2>Hints</h2><p>It SHOULD be light.</section>
              <p>It SHOULD be new.
            </section>
            <section class="appendix" id="tables"><h2><bdi class="secno">A. </bdi>Tables</h2></section>
            """);
    assertThat(spec.manifest().spec())
        .isEqualTo(new Spec("key-format", "Key Format", null, "https://example.org/keys/"));
    assertThat(outline(spec))
        .containsExactly(
            "1 Introduction #intro", "2 Keys #keys", "2.1 Size #size", "A Tables #tables");
    assertThat(spec.manifest().sections())
        .map(Section::normative)
        .containsExactly(false, true, true, true);
    assertThat(requirements(spec))
        .containsExactly(
            "2/must-1: A key MUST have a `bow`.",
            "2/should-1 #hints: It SHOULD be light.",
            "2/should-2: It SHOULD be new.",
            "2.1/may-1: It MAY be long.");
    assertThat(spec.warnings()).isEmpty();
  }

  @Test
  void reads_a_page_as_bikeshed_publishes_it() {
    ImportedSpec spec =
        read(
            """
            <div class="head"><h1>Keys</h1></div><main>
            <h2 class="heading" id="cut"><span class="secno">1. </span><span class="content">Cutting</span></h2>
            <p>To <dfn id="cut-a-key">cut a key</dfn>, run these steps:</p>
            <ol><li><p>Let <var>k</var> be a blank.<li><p>File <var>k</var>.<p class="note" role="note">It must be sharp.</ol>
            <dl><dt>bow<dd><p>It MUST be round.</dl>
            <div class="non-normative"><p>It must gleam.</div></main>
            <h2 class="no-num" id="index"><span class="content">Index</span></h2>
            <aside class="dfn-panel"><b>#cut-a-key</b></aside>
            """);
    assertThat(outline(spec)).containsExactly("1 Cutting #cut");
    assertThat(requirements(spec))
        .containsExactly("1/rule-1: Let k be a blank. File k.", "1/must-1: bow: It MUST be round.");
  }

  @Test
  void each_case_of_a_switch_leads_to_its_own_steps() {
    ImportedSpec spec =
        read(
            """
            <h2>1 Keys</h2><p>Run these steps:<ol><li>Go by the metal:<dl class=switch>
            <dt>tin<dt>lead<dd>Melt it.
            <dt>brass<dd><ol><li>Cut it.<li>File it.</ol></dl></ol>
            """);
    assertThat(requirements(spec))
        .containsExactly(
            "1/rule-1: Go by the metal: tin, lead: Melt it.",
            "1/rule-2: Go by the metal: brass: Cut it.",
            "1/rule-3: Go by the metal: brass: File it.");
  }

  @Test
  void reads_a_page_as_xml2rfc_publishes_it() {
    ImportedSpec spec =
        read(
            """
            <dl id="identifiers"><dt>RFC:</dt><dd class="rfc"><a href="x">99999</a></dd></dl>
            <h1 id="rfcnum">RFC 99999</h1><h1 id="title">Key Format</h1>
            <div id="keys"><section id="section-1"><h2 id="name-keys"><a href="#section-1"
              class="section-number selfRef">1. </a><a href="#name-keys" class="section-name selfRef">Keys</a></h2>
            <p id="section-1-1">A key <span class="bcp14">MUST</span> fit.<a href="#section-1-1" class="pilcrow">¶</a></p>
            <aside id="section-1-2"><p>It MAY shine.</p></aside></section></div>
            <section id="appendix-A"><h2 id="name-tables"><a href="#appendix-A"
              class="section-number selfRef">Appendix A. </a>Tables</h2></section>
            """);
    assertThat(spec.manifest().spec())
        .isEqualTo(
            new Spec(
                "rfc99999",
                "Key Format",
                "RFC 99999",
                "https://www.rfc-editor.org/rfc/rfc99999.html"));
    assertThat(outline(spec)).containsExactly("1 Keys #section-1", "A Tables #appendix-A");
    assertThat(spec.manifest().sections().get(0).aliases()).containsExactly("name-keys", "keys");
    assertThat(requirements(spec)).containsExactly("1/must-1 #section-1-1: A key MUST fit.");
  }

  @Test
  void reads_an_older_rfc_whose_page_is_its_text() {
    ImportedSpec spec =
        read(
            """
            <pre>Request for Comments: 99999

                     <span class="h1">Key Format</span>

            <span class="h2"><a class="selflink" id="section-1" href="#section-1">1</a>.  Keys</span>

               A key &amp; its lock

            <span class="grey">Example                 [Page 1]</span></pre>
            <hr><pre class="newpage"><span id="page-2"></span>
            <span class="grey">RFC 99999     Key Format     June 2001</span>

               MUST match. Both MAY rust.
            </pre>
            """);
    assertThat(outline(spec)).containsExactly("1 Keys #section-1");
    assertThat(requirements(spec))
        .containsExactly("1/must-1: A key & its lock MUST match.", "1/may-1: Both MAY rust.");
    assertThat(spec.passages().get(SectionNumber.parse("1")).values())
        .map(p -> p.place().line())
        .containsExactlyInAnyOrder(7, 13);
  }

  @Test
  void reads_asciidoctors_page_as_it_reads_the_source() {
    String source =
        """
        = Key Format
        :sectnums:
        :sectanchors:
        :toc:

        == Keys

        [#short]
        A key must be `short`.

        NOTE: It must shine.

        IMPORTANT: It should fit.

        .A sample that may help
        ====
        It must not count.
        ====

        === Cutting

        Follow these steps:

        . File it.
        . Polish it.

        |===
        | tip | MAY be blunt
        |===

        [appendix]
        == Tables
        """;
    ImportedSpec fromSource = Sources.read(folder, SourceFormat.ASCIIDOC, source);
    ImportedSpec fromPage =
        read(
            SharedAsciidoctor.INSTANCE.convert(source, Options.builder().standalone(true).build()));
    assertThat(fromPage.manifest()).isEqualTo(fromSource.manifest());
    assertThat(requirements(fromPage)).hasSize(5);
  }

  @Test
  void reads_a_page_as_spec_md_publishes_it() {
    ImportedSpec spec =
        read(
            """
            <article><header><h1>Key Format</h1></header>
            <section id="sec-Keys" secid="1"><h1><span class="spec-secid"><a href="#sec-Keys">1</a></span>Keys</h1>
            <div class="spec-production" id="Key"><span class="spec-nt"><a href="#Key">Key</a></span><div
              class="spec-rhs"><span class="spec-t">k</span></div></div>
            <div class="spec-algo" id="CutKey()"><span class="spec-call"><a>CutKey</a>()</span><ol><li>File it.</ol></div>
            <pre id="example-1" class="spec-counter-example"><a href="#example-1">Counter Example</a><code>kk</code></pre>
            <div class="spec-note"><a>Note</a> It must shine.</div>
            <section id="sec-Keys.Size" class="subsec"><h6><a href="#sec-Keys.Size">Size</a></h6><p>It must fit.</p></section>
            </section>
            <section id="index" class="spec-index"><h1><span class="spec-secid">§</span>Index</h1></section></article>
            """);
    assertThat(outline(spec)).containsExactly("1 Keys #sec-Keys");
    assertThat(requirements(spec))
        .containsExactly(
            "1/grammar-key #Key: Key • k",
            "1/algorithm-cut-key #CutKey(): CutKey() File it.",
            "1/must-1 #sec-Keys.Size: It must fit.");
    assertThat(spec.examples())
        .map(e -> e.anchor() + " " + e.counter() + " " + e.code())
        .containsExactly("example-1 true kk");
  }

  @Test
  void numbers_a_plain_page_in_order_and_reads_no_script() {
    ImportedSpec spec =
        read(
            "<h1>T</h1><h2 id=a>Keys</h2><script>'It MUST run'</script><h3><a name=b></a>Size</h3><h2>Locks</h2>");
    assertThat(outline(spec)).containsExactly("1 Keys #a", "1.1 Size #b", "2 Locks #null");
    assertThat(spec.keyWords().seen()).isZero();
  }

  @Test
  void a_numbered_section_is_one_whatever_its_class_and_a_footer_is_no_part_of_it() {
    ImportedSpec spec =
        read(
            "<div class='sect1 references'><h2 id=a>1. Links</h2><p>It MUST lead.</div><div id=footer>Built today</div>");
    assertThat(requirements(spec)).containsExactly("1/must-1: It MUST lead.");
    assertThat(spec.text(SectionNumber.parse("1")).sentences()).isEmpty();
  }

  @Test
  void a_missing_end_tag_hides_no_later_section() {
    String rest = "\n<h2>2 Locks</h2><p>A lock MUST turn.<p>Use <code>MAY</code>.";
    for (String open : List.of("<div class=note><p>It MUST gleam.", "<p>Use <code>cut")) {
      assertThat(requirements(read("<h2>1 Keys</h2>" + open + rest)))
          .containsExactly("2/must-1: A lock MUST turn.");
    }
  }

  @Test
  void a_part_that_a_script_would_load_gets_a_warning() {
    assertThat(read("<h2>1 Keys</h2>\n<div data-include=locks.html></div>").warnings())
        .last()
        .asString()
        .contains("spec:2: the part in \"locks.html\" is not read");
  }

  @Test
  void a_repeated_number_is_a_warning() {
    ImportedSpec spec = read("<h2>1 Keys</h2>\n<h2>1 Locks</h2><p>It MUST turn.");
    assertThat(requirements(spec)).containsExactly("1/must-1: It MUST turn.");
    assertThat(spec.warnings()).last().asString().contains("spec:2: section 1 already starts");
  }

  @Test
  void takes_the_encoding_that_the_page_declares() {
    Path page = folder.resolve("a.html");
    AtomicFiles.write(
        page, "<meta charset=iso-8859-1><h2>1 Clés</h2>".getBytes(StandardCharsets.ISO_8859_1));
    assertThat(outline(SpecSources.read(page))).containsExactly("1 Clés #null");
  }

  @Test
  void refuses_a_page_that_is_cut_off() {
    assertThatThrownBy(() -> read("<h2>1 Keys</h2>\n<pre>a"))
        .hasMessageContaining("spec:2: the page ends inside");
    assertThatThrownBy(
            () -> read("<nav id=toc><a href=#a>1</a><a href=#b>2</a></nav><h2 id=a>1 Keys</h2>"))
        .hasMessageContaining("the page ends without #b");
  }

  @Test
  void tags_in_a_script_do_not_tell_whether_a_page_is_whole() {
    String start = "<h2>1 Keys</h2><p>A key MUST fit.\n";
    assertThat(requirements(read(start + "<SCRIPT>show('<pre>')</SCRIPT><style>/*<!--*/</style>")))
        .hasSize(1);
    assertThatThrownBy(() -> read(start + "<script>show('</html>')</script><pre>a"))
        .hasMessageContaining("the page ends inside");
  }

  @Test
  void holds_the_limits() {
    String start = "<h2>1 Keys</h2>\n";
    assertThat(requirements(read(start + "<ul><li>".repeat(64) + "It MUST fit."))).hasSize(1);
    assertThatThrownBy(() -> read(start + "<ul><li>".repeat(65) + "x"))
        .hasMessageContaining("spec:2: blocks nest deeper than the limit of 64");
    assertThatThrownBy(() -> read(start + "<blockquote>".repeat(65) + "x"))
        .hasMessageContaining("the limit of 64");
    assertThatThrownBy(() -> read(start + "<div>".repeat(20_000)))
        .hasMessageContaining("spec:2: elements nest deeper");
    assertThatThrownBy(() -> read(start + "<p>It MUST fit.".repeat(2_001)))
        .hasMessageContaining("the limit of 2000");
    assertThatThrownBy(() -> read(start + "<br>".repeat(500_001)))
        .hasMessageContaining("more elements than the limit");
    assertThatThrownBy(() -> read(start + " ".repeat(TextFiles.MAX_BYTES)))
        .hasMessageContaining("the limit of 16 MiB");
  }

  private ImportedSpec read(String page) {
    return Sources.read(folder, SourceFormat.HTML, page);
  }
}
