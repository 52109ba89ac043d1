package dev.plumbline.manifest.source.specmd;

import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.HtmlAnchors;
import dev.plumbline.manifest.source.blocks.Includes;
import dev.plumbline.manifest.source.blocks.ListItem;
import dev.plumbline.manifest.source.blocks.Mark;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Outline;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Prose;
import dev.plumbline.manifest.source.blocks.Reading;
import dev.plumbline.manifest.source.blocks.Tables;
import dev.plumbline.manifest.source.blocks.Text;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Imports Spec Markdown, with the numbers and anchors that spec-md 3.1 publishes. */
public final class SpecMdImporter {
  private static final Pattern NOTE = Pattern.compile("(?i)(?:(note)|todo|tk)(?![a-z0-9])");
  private static final Pattern SUBHEADING = Pattern.compile("\\*\\*([^*]++)\\*\\*");
  private static final Pattern ALGORITHM = Pattern.compile("([\\w\\\\]++)\\([^()]*+\\) ?::?");
  private static final Pattern PRODUCTION =
      Pattern.compile("(?s)([A-Z][\\w\\\\]*+)(?<!\\\\)(?:\\[[^]]*+])? ?:{1,3}+ ?(.*)");
  private static final Pattern ESCAPED_MARK = Pattern.compile("\\\\([*_])");
  private static final Pattern DEFINITION = Pattern.compile(":: [^*_]*+([*_])([^*_]++)\\1");

  private static final int SUBHEADING_LEVEL = Integer.MAX_VALUE;

  private final Reading reading;
  private final SpecMdAnchors anchors;
  private final Outline outline = new Outline();
  private final Deque<String> openNames = new ArrayDeque<>();

  private SpecMdImporter(Reading reading, List<SpecMdBlock> blocks) {
    this.reading = reading;
    this.anchors = new SpecMdAnchors(blocks);
  }

  public static Spec read(Reading reading) {
    Includes includes = reading.includes();
    List<SpecMdBlock> blocks = new ArrayList<>();
    String title = null;
    for (Path file : reading.files()) {
      SpecMdParser parser = new SpecMdParser(includes, reading, includes.root(file), 0, blocks);
      if (!reading.isChapters()) {
        title =
            SpecMdInline.withoutEntities(
                SpecMdInline.title(parser.title()), new Place(file.toString(), 1));
      }
      parser.parse();
    }
    SpecMdImporter importer = new SpecMdImporter(reading, blocks);
    for (int i = 0; i < blocks.size(); i++) {
      if (blocks.get(i) instanceof SpecMdBlock.Heading heading) {
        reading.accept(importer.heading(heading).withAliases(SpecMdAnchors.aliases(blocks, i)));
      } else {
        importer.block(blocks.get(i));
      }
    }
    return reading.titled(title);
  }

  private void block(SpecMdBlock block) {
    if (block instanceof SpecMdBlock.Resume resume) {
      closeBelow(resume.depth());
      reading.accept(new Block.Close(resume.depth() + 1));
    } else if (block instanceof SpecMdBlock.Code code) {
      code(List.of(code.info().split(" +", -1)), new Block.Code(code.code(), code.place()));
    } else if (block instanceof SpecMdBlock.Indented indented) {
      reading.accept(Block.indented(indented.line().words(), indented.line().place()));
    } else if (block instanceof SpecMdBlock.Table table) {
      table(table.rows());
    } else if (block instanceof SpecMdBlock.Paragraph paragraph) {
      text(paragraph.text(), paragraph.list());
    }
  }

  private Heading heading(SpecMdBlock.Heading heading) {
    closeBelow(heading.depth() - 1);
    String title = SpecMdInline.title(heading.title());
    openNames.push(anchors.sectionName(title, openNames.peek()));
    String stated = heading.stated();
    String number =
        outline.next(
            heading.depth(), stated == null ? null : stated.substring(stated.lastIndexOf('.') + 1));
    if (stated != null && stated.contains(".") && !stated.equals(number)) {
      reading.warn(
          heading.place(),
          "this heading says " + stated + ", but spec-md numbers it " + number + ".");
    }
    return new Heading(
        heading.depth(),
        number,
        SpecMdInline.withoutEntities(title, heading.place()),
        "sec-" + openNames.element(),
        heading.place());
  }

  private void closeBelow(int depth) {
    while (openNames.size() > depth) {
      openNames.pop();
    }
  }

  private void code(List<String> info, Block.Code code) {
    boolean counter = info.contains("counter-example");
    if (!counter && !info.contains("example")) {
      reading.accept(code);
      return;
    }
    List<String> languages = new ArrayList<>(info);
    languages.removeAll(List.of("raw", "example", "counter-example"));
    String language = languages.isEmpty() ? "" : languages.get(0);
    reading.accept(new Block.Sample(code, anchors.example(code.code()), language, counter));
  }

  private void table(List<Text> rows) {
    Tables table = new Tables(reading);
    table.header(Tables.cells(SpecMdInline.prose(rows.get(0))));
    for (Text row : rows.subList(2, rows.size())) {
      String first = Tables.cells(row).stream().findFirst().map(Text::words).orElse("");
      table.row(
          Tables.cells(SpecMdInline.prose(row)),
          HtmlAnchors.in(first).stream().findFirst().orElse(null));
    }
  }

  private void text(Text text, List<ListItem> list) {
    String words = text.words();
    Matcher subheading = SUBHEADING.matcher(words);
    Matcher note = NOTE.matcher(words);
    Matcher algorithm = ALGORITHM.matcher(words);
    Matcher production = PRODUCTION.matcher(words);
    Text none = Text.of("", text.place());
    if (subheading.matches()) {
      String title = SpecMdInline.title(subheading.group(1));
      String anchor =
          "sec-" + Objects.toString(openNames.peek(), "") + "." + SpecMdInline.anchor(title);
      reading.accept(new Heading(SUBHEADING_LEVEL, null, title, anchor, text.place()));
      paragraph(none, list);
    } else if (note.lookingAt()) {
      List<ListItem> own = words.endsWith(":") ? list : List.of();
      Block.inAside(note.group(1) == null ? Omission.EDITORIAL : Omission.NOTE, reading)
          .accept(
              new Block.Paragraph(
                  SpecMdInline.prose(text), map(own, SpecMdInline::prose), Mark.NONE));
      paragraph(none, own.isEmpty() ? list : List.of());
    } else if (algorithm.matches() && !list.isEmpty()) {
      String name = SpecMdInline.unescape(algorithm.group(1));
      reading.accept(
          new Block.Algorithm(
              Prose.id("algorithm", name), text, map(list, SpecMdInline::prose), name + "()"));
    } else if (production.matches() && !(production.group(2).isEmpty() && list.isEmpty())) {
      grammar(text, SpecMdInline.unescape(production.group(1)), production.group(2), list);
    } else {
      paragraph(text, list);
    }
  }

  // A list after a complete production holds its semantics; otherwise it holds its alternatives.
  private void grammar(Text head, String name, String body, List<ListItem> list) {
    if (list.isEmpty() || body.isEmpty() || body.startsWith("one of")) {
      List<Text> rows = Stream.concat(Stream.of(head), list.stream().map(ListItem::text)).toList();
      Text definition =
          Text.join(rows, " • ", head.place()).replace(ESCAPED_MARK, mark -> mark.group(1));
      reading.accept(new Block.Production(Prose.id("grammar", name), definition, name));
    } else {
      reading.accept(
          new Block.Algorithm(
              Prose.id("semantics", name), head, map(list, SpecMdInline::prose), null));
    }
  }

  private void paragraph(Text whole, List<ListItem> list) {
    Matcher definition = DEFINITION.matcher(whole.words());
    Text text = whole;
    Mark mark = mark(whole);
    if (definition.lookingAt()) {
      mark =
          Mark.near(
              SpecMdInline.anchor(
                  SpecMdInline.title(definition.group(2)).toLowerCase(Locale.ROOT)));
      text = whole.part(":: ".length(), whole.words().length());
    }
    reading.accept(
        new Block.Paragraph(SpecMdInline.prose(text), map(list, SpecMdInline::prose), mark));
  }

  // An anchor that is named as spec-md names sections keeps an earlier title alive.
  private static Mark mark(Text markup) {
    return Mark.own(
        HtmlAnchors.opening(markup.words()).stream()
            .filter(name -> !name.startsWith("sec-"))
            .findFirst()
            .orElse(null));
  }

  private static List<ListItem> map(List<ListItem> items, UnaryOperator<Text> change) {
    return items.stream()
        .map(
            item ->
                new ListItem(
                    change.apply(item.text()),
                    item.numbered(),
                    map(item.children(), change),
                    mark(item.text())))
        .toList();
  }
}
