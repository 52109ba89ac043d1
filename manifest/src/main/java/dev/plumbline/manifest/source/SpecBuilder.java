package dev.plumbline.manifest.source;

import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.Editorial;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Prose;
import dev.plumbline.manifest.source.blocks.Reading;
import dev.plumbline.manifest.source.blocks.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Takes an importer's blocks, and gives each to the numbered section that encloses it. */
final class SpecBuilder {
  private static final int MAX_SECTIONS = 20_000;

  /** A heading whose text has not ended. Its omission says why nothing under it counts. */
  private record Open(Heading heading, SectionBuilder section, @Nullable Omission omission) {}

  private final Reading reading;
  private final ImportOptions options;
  private final NavigableMap<SectionNumber, SectionBuilder> sections = new TreeMap<>();
  private final SectionBuilder outside;
  private final Deque<Open> open = new ArrayDeque<>();
  private final List<ImportedSpec.Example> examples = new ArrayList<>();

  private final UnseenKeyWords unseen = new UnseenKeyWords();
  private boolean onlyCapitals;

  SpecBuilder(Reading reading, ImportOptions options) {
    this.reading = reading;
    this.options = options;
    Heading top =
        new Heading(Integer.MIN_VALUE, null, "", null, new Place(reading.source().toString(), 1));
    this.outside = new SectionBuilder(SectionNumber.parse("0"), top);
    open.push(new Open(top, outside, Omission.OUTSIDE));
  }

  private void accept(Block block) {
    unseen.see(block);
    onlyCapitals |=
        block.texts().stream().map(Text::words).anyMatch(KeyWords::declaresOnlyCapitals);
    if (block instanceof Heading heading) {
      enter(heading);
    } else if (block instanceof Block.Close close) {
      close(close.level());
    } else {
      Open inner = open.element();
      inner.section().add(block, inner.heading(), inner.omission());
      if (block instanceof Block.Sample sample && inner.section() != outside) {
        examples.add(
            new ImportedSpec.Example(
                inner.section().number(),
                sample.anchor(),
                sample.language(),
                sample.counter(),
                sample.code().code()));
      }
    }
  }

  ImportedSpec build(Spec spec, UnreadFiles unread, FormerFingerprints former) {
    for (Reading.Remark raw : reading.raw()) {
      onlyCapitals |= KeyWords.declaresOnlyCapitals(raw.text());
      unseen.expect(raw.text(), raw.place());
    }
    reading.blocks().forEach(this::accept);
    if (sections.isEmpty()) {
      throw outside
          .heading()
          .place()
          .error(
              "found no sections",
              Phrase.of(
                  "Check that this is the spec's root document, and that ",
                  Option.FORMAT,
                  " fits it"));
    }

    return new SpecAssembly(sections, outside, reading, options, onlyCapitals)
        .of(spec, examples, unseen.findings(), unread, former);
  }

  private void close(int level) {
    while (open.size() > 1 && open.element().heading().level() >= level) {
      open.pop();
    }
  }

  private void enter(Heading heading) {
    close(heading.level());
    Open outer = open.element();
    SectionBuilder section = outer.section();
    Omission omission = outer.omission();
    if (heading.number() != null) {
      section = section(heading, heading.number());
      omission = null;
    } else if (Editorial.isCertain(heading.title())
        || (section == outside && Editorial.isLikely(heading.title()))) {
      omission = Omission.EDITORIAL;
    } else if (heading.informative()) {
      omission = Omission.INFORMATIVE;
    }
    // A section's title is compared as such, so it is not among the section's sentences.
    (heading.number() == null ? section : outside)
        .add(new Block.Aside(heading.texts().get(0), Omission.HEADING), heading, null);
    open.push(new Open(heading, section, omission));
  }

  private SectionBuilder section(Heading heading, String number) {
    Place place = heading.place();
    SectionNumber parsed =
        SectionNumber.tryParse(number)
            .orElseThrow(
                () ->
                    place.error(
                        "\"" + number + "\" cannot be a section number",
                        "Use up to 16 parts, each of up to nine digits or two letters"));
    if (Prose.oneLine(heading.title()).isEmpty()) {
      throw place.error("section " + parsed + " has no title", "Give the heading some words");
    }
    SectionBuilder section = new SectionBuilder(parsed, heading);
    SectionBuilder first = sections.putIfAbsent(parsed, section);
    if (sections.size() > MAX_SECTIONS) {
      throw place.error("more sections than the limit of " + MAX_SECTIONS, "Split the spec");
    }
    if (first == null) {
      return section;
    }
    String problem = "section " + parsed + " already starts at " + first.heading().place();
    if (!reading.isPublished()) {
      throw place.error(
          problem,
          reading.isChapters()
              ? "Renumber one of the two, or name one file if the folder holds several specs"
              : "Renumber one of the two");
    }
    reading.warn(place, problem + ", so \"" + heading.title() + "\" is read as a part of it.");
    return first;
  }
}
