package dev.plumbline.manifest.source.markdown;

import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.jspecify.annotations.Nullable;

/** The headings of one Markdown file, with the anchors that GitHub gives them. */
final class MarkdownHeadings {
  private static final Pattern DROPPED = Pattern.compile("[^\\p{L}\\p{M}\\p{Nd}\\p{Nl}\\p{Pc} -]");
  private static final Pattern STATED_ID =
      Pattern.compile("\\{:? ?#([^\\s{}]{1,200}+)[^{}]{0,200}+}$");

  private final Map<String, Integer> repeats = new HashMap<>();

  /** To be called for each heading in turn, since a title that repeats gets a counter. */
  Heading of(org.commonmark.node.Heading node, Place place) {
    String text = MarkdownText.plain(node);
    String anchor = anchor(text);
    Matcher stated = STATED_ID.matcher(text);
    if (stated.find()) {
      anchor = stated.group(1);
      text = text.substring(0, stated.start()).strip().replaceFirst(" #{1,6}$", "");
    }
    return new Heading(node.getLevel(), null, Prose.oneLine(text), anchor, place)
        .withAliases(aliases(node));
  }

  private String anchor(String text) {
    String stem = DROPPED.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("").replace(' ', '-');
    String anchor = stem;
    while (repeats.putIfAbsent(anchor, 0) != null) {
      anchor = stem + "-" + repeats.merge(stem, 1, Integer::sum);
    }
    return anchor;
  }

  private static List<String> aliases(Node heading) {
    List<String> aliases = new ArrayList<>(MarkdownText.htmlAnchors(heading));
    Node previous = heading.getPrevious();
    if (previous != null
        && isOnlyHtml(previous)
        && !(previous.getPrevious() instanceof org.commonmark.node.Heading)) {
      aliases.addAll(MarkdownText.htmlAnchors(previous));
    }
    if (isOnlyHtml(heading.getNext())) {
      aliases.addAll(MarkdownText.htmlAnchors(heading.getNext()));
    }
    return aliases;
  }

  private static boolean isOnlyHtml(@Nullable Node block) {
    return block instanceof HtmlBlock
        || (block instanceof Paragraph && MarkdownText.plain(block).isBlank());
  }
}
