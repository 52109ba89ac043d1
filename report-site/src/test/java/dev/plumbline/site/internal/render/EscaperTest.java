package dev.plumbline.site.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Each property compares a real rendering of hostile text with that of a plain word. */
class EscaperTest {
  private static final Converter CONVERTER = new Converter();
  private static final Map<String, List<String>> PLAIN_SHAPES = new HashMap<>();

  private static final List<String> MARKUP =
      List.of(
          """
          <script>alert(1)</script> | |=== ---- ==== .... //// // {attr} {docname} ${x} <#if> \
          include::x.adoc[] ifdef::x[] endif::[] \\include::x[] pass:[<b>] +++ ++ + $$ * ** _ __ \
          ` # ## ^ ~ [ ] [[a]] <<a>> <1> (( )) (C) (R) (TM) ... -- -> => :: ;; : ; . , - / ( ) ? \
          ! % ' " "` \\ & &amp; &#60; = a| 2+ a@b.org https://example.org mailto:a link:a[b] \
          image:a[] footnote:[a] NOTE: 1. a. i) • :a: ''' --- a b 1 é 😀"""
              .split(" "));

  private static final String EVERY_PLACE =
      """
      = TEXT

      [#heading]
      == TEXT

      TEXT

      [.role]#TEXT# xref:other.adoc#place[TEXT] <<heading,TEXT>> *TEXT* TEXT +
      TEXT

      .TEXT
      [%collapsible]
      ====
      * TEXT
      ====

      [cols="1,1"]
      |===
      |TEXT |TEXT
      |===
      """;

  @AfterContainer
  static void stop() {
    CONVERTER.close();
  }

  @Provide
  Arbitrary<String> lines() {
    return joined(Arbitraries.just(" "));
  }

  @Provide
  Arbitrary<String> blocks() {
    return joined(Arbitraries.of(" ", "\n", "\n\n", "\t"));
  }

  @Property(seed = "20250901", tries = 500)
  void text_stays_text_in_every_place_in_asciidoc(@ForAll("lines") String text) {
    Element page = render(EVERY_PLACE.replace("TEXT", Escaper.text(text)));

    assertThat(shape(page)).isEqualTo(plainShape(EVERY_PLACE));
    assertThat(page.select("h1, h2, p:not(:has(br)), .role, a, strong, summary"))
        .hasSize(11)
        .allSatisfy(place -> assertThat(place.wholeText()).isEqualTo(text));
  }

  @Property(seed = "20250901", tries = 500)
  void text_stays_text_in_html_and_markdown(@ForAll("lines") String text) {
    String escaped = Escaper.text(text);
    String markdown =
        HtmlRenderer.builder().build().render(Parser.builder().build().parse(escaped));
    Element page =
        Jsoup.parse("<p title=\"" + escaped + "\">" + escaped + "</p>" + markdown).body();

    assertThat(shape(page)).containsExactly("body", "p", "p");
    assertThat(page.child(0).attr("title")).isEqualTo(text);
    assertThat(page.children()).allSatisfy(p -> assertThat(p.wholeText()).isEqualTo(text));
  }

  @Property(seed = "20250901", tries = 1000)
  void a_listing_shows_each_line_as_it_is(@ForAll("blocks") String text) {
    String around = "====\n%s\n====\n\nafter";
    Element page = render(around.formatted(Escaper.listing(text)));

    assertThat(shape(page)).isEqualTo(plainShape(around.formatted("----\nplain\n----")));
    assertThat(withBlankLinesEmpty(page.selectFirst("pre").wholeText()))
        .isEqualTo(withBlankLinesEmpty(text));
  }

  @Property(seed = "20250901", tries = 300)
  void no_url_breaks_out_of_its_link(@ForAll("blocks") String path) {
    String around = "[cols=1]\n|===\n|%s after\n|===";
    Element page = render(around.formatted(Escaper.link("https://example.org/" + path, "label")));

    assertThat(shape(page)).isEqualTo(plainShape(around.formatted("link:a[b]")));
    assertThat(page.text()).isEqualTo("label after");
    assertThat(page.selectFirst("a").attr("href")).startsWith("https://example.org/");
  }

  @Property(seed = "20250901", tries = 300)
  void any_characters_give_one_visible_line(@ForAll String text) {
    assertThat(Escaper.text(text)).doesNotContainPattern("[\\p{Cc}\\p{Cf}\\p{Cs}<>\"|{]");
  }

  @Example
  void a_spec_anchor_reaches_the_page_unchanged() {
    String url = "https://example.org/#sec--skip.a__b__c?x=1&y=*2*";

    assertThat(render(Escaper.link(url, "a")).selectFirst("a").attr("href")).isEqualTo(url);
  }

  @Example
  void only_web_urls_become_links() {
    for (String url : List.of("javascript:alert(1)", "file:///a", "data:,a", "//a", " http://a")) {
      assertThat(Escaper.link(url, "label")).isEqualTo("label");
    }
  }

  @Example
  void invisible_characters_are_named() {
    String input = "\uFEFFa\0\r\n\u202E\uD800\u0096";

    assertThat(render(Escaper.listing(input)).selectFirst("pre").wholeText())
        .isEqualTo("‹U+FEFF›a‹U+0000›‹U+000D›\n‹U+202E›‹U+D800›‹U+0096›");
  }

  @Example
  void the_gem_is_where_the_quick_start_up_looks_for_it() {
    assertThat(getClass().getResource("/" + Converter.GEM + "/asciidoctor.rb")).isNotNull();
  }

  private static Arbitrary<String> joined(Arbitrary<String> spaces) {
    Arbitrary<String> markup = Arbitraries.of(MARKUP);
    return Arbitraries.oneOf(markup, markup, spaces)
        .list()
        .ofMinSize(1)
        .ofMaxSize(10)
        .map(parts -> String.join("", parts))
        .filter(text -> !text.isBlank());
  }

  private static String withBlankLinesEmpty(String text) {
    return text.replaceAll("(?m)^ $", "").replaceAll("\n+\\z", "");
  }

  private static Element render(String asciiDoc) {
    return Jsoup.parse(CONVERTER.toHtml(() -> asciiDoc).join()).body();
  }

  private static List<String> plainShape(String asciiDoc) {
    return PLAIN_SHAPES.computeIfAbsent(asciiDoc, key -> shape(render(key)));
  }

  private static List<String> shape(Element page) {
    return page.getAllElements().stream().map(e -> e.tagName() + e.className()).toList();
  }
}
