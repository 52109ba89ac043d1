package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.SpecRequirement.Kind;
import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.Editorial;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.Mark;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the blocks of one section, and makes its requirements of them. */
final class SectionBuilder {
  /**
   * A block, with the innermost heading above it.
   *
   * @param omission why nothing under that heading counts, if so
   */
  private record Entry(Block block, Heading under, @Nullable Omission omission) {}

  private final SectionNumber number;
  private final Heading heading;
  private final List<Entry> entries = new ArrayList<>();
  private Findings findings = new Findings();

  private boolean normative;
  private boolean editorial;

  SectionBuilder(SectionNumber number, Heading heading) {
    this.number = number;
    this.heading = heading;
    this.normative = !heading.informative() && !Editorial.isInformativeTitle(heading.title());
  }

  SectionNumber number() {
    return number;
  }

  Heading heading() {
    return heading;
  }

  Findings findings() {
    return findings;
  }

  void markNonNormative() {
    normative = false;
  }

  void add(Block block, Heading under, @Nullable Omission omission) {
    entries.add(new Entry(block, under, omission));
    boolean speaksForSection =
        block instanceof Block.Paragraph
            || (block instanceof Block.Aside aside && aside.reason() == Omission.NOTE);
    if (speaksForSection
        && under.equals(heading)
        && Editorial.declaresInformative(block.texts().get(0).words())) {
      markNonNormative();
    }
  }

  /** For matter about the document, where nothing counts. */
  void markEditorial() {
    editorial = true;
  }

  /** Reads the blocks afresh, and takes only the text that has the chosen role. */
  void readMarked(KeyWords keyWords) {
    findings = new Findings();
    MarkedStatements statements = new MarkedStatements(keyWords, findings);
    entries.forEach(entry -> statements.in(entry.block(), near(entry.under()), omissionOf(entry)));
    statements.finish();
  }

  private Mark near(Heading under) {
    return Mark.near(under.equals(heading) ? null : under.anchor());
  }

  private @Nullable Omission omissionOf(Entry entry) {
    return editorial ? Omission.EDITORIAL : entry.omission();
  }

  /** Reads the blocks afresh. */
  void read(KeyWords keyWords) {
    findings = new Findings();

    Statements statements = new Statements(keyWords, findings);
    Set<Heading> labelUsed = new HashSet<>();
    for (Entry entry : entries) {
      Heading under = entry.under();
      Mark mark = near(under);
      // "Requirement 4.1" names the first thing that is stated under it. The rest explains it.
      mark = labelUsed.contains(under) ? mark : mark.labelledBy(under.title());

      int before = findings.statements.size();
      statements.in(entry.block(), mark, under.title(), omissionOf(entry));
      if (findings.statements.size() > before) {
        labelUsed.add(under);
      }
    }
  }

  /** Also fills in the words of each requirement, by its fingerprint. */
  Section build(Map<String, Passage> passages) {
    List<SpecRequirement> requirements = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    Map<String, Integer> counts = new HashMap<>();
    for (Findings.Statement statement : findings.statements) {
      String own = statement.mark().id();
      String stem =
          own != null ? own : statement.kind() == Kind.RULE ? "rule" : statement.level().label();
      String id;
      do {
        int count = counts.merge(stem, 1, Integer::sum);
        id = own != null && count == 1 ? stem : stem + "-" + count;
      } while (!ids.add(id));
      String fingerprint = statement.fingerprint();
      String anchor = statement.mark().anchor();
      requirements.add(
          new SpecRequirement(
              id,
              statement.level(),
              statement.kind(),
              anchor,
              fingerprint,
              null,
              statement.testable() ? null : ImportedSpec.NOT_TESTABLE,
              null));
      passages.putIfAbsent(fingerprint, new Passage(statement.words(), statement.own().place()));
    }
    String anchor = "".equals(heading.anchor()) ? null : heading.anchor();
    List<String> aliases =
        heading.aliases().stream().filter(alias -> !alias.equals(anchor)).distinct().toList();
    String title = Prose.oneLine(heading.title());
    return new Section(number, title, anchor, aliases, normative, null, null, requirements);
  }

  SectionText text(@Nullable String page) {
    List<Passage> code = new ArrayList<>();
    List<Passage> rows = new ArrayList<>();
    for (Entry entry : entries) {
      Block block = entry.block() instanceof Block.Sample sample ? sample.code() : entry.block();
      if (block instanceof Block.Code listing) {
        code.add(new Passage(listing.code(), listing.place()));
      } else if (block instanceof Block.Row row) {
        rows.add(Passage.of(row.text()));
      }
    }
    return new SectionText(code, rows, findings.plain, page);
  }

  List<Content> content() {
    return new ContentBuilder(findings.statements).of(entries.stream().map(Entry::block).toList());
  }
}
