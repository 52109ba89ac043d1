package dev.plumbline.manifest.source.markdown;

import dev.plumbline.manifest.source.blocks.HtmlAnchors;
import dev.plumbline.manifest.source.blocks.Library;
import dev.plumbline.manifest.source.blocks.Mark;
import dev.plumbline.manifest.source.blocks.Marked;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Prose;
import dev.plumbline.manifest.source.blocks.Tables;
import dev.plumbline.manifest.source.blocks.Text;
import dev.plumbline.manifest.source.html.HtmlFragments;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.jspecify.annotations.Nullable;

/** The text of commonmark-java's inline nodes. */
final class MarkdownText {
  private static final Pattern CONTAINER = Pattern.compile("(?i)</?(?:span|mark|em|strong|b|i)\\b");
  private static final Pattern BREAK = Pattern.compile("(?i)</?(?:br|p|li|ul|ol|div)\\b");

  /**
   * One line of a paragraph.
   *
   * @param anchor one that stands before the first pipe
   */
  record Line(Text text, @Nullable String anchor) {}

  private final MarkdownFile file;
  private final List<Line> lines = new ArrayList<>();
  private final Deque<Optional<Marked>> openTags = new ArrayDeque<>();

  private Text.Builder text;

  private @Nullable String anchor;
  private boolean pastFirstCell;
  private int line;

  private MarkdownText(MarkdownFile file, int line) {
    this.text = new Text.Builder(file.at(line));
    this.file = file;
    this.line = line;
  }

  static List<Node> children(Node parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      children.add(child);
    }
    return children;
  }

  static int line(Node node) {
    return node.getSourceSpans().isEmpty() ? 1 : node.getSourceSpans().get(0).getLineIndex() + 1;
  }

  /** As a reader sees it. */
  static String plain(Node parent) {
    StringBuilder out = new StringBuilder();
    for (Node node : children(parent)) {
      if (node instanceof org.commonmark.node.Text text) {
        out.append(text.getLiteral());
      } else if (node instanceof Code code) {
        out.append(code.getLiteral());
      } else if (isLineBreak(node)) {
        out.append('\n');
      } else if (!(node instanceof Image)) {
        out.append(plain(node));
      }
    }
    return out.toString();
  }

  /** With code between backticks. */
  static List<Line> lines(Node paragraph, MarkdownFile file) {
    MarkdownText reader = new MarkdownText(file, line(paragraph));
    reader.append(paragraph);
    reader.endLine();
    return reader.lines;
  }

  static Text join(List<Line> lines, Place start) {
    Text.Builder joined = new Text.Builder(start);
    lines.forEach(line -> joined.append(" ").append(line.text()));
    return joined.build();
  }

  static List<String> htmlAnchors(Node block) {
    if (block instanceof HtmlBlock html) {
      return HtmlAnchors.in(html.getLiteral());
    }
    List<String> anchors = new ArrayList<>();
    for (Node child : children(block)) {
      if (child instanceof HtmlInline html) {
        anchors.addAll(HtmlAnchors.in(html.getLiteral()));
      }
    }
    return anchors;
  }

  /** An anchor at the very start of a paragraph is its own. A later one is merely near. */
  static Mark mark(Node paragraph) {
    List<String> anchors = htmlAnchors(paragraph);
    if (anchors.isEmpty()) {
      return Mark.NONE;
    }
    boolean opens = paragraph.getFirstChild() instanceof HtmlInline && !plain(paragraph).isBlank();
    return opens ? Mark.own(anchors.get(0)) : Mark.near(anchors.get(0));
  }

  private void append(Node parent) {
    for (Node node : children(parent)) {
      if (text.isEmpty() && !node.getSourceSpans().isEmpty()) {
        line = line(node);
      }
      if (node instanceof org.commonmark.node.Text literal) {
        pastFirstCell |= literal.getLiteral().indexOf('|', text.isEmpty() ? 1 : 0) >= 0;
        add(literal.getLiteral().replace('`', '\'').replace('\n', ' '));
      } else if (node instanceof Code code) {
        code(code);
      } else if (isLineBreak(node)) {
        endLine();
      } else if (node instanceof HtmlInline html) {
        followRole(html.getLiteral());
        add(BREAK.matcher(html.getLiteral()).lookingAt() ? " " : "");
        if (anchor == null && !pastFirstCell) {
          anchor = HtmlAnchors.in(html.getLiteral()).stream().findFirst().orElse(null);
        }
      } else if (!(node instanceof Image)) {
        append(node);
      }
    }
  }

  // GitHub ends code with its row, so a stray backtick in a table must not hide the next rows.
  private void code(Code code) {
    boolean crossesRows =
        code.getSourceSpans().size() > 1
            && lines.size() > 1
            && Tables.RULE.matcher(lines.get(1).text().words()).matches();
    add(crossesRows ? code.getLiteral().replace('`', '\'') : Prose.code(code.getLiteral()));
  }

  private void add(String words) {
    Marked marked = openTags.isEmpty() ? null : openTags.element().orElse(null);
    text.in(marked).append(words.replace('\n', ' '), file.at(line).line());
  }

  private void followRole(String tag) {
    String role = file.role();
    if (role == null || !CONTAINER.matcher(tag).lookingAt()) {
      return;
    }
    if (tag.startsWith("</")) {
      openTags.poll();
    } else {
      Library.JSOUP.requireFor(file.at(line).file());
      Marked own =
          HtmlFragments.prose(tag + "text", file.at(line), role).runs().stream()
              .map(Text.Run::marked)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
      openTags.push(
          Optional.ofNullable(own)
              .or(() -> openTags.isEmpty() ? Optional.empty() : openTags.element()));
    }
  }

  private void endLine() {
    lines.add(new Line(text.build(), anchor));
    text = new Text.Builder(file.at(++line));

    anchor = null;
    pastFirstCell = false;
  }

  private static boolean isLineBreak(Node node) {
    return node instanceof SoftLineBreak || node instanceof HardLineBreak;
  }
}
