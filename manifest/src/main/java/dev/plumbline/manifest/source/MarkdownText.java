package dev.plumbline.manifest.source;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;

/** The text of commonmark-java's inline nodes. */
final class MarkdownText {
  private MarkdownText() {}

  static List<Node> children(Node parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      children.add(child);
    }
    return children;
  }

  /** As a reader sees it. */
  static String plain(Node block) {
    return append(block, false, new StringBuilder()).toString();
  }

  /** With code between backticks, and line breaks kept. */
  static String lines(Node block) {
    return append(block, true, new StringBuilder()).toString();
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

  private static StringBuilder append(Node parent, boolean markCode, StringBuilder out) {
    for (Node node : children(parent)) {
      if (node instanceof Text text) {
        out.append(markCode ? text.getLiteral().replace('`', '\'') : text.getLiteral());
      } else if (node instanceof Code code) {
        out.append(markCode ? Prose.code(code.getLiteral()) : code.getLiteral());
      } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
        out.append('\n');
      } else if (!(node instanceof Image)) {
        append(node, markCode, out);
      }
    }
    return out;
  }
}
