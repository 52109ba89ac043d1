package dev.plumbline.manifest.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.io.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/**
 * A key word in capitals, outside code and notes, gives a requirement or a warning with its line.
 */
class NothingIsLostTest {
  /** Where a sentence stands. The markup of another format is just more odd text. */
  enum Setting {
    PARAGRAPH("%s"),
    WRAPPED("It goes on\nand on.\n%s"),
    AFTER_EXAMPLE("For example, %s"),
    IN_EXAMPLE_ASIDE("Keys vary (e.g. %s) a lot."),
    AFTER_INLINE_NOTE("Keys vary. Note: a lot. %s"),
    AFTER_BRACKETED_NOTE("(Note: keys vary.) %s"),
    AFTER_LINE_BREAK("Keys<br>%s"),
    UNDER_EXAMPLE("For example:\n\n      - %s"),
    QUOTATION("> %s"),
    EXAMPLE_QUOTATION("> Example: %s"),
    QUOTATION_IN_ITEM("- Keys\n\n  > %s"),
    IMAGE("Keys ![%s](a.png)"),
    FOOTNOTE("Keys.footnote:[%s]"),
    BLOCK_TITLE(".%s\nKeys."),
    EXAMPLE_BLOCK("====\n\n%s\n\n===="),
    SIDEBAR("****\n%s\n****"),
    TERM("%s::"),
    TO_DO("TODO: %s"),
    HTML_EXAMPLE("<div class=\"example\">%s</div>"),
    HTML_CAPTION("<table><caption>%s</caption></table>"),
    HTML_TERM("<dl><dt>%s</dt></dl>"),
    HTML_STRAY("<ul>%s<li>Keys</li></ul>"),
    HTML_NAVIGATION("<nav>%s</nav>"),
    HTML_COMMENT("<!-- %s -->"),
    HTML_IMAGE("<img alt='%s'>"),
    HTML_TEMPLATE("<template>%s</template>"),
    HTML_BUTTON("<button>%s</button>"),
    HTML_STRUCK("<s>%s</s>"),
    STEP,
    ITEM_AFTER_NOTE,
    CELL,
    HEADER_CELL,
    HEADING,
    REFERENCES;

    private final String template;

    Setting() {
      this(null);
    }

    Setting(String template) {
      this.template = template;
    }
  }

  record Case(Setting setting, String keyWord) {}

  private Path file;

  @BeforeProperty
  void createFile() throws IOException {
    file = Files.createTempFile("spec", null);
  }

  @AfterProperty
  void deleteFile() throws IOException {
    Files.delete(file);
  }

  @Property(seed = "13", tries = 250)
  void each_is_in_a_requirement_or_in_a_warning_with_its_line(
      @ForAll("formats") SourceFormat format,
      @ForAll @Size(min = 1, max = 6) List<@From("cases") Case> cases,
      @ForAll boolean inPreamble) {
    StringBuilder text = new StringBuilder(Markup.title(format));
    text.append(inPreamble ? Markup.paragraph(format, sentence(cases.size(), "MUST")) : "");
    int chapters = 1;
    text.append(Markup.heading(format, "1", "Keys"));
    for (int i = 0; i < cases.size(); i++) {
      Setting setting = cases.get(i).setting();
      chapters += setting == Setting.HEADING || setting == Setting.REFERENCES ? 1 : 0;
      text.append(write(format, setting, sentence(i, cases.get(i).keyWord()), chapters));
    }
    AtomicFiles.write(file, text.toString());

    ImportedSpec spec = SpecSources.read(file, format);

    List<String> lines = text.toString().lines().toList();
    String required = String.join("\n", Sources.requirements(spec));
    int written = cases.size() + (inPreamble ? 1 : 0);
    for (int i = 0; i < written; i++) {
      String subject = "Gadget" + i + " ";
      int line =
          1
              + IntStream.range(0, lines.size())
                  .filter(n -> lines.get(n).contains(subject))
                  .findFirst()
                  .orElseThrow();
      boolean warned =
          spec.warnings().stream().anyMatch(w -> w.startsWith(file + ":" + line + ": "));
      assertThat(required.contains(subject) || warned)
          .as("line %d of%n%s%n%s", line, text, spec.warnings())
          .isTrue();
    }
    assertThat(spec.keyWords().seen()).as("key words in%n%s", text).isEqualTo(written);
  }

  @Provide
  Arbitrary<SourceFormat> formats() {
    return Arbitraries.of(Markup.FORMATS);
  }

  @Provide
  Arbitrary<Case> cases() {
    return Combinators.combine(
            Arbitraries.of(Setting.class),
            Arbitraries.of(
                "MUST",
                "MUST NOT",
                "SHALL",
                "SHOULD",
                "MAY",
                "is REQUIRED to",
                "is OPTIONAL to",
                "is NOT RECOMMENDED to",
                "**MUST**",
                "_MUST_",
                "\"MUST\"",
                "MUST-not"))
        .as(Case::new);
  }

  private static String sentence(int index, String keyWord) {
    return "Gadget" + index + " " + keyWord + " work.";
  }

  private static String write(SourceFormat format, Setting setting, String sentence, int chapter) {
    return switch (setting) {
      case STEP ->
          Markup.paragraph(format, "For example:") + Markup.numbered(format, "Start.", sentence);
      case ITEM_AFTER_NOTE -> Markup.item(format, "Keys.", "Note: they vary", sentence);
      case CELL -> Markup.table(format, "Name", "Rule", "key", sentence);
      case HEADER_CELL -> Markup.table(format, "Name", sentence, "key", "none");
      case HEADING -> Markup.heading(format, "" + chapter, sentence);
      case REFERENCES ->
          Markup.heading(format, "" + chapter, "Change Log") + Markup.paragraph(format, sentence);
      default ->
          Markup.paragraph(format, "Next.")
              + Markup.paragraph(format, setting.template.formatted(sentence));
    };
  }
}
