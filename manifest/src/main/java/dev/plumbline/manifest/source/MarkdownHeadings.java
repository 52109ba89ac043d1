package dev.plumbline.manifest.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Document;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** The title of a Markdown document, and the number and GitHub anchor of each other heading. */
final class MarkdownHeadings {
  private static final Pattern DROPPED = Pattern.compile("[^\\p{L}\\p{M}\\p{Nd}\\p{Nl}\\p{Pc} -]");

  private final Map<String, Integer> repeats = new HashMap<>();
  private final IdentityHashMap<Node, Heading> byNode = new IdentityHashMap<>();
  private final @Nullable String title;

  MarkdownHeadings(Node document, Includes.File file) {
    List<Node> nodes = new ArrayList<>();
    List<Heading> headings = new ArrayList<>();
    document.accept(
        new AbstractVisitor() {
          @Override
          public void visit(org.commonmark.node.Heading node) {
            String text = MarkdownText.plain(node);
            // A heading in a quotation or a list is no section, but it takes an anchor.
            String anchor = anchor(text);
            if (node.getParent() instanceof Document && !text.isBlank()) {
              Place place = file.at(node.getSourceSpans().get(0).getLineIndex() + 1);
              nodes.add(node);
              headings.add(new Heading(node.getLevel(), null, Prose.oneLine(text), anchor, place));
            }
          }
        });
    int first = startsWithTitle(headings) ? 1 : 0;
    title = first == 1 ? headings.get(0).title() : null;
    List<Heading> numbered = HeadingNumbers.assign(headings.subList(first, headings.size()));
    for (int i = 0; i < numbered.size(); i++) {
      byNode.put(nodes.get(first + i), numbered.get(i));
    }
  }

  @Nullable String title() {
    return title;
  }

  @Nullable Heading of(Node node) {
    return byNode.get(node);
  }

  // An unnumbered first heading is the title if it stands above all others, or numbered ones
  // follow.
  private static boolean startsWithTitle(List<Heading> headings) {
    if (headings.size() < 2 || HeadingNumbers.startsWithNumber(headings.get(0).title())) {
      return false;
    }
    int level = headings.get(0).level();
    return headings.stream().skip(1).allMatch(heading -> heading.level() > level)
        || (level == 1
            && headings.stream()
                .anyMatch(h -> h.level() == 1 && HeadingNumbers.startsWithNumber(h.title())));
  }

  private String anchor(String text) {
    String stem = DROPPED.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("").replace(' ', '-');
    String anchor = stem;
    while (repeats.putIfAbsent(anchor, 0) != null) {
      anchor = stem + "-" + repeats.merge(stem, 1, Integer::sum);
    }
    return anchor;
  }
}
