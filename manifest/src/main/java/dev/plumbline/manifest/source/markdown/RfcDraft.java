package dev.plumbline.manifest.source.markdown;

import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.FrontMatter;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.Includes;
import dev.plumbline.manifest.source.blocks.Outline;
import dev.plumbline.manifest.source.blocks.Reading;
import dev.plumbline.manifest.source.blocks.SpecHeaders;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The dialects that RFCs are written in, kramdown-rfc and mmark. Sections get the numbers of the
 * published RFC.
 */
final class RfcDraft {
  private static final Pattern DIRECTIVE = Pattern.compile("(?m)^ {0,8}+\\{:.*} *+$");
  private static final Pattern MMARK_DIRECTIVE =
      Pattern.compile("(?m)^ {0,8}+(?:\\.#.*|<?\\{.*}\\S*+) *+$");
  private static final Pattern MMARK_INCLUDE = Pattern.compile("\\{\\{[^{}]++\\.\\w++}}$");
  private static final Pattern MMARK_INFORMATIVE = Pattern.compile("\\[@\\??+(\\w[\\w.-]*+)");
  private static final Pattern MMARK_NORMATIVE = Pattern.compile("\\[@!(\\w[\\w.-]*+)");
  private static final Pattern COMMENT =
      Pattern.compile("(?s)\\{::comment}.*?(?:\\{:/(?:comment)?}|(?=\\{::comment})|\\z)");
  private static final Pattern DEFINITION = Pattern.compile("(?m)^( {0,3}+):(?= )");
  private static final Pattern UNNUMBERED =
      Pattern.compile(" *+\\{.*(?:numbered=\"?false|unnumbered).*");

  private final FrontMatter matter;
  private final boolean mmark;
  private final Includes.File file;
  private final List<String> lines;

  RfcDraft(FrontMatter matter, Includes.File file) {
    this.matter = matter;
    this.mmark = matter.dialect() == FrontMatter.Dialect.MMARK;
    this.file = file;
    this.lines = matter.body().lines().toList();
  }

  /** As CommonMark, line for line. A definition becomes a list item, which indents alike. */
  String asCommonMark() {
    String text =
        COMMENT.matcher(matter.body()).replaceAll(match -> FrontMatter.blank(match.group()));
    text = FrontMatter.DIVISION.matcher(DIRECTIVE.matcher(text).replaceAll("")).replaceAll("");
    text = mmark ? MMARK_DIRECTIVE.matcher(text).replaceAll("") : text;
    return DEFINITION.matcher(text).replaceAll("$1+");
  }

  Spec read(List<Block> blocks, Reading reading) {
    int middle = lineOf(mmark ? "{mainmatter}" : "--- middle", 0);
    int back = lineOf(mmark ? "{backmatter}" : "--- back", Integer.MAX_VALUE);
    for (int i = 0; i < lines.size(); i++) {
      if ((mmark
          ? MMARK_INCLUDE.matcher(lines.get(i)).lookingAt()
          : lines.get(i).startsWith("{::include"))) {
        reading.warn(file.at(i + 1), "this include is not followed, so what it holds is left out.");
      }
    }
    Outline outline = new Outline();
    Deque<Heading> open = new ArrayDeque<>();
    boolean inBack = false;
    reading.accept(Heading.ofEditorial(Integer.MAX_VALUE, file.at(1)));
    for (Block block : blocks) {
      if (block instanceof Heading heading && heading.place().line() > middle) {
        boolean firstAppendix = !inBack && heading.place().line() > back;
        if (firstAppendix) {
          references(outline, reading);
          outline.startAppendices();
          open.clear();
          inBack = true;
        }
        while (!open.isEmpty() && open.element().level() >= heading.level()) {
          open.pop();
        }
        boolean numbered =
            !isUnnumbered(heading) && (open.isEmpty() || open.element().number() != null);
        open.push(
            heading.numbered(
                numbered ? outline.next(open.size() + 1, null) : null, heading.title()));
        reading.accept(open.element());
      } else {
        reading.accept(block);
      }
    }
    if (!inBack) {
      references(outline, reading);
    }
    Spec titled = SpecHeaders.titled(matter.value("title").orElse(null), file.path());
    Optional<String> number = matter.value("number").filter(value -> value.matches("\\d{1,5}"));
    return number.map(rfc -> SpecHeaders.rfc(rfc, titled)).orElse(titled);
  }

  // The renderer makes this chapter from the settings and from the citations.
  private void references(Outline outline, Reading reading) {
    List<String> titles = new ArrayList<>();
    Set<String> normative = cited(MMARK_NORMATIVE);
    if (matter.value("normative").isPresent()
        || matter.body().contains("{{!")
        || !normative.isEmpty()) {
      titles.add("Normative References");
    }
    if (matter.value("informative").isPresent()
        || matter.body().contains("{{?")
        || !normative.containsAll(cited(MMARK_INFORMATIVE))) {
      titles.add("Informative References");
    }
    if (titles.size() == 2) {
      titles.add(0, "References");
    }
    for (int i = 0; i < titles.size(); i++) {
      int depth = i == 0 ? 1 : 2;
      String number = outline.next(depth, null);
      reading.accept(new Heading(depth, number, titles.get(i), "section-" + number, file.at(1)));
    }
    reading.accept(new Block.Close(0));
  }

  private Set<String> cited(Pattern citation) {
    return citation
        .matcher(mmark ? matter.body() : "")
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.toSet());
  }

  private boolean isUnnumbered(Heading heading) {
    int line = heading.place().line();
    return IntStream.of(line - 2, line, line + 1)
        .filter(index -> index >= 0 && index < lines.size())
        .filter(index -> index <= line || lines.get(line).matches("[=-]{3,} *"))
        .filter(index -> index >= line || index == 0 || lines.get(index - 1).isBlank())
        .anyMatch(index -> UNNUMBERED.matcher(lines.get(index)).matches());
  }

  private int lineOf(String division, int otherwise) {
    return IntStream.range(0, lines.size())
        .filter(i -> lines.get(i).strip().equals(division))
        .findFirst()
        .orElse(otherwise);
  }
}
