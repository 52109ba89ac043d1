package dev.plumbline.manifest.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a document's headings, and gives text to the numbered section that encloses it. */
final class Headings {
  private record Open(int level, @Nullable SectionBuilder section, @Nullable String nearest) {}

  private final SpecBuilder spec;
  private final Deque<Open> open = new ArrayDeque<>();

  Headings(SpecBuilder spec) {
    this.spec = spec;
    open.push(new Open(Integer.MIN_VALUE, null, null));
  }

  void enter(Heading heading, List<String> aliases) {
    while (open.element().level() >= heading.level()) {
      open.pop();
    }
    if (heading.number() == null) {
      open.push(new Open(heading.level(), open.element().section(), heading.anchor()));
      return;
    }
    SectionBuilder section =
        spec.section(heading.number(), heading.title(), heading.anchor(), heading.place());
    aliases.forEach(section::alias);
    open.push(new Open(heading.level(), section, null));
  }

  void markNonNormative() {
    SectionBuilder section = open.element().section();
    if (section != null) {
      section.markNonNormative();
    }
  }

  /**
   * @param anchor the block's own, if it has one
   */
  void prose(String paragraph, List<ListItem> list, @Nullable String anchor, Place place) {
    SectionBuilder section = open.element().section();
    if (section == null) {
      spec.outsideSections(paragraph + " " + ListItem.flatten(list), place);
    } else {
      section.prose(paragraph, list, anchor == null ? open.element().nearest() : anchor);
    }
  }

  void tableRow(String row) {
    SectionBuilder section = open.element().section();
    if (section != null) {
      section.tableRow(row, open.element().nearest());
    }
  }
}
