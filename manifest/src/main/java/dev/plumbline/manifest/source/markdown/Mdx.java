package dev.plumbline.manifest.source.markdown;

import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.FrontMatter;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.RawText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Markdown with JavaScript. Its components are dropped, and the text between their tags is read.
 */
final class Mdx {
  private static final Pattern SYNTAX =
      Pattern.compile(
          "`[^`\n]*+`"
              + "|(?:\\A|(?<=\n\n))(?:import|export) (?:.++\n?){1,200}+"
              + "|\\{/\\*[^{}]*+(?<=\\*/)}"
              + "|<(?<close>/?)(?<tag>[A-Z][\\w.]*+)(?:[^<>\"'{]++|\"[^\"]{0,2000}+\"|'[^']{0,2000}+'|\\{{1,2}+[^{}]{0,2000}+}){0,100}+>"
              + "|(?m:^ *+:::++(?<admonition>\\w*+)(?:\\[.*]| .*)?$)");
  private static final Pattern NOTE = Pattern.compile("(?i)note|tip|info");

  private final StringBuilder text = new StringBuilder();
  private final BitSet noteLines = new BitSet();

  Mdx(String body) {
    List<String> lines = body.lines().toList();
    List<String> prose = RawText.outsideCode(body);
    List<String> cleaned = withoutSyntax(String.join("\n", prose) + "\n").lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      text.append(prose.get(i).isEmpty() ? lines.get(i) : cleaned.get(i)).append('\n');
    }
  }

  /** Line for line. */
  String asCommonMark() {
    return text.toString();
  }

  /** The blocks, with those that stood in a note set apart. */
  List<Block> withNotes(List<Block> blocks) {
    List<Block> all = new ArrayList<>();
    for (Block block : blocks) {
      boolean note =
          !(block instanceof Heading)
              && block.texts().stream()
                  .limit(1)
                  .anyMatch(first -> noteLines.get(first.place().line()));
      (note ? Block.inAside(Omission.NOTE, all::add) : (Consumer<Block>) all::add).accept(block);
    }
    return all;
  }

  private String withoutSyntax(String prose) {
    StringBuilder out = new StringBuilder();
    Matcher syntax = SYNTAX.matcher(prose);
    int line = 1;
    int counted = 0;
    int noteStart = 0;
    while (syntax.find()) {
      for (; counted < syntax.start(); counted++) {
        line += prose.charAt(counted) == '\n' ? 1 : 0;
      }
      String name = syntax.group("tag") == null ? syntax.group("admonition") : syntax.group("tag");
      boolean note = name != null && NOTE.matcher(name).matches();
      if ((note && "/".equals(syntax.group("close"))) || "".equals(name)) {
        noteLines.set(noteStart == 0 ? line + 1 : noteStart, line + 1);
        noteStart = 0;
      } else if (note && !syntax.group().endsWith("/>")) {
        noteStart = line;
      }
      syntax.appendReplacement(
          out, syntax.group().startsWith("`") ? "$0" : FrontMatter.blank(syntax.group()));
    }
    return syntax.appendTail(out).toString();
  }
}
