package dev.plumbline.site.internal.view;

import dev.plumbline.manifest.source.Content;
import dev.plumbline.manifest.source.Content.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A section's text as a template draws it, with each requirement marked in its place. */
public final class MarkedText {
  /** Spaces and hints for typesetting, which the escaper would spell out. */
  private static final Pattern ODD_SPACE = Pattern.compile("\\p{Z}");

  private static final Pattern HINT = Pattern.compile("[\\u00AD\\u200B\\u2060]");

  private final Map<String, List<Pin>> byFingerprint;
  private final Set<Pin> placed = new HashSet<>();

  /** A requirement's mark, which leads to its entry on the page. */
  public record Pin(String anchor, Mark mark) {}

  /**
   * Words that are all of one requirement, or of none.
   *
   * @param pins those to show after the words, which is where a requirement first occurs
   */
  public record Run(List<Span> spans, @Nullable Pin of, List<Pin> pins) {}

  /**
   * One block.
   *
   * @param kind paragraph, heading, code, steps, list, note, table or row
   * @param runs the text of a paragraph, a heading or code
   * @param parts the items of a list, the cells of a row, or one list of rows or of a note's blocks
   */
  public record Block(String kind, List<Run> runs, List<List<Block>> parts) {}

  MarkedText(Map<String, List<Pin>> byFingerprint) {
    this.byFingerprint = byFingerprint;
  }

  /** Words that a manifest keeps: a paragraph for each line, with code between backticks. */
  static List<Block> ofWords(String words) {
    List<Content> lines = new ArrayList<>();
    for (String line : words.lines().filter(each -> !each.isBlank()).toList()) {
      String[] pieces = line.split("`+", -1);
      List<Span> spans = new ArrayList<>();
      for (int i = 0; i < pieces.length; i++) {
        spans.add(new Span(pieces[i], i % 2 == 1, null));
      }
      boolean arePaired = pieces.length % 2 == 1;
      lines.add(new Content.Paragraph(arePaired ? spans : List.of(new Span(line, false, null))));
    }
    return new MarkedText(Map.of()).of(lines);
  }

  boolean shows(Pin pin) {
    return placed.contains(pin);
  }

  List<Block> of(List<Content> blocks) {
    return blocks.stream().map(this::of).toList();
  }

  private Block of(Content block) {
    if (block instanceof Content.Paragraph paragraph) {
      return text("paragraph", paragraph.spans());
    } else if (block instanceof Content.Code code) {
      return text("code", List.of(new Span(code.text(), true, code.requirement())));
    } else if (block instanceof Content.Items list) {
      List<List<Block>> items = list.items().stream().map(this::of).toList();
      return new Block(list.ordered() ? "steps" : "list", List.of(), items);
    } else if (block instanceof Content.Note note) {
      return new Block("note", List.of(), List.of(of(note.blocks())));
    } else if (block instanceof Content.Table table) {
      return new Block("table", List.of(), List.of(table.rows().stream().map(this::row).toList()));
    }
    return text("heading", List.of(new Span(((Content.Subheading) block).title(), false, null)));
  }

  private Block row(Content.Row row) {
    return new Block(
        row.header() ? "header" : "row",
        List.of(),
        row.cells().stream().map(cell -> List.of(text("paragraph", cell))).toList());
  }

  private Block text(String kind, List<Span> all) {
    List<Span> spans =
        all.stream().map(MarkedText::tidy).filter(it -> !it.text().isEmpty()).toList();
    List<Run> runs = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= spans.size(); end++) {
      String requirement = spans.get(start).requirement();
      if (end == spans.size() || !Objects.equals(requirement, spans.get(end).requirement())) {
        List<Pin> pins =
            requirement == null ? List.of() : byFingerprint.getOrDefault(requirement, List.of());
        runs.add(
            new Run(
                spans.subList(start, end),
                pins.isEmpty() ? null : pins.get(0),
                pins.stream().filter(placed::add).toList()));
        start = end;
      }
    }
    return new Block(kind, runs, List.of());
  }

  private static Span tidy(Span span) {
    if (span.code()) {
      return span;
    }
    String spaced = ODD_SPACE.matcher(span.text()).replaceAll(" ");
    return new Span(HINT.matcher(spaced).replaceAll(""), false, span.requirement());
  }
}
