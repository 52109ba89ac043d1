package dev.plumbline.manifest.source;

import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.ListItem;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out the blocks of one section, with each requirement marked where it stands. */
final class ContentBuilder {
  private record Part(Text text, String fingerprint) {}

  private final IdentityHashMap<Text, List<Part>> parts = new IdentityHashMap<>();
  private final List<Content> content = new ArrayList<>();
  private final List<Content.Row> rows = new ArrayList<>();
  private final List<Content> notes = new ArrayList<>();

  ContentBuilder(List<Findings.Statement> all) {
    for (Findings.Statement statement : all) {
      String fingerprint = statement.fingerprint();
      for (Text own : statement.parts()) {
        Stream.of(own, own.whole())
            .distinct()
            .forEach(
                text ->
                    parts
                        .computeIfAbsent(text, key -> new ArrayList<>())
                        .add(new Part(own, fingerprint)));
      }
    }
  }

  List<Content> of(List<Block> blocks) {
    blocks.forEach(this::add);
    endTable();
    endNote();
    return List.copyOf(content);
  }

  private void add(Block block) {
    if (!(block instanceof Block.Row next)
        || (next.header() && !rows.stream().allMatch(Content.Row::header))) {
      endTable();
    }
    if (block instanceof Block.Aside aside && isNote(aside.reason())) {
      notes.addAll(paragraphs(aside.text(), null));
      return;
    }
    endNote();
    if (block instanceof Block.Row row) {
      rows.add(row(row));
    } else if (block instanceof Block.Paragraph paragraph) {
      content.addAll(text(paragraph.text(), paragraph.list(), null));
    } else if (block instanceof Block.Algorithm algorithm) {
      content.addAll(text(algorithm.head(), algorithm.steps(), fingerprintOf(algorithm.head())));
    } else if (block instanceof Block.Assertion assertion) {
      content.addAll(paragraphs(assertion.text(), null));
    } else if (block instanceof Block.Production production) {
      Text text = production.definition();
      content.add(new Content.Code(text.words().replace(" • ", "\n  "), "", fingerprintOf(text)));
    } else if (block instanceof Block.Code code) {
      content.add(new Content.Code(code.code().stripTrailing(), "", null));
    } else if (block instanceof Block.Sample sample) {
      content.add(new Content.Code(sample.code().code().stripTrailing(), sample.language(), null));
    } else if (block instanceof Block.Aside aside && aside.reason() == Omission.HEADING) {
      content.add(new Content.Subheading(aside.text().words()));
    } else if (block instanceof Block.Aside aside
        && (aside.reason() == Omission.INDENTED || aside.reason() == Omission.GROUP)) {
      content.addAll(paragraphs(aside.text(), null));
    }
  }

  private static boolean isNote(Omission reason) {
    return switch (reason) {
      case NOTE, AFTER_NOTE, EXAMPLE, INFORMATIVE -> true;
      default -> false;
    };
  }

  private void endTable() {
    if (!rows.isEmpty()) {
      content.add(new Content.Table(List.copyOf(rows)));
      rows.clear();
    }
  }

  private void endNote() {
    if (!notes.isEmpty()) {
      content.add(new Content.Note(List.copyOf(notes)));
      notes.clear();
    }
  }

  private Content.Row row(Block.Row row) {
    String words = row.text().words();
    @Nullable String[] owners = owners(row.text(), null);
    List<List<Content.Span>> cells = new ArrayList<>();
    int at = 0;
    for (Text cell : row.cells()) {
      int from = Math.max(at, words.indexOf(cell.words(), at));
      at = Math.min(words.length(), from + cell.words().length());
      cells.add(spans(words, from, at, owners));
    }
    return new Content.Row(row.header(), cells);
  }

  // The steps of an algorithm belong to it, unless they state something of their own.
  private List<Content> text(Text lead, List<ListItem> items, @Nullable String algorithm) {
    List<Content> blocks = new ArrayList<>(paragraphs(lead, algorithm));
    if (!items.isEmpty()) {
      blocks.add(
          new Content.Items(
              algorithm != null || items.get(0).numbered(),
              items.stream().map(item -> text(item.text(), item.children(), algorithm)).toList()));
    }
    return blocks;
  }

  private List<Content> paragraphs(Text text, @Nullable String around) {
    if (text.drawing() != null && !parts.containsKey(text)) {
      return List.of(new Content.Code(text.drawing(), "", null));
    }
    @Nullable String[] owners = owners(text, around);
    NavigableSet<Integer> ends = new TreeSet<>(text.breaks());
    ends.add(text.words().length());
    List<Content> paragraphs = new ArrayList<>();
    int from = 0;
    for (int to : ends.subSet(0, false, text.words().length(), true)) {
      paragraphs.add(new Content.Paragraph(spans(text.words(), from, to, owners)));
      from = to;
    }
    return paragraphs;
  }

  /** The fingerprint of the requirement that each character belongs to. */
  private @Nullable String[] owners(Text text, @Nullable String around) {
    @Nullable String[] owners = new String[text.words().length()];
    Arrays.fill(owners, around);
    for (Part part : parts.getOrDefault(text, List.of())) {
      Text own = part.text();
      int from = own.equals(text) ? 0 : own.offset();
      Arrays.fill(
          owners, from, Math.min(owners.length, from + own.words().length()), part.fingerprint());
    }
    return owners;
  }

  private @Nullable String fingerprintOf(Text text) {
    return parts.getOrDefault(text, List.of()).stream()
        .findFirst()
        .map(Part::fingerprint)
        .orElse(null);
  }

  private static List<Content.Span> spans(
      String words, int from, int to, @Nullable String[] owners) {
    List<Content.Span> spans = new ArrayList<>();
    boolean code = false;
    int start = from;
    for (int i = from; i <= to; i++) {
      boolean tick = i < to && words.charAt(i) == '`';
      if (i == to || tick || !Objects.equals(owners[i], owners[start])) {
        if (i > start) {
          spans.add(new Content.Span(words.substring(start, i), code, owners[start]));
        }
        start = tick ? i + 1 : i;
        code ^= tick;
      }
    }
    return spans;
  }
}
