package dev.plumbline.manifest.source.specmd;

import dev.plumbline.manifest.source.blocks.FrontMatter;
import dev.plumbline.manifest.source.blocks.Includes;
import dev.plumbline.manifest.source.blocks.Link;
import dev.plumbline.manifest.source.blocks.ListItem;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Reading;
import dev.plumbline.manifest.source.blocks.Tables;
import dev.plumbline.manifest.source.blocks.Text;
import dev.plumbline.manifest.source.blocks.TextLists;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Splits a spec-md file, and those that it includes, into blocks. */
final class SpecMdParser {
  private static final Pattern HEADING = Pattern.compile("(?s) {0,3}(#{1,6})(?!#)(.*)");
  private static final Pattern STATED_NUMBER =
      Pattern.compile("(?s)(\\d{1,9}|[A-Z]{1,2})(?:\\.(\\d{1,9})){0,15}\\.(.+)");
  private static final Pattern INCLUDE =
      Pattern.compile("\\[[^]]*+]\\(<?(?!\\w+://)([^<>#]+\\.md)>?\\)");
  private static final Pattern BULLET = Pattern.compile("(?s)( *+)(?:[-+*]|(\\d++)\\.) (.*)");
  private static final Pattern FENCE = Pattern.compile(" *+```([^`]*+)");
  private static final Pattern UNDERLINE = Pattern.compile("-{3,}+ *|={3,}+ *");

  private final Includes includes;
  private final Reading reading;
  private final Includes.File file;
  private final List<String> lines;
  private final List<SpecMdBlock> blocks;
  private final int baseDepth;
  private final Deque<Integer> openLevels = new ArrayDeque<>();
  private int at;

  SpecMdParser(
      Includes includes,
      Reading reading,
      Includes.File file,
      int baseDepth,
      List<SpecMdBlock> blocks) {
    reading.expect(file.text(), file.at(1));
    this.reading = reading;
    this.includes = includes;
    this.file = file;
    this.lines = FrontMatter.of(file.text()).body().lines().toList();
    this.baseDepth = baseDepth;
    this.blocks = blocks;
  }

  /** Reads the heading that opens a root document, which is no section. */
  String title() {
    while (line().isBlank() || line().stripLeading().startsWith("<!--")) {
      if (at >= lines.size()) {
        throw file.at(1).error("the file is empty", "Name the spec's root document");
      }
      skipThrough(line().isBlank() ? "" : "-->");
    }
    Place place = file.at(at + 1);
    String first = line();
    at++;
    Matcher heading = HEADING.matcher(first);
    if (heading.matches()) {
      return headingText(heading);
    }
    if (!UNDERLINE.matcher(line()).matches()) {
      throw place.error("a spec-md document starts with its title", "Add a \"# Title\" line");
    }
    at++;
    return first;
  }

  void parse() {
    while (at < lines.size()) {
      Matcher heading = HEADING.matcher(line());
      String start = line().stripLeading();
      if (heading.matches()) {
        heading(heading.group(1).length(), headingText(heading));
      } else if (FENCE.matcher(line()).matches()) {
        code();
      } else if (start.isEmpty()) {
        at++;
      } else if (line().startsWith("    ") && !isBullet()) {
        blocks.add(new SpecMdBlock.Indented(Text.of(start, file.at(++at))));
      } else if (start.startsWith("<!--")) {
        skipThrough("-->");
      } else if (start.startsWith("<pre")) {
        int first = at;
        skipThrough("</pre>");
        blocks.add(
            new SpecMdBlock.Code(
                "", String.join("\n", lines.subList(first, at)), file.at(first + 1)));
      } else {
        text();
      }
    }
  }

  private void heading(int level, String text) {
    at++;
    while (!openLevels.isEmpty() && openLevels.element() >= level) {
      openLevels.pop();
    }
    if (include(text)) {
      return;
    }
    openLevels.push(level);
    Matcher stated = STATED_NUMBER.matcher(text);
    if (stated.matches()) {

      blocks.add(
          new SpecMdBlock.Heading(
              depth(),
              text.substring(0, stated.start(3) - 1),
              stated.group(3).strip(),
              file.at(at)));
    } else {
      blocks.add(new SpecMdBlock.Heading(depth(), null, text, file.at(at)));
    }
  }

  private boolean include(String text) {
    Matcher link = INCLUDE.matcher(text);
    if (!link.matches()) {
      return false;
    }
    String target = Link.decoded(link.group(1));
    Path path =
        Includes.find(file.path(), target, file.at(at))
            .orElseThrow(() -> file.at(at).error(Includes.missing(target), "Check its path"));
    Includes.File included = includes.include(file, path, at, true);
    blocks.add(new SpecMdBlock.Resume(depth()));
    new SpecMdParser(includes, reading, included, depth(), blocks).parse();
    blocks.add(new SpecMdBlock.Resume(depth()));
    return true;
  }

  private void code() {
    String info = line().strip().substring(3).strip();
    int first = ++at;
    while (!line().stripTrailing().endsWith("```")) {
      if (at++ >= lines.size()) {
        throw neverClosed(first, "```");
      }
    }
    String text = String.join("\n", lines.subList(first, ++at));
    blocks.add(
        new SpecMdBlock.Code(info, text.substring(0, text.lastIndexOf("```")), file.at(first + 1)));
  }

  private void text() {
    Place place = file.at(at + 1);
    List<String> run = isBullet() ? List.of() : wrappedLines();
    Text paragraph = Text.of(String.join("\n", run), place);
    if (run.size() > 1 && Tables.RULE.matcher(run.get(1)).matches()) {
      blocks.add(
          new SpecMdBlock.Table(
              IntStream.range(0, run.size())
                  .mapToObj(i -> Text.of(run.get(i), file.at(place.line() + i)))
                  .toList()));
    } else if (!include(paragraph.words())) {
      blocks.add(new SpecMdBlock.Paragraph(paragraph, list()));
    }
  }

  private List<ListItem> list() {
    List<TextLists.Entry> entries = new ArrayList<>();
    while (at < lines.size()) {
      Matcher bullet = BULLET.matcher(line());
      if (line().isBlank()) {
        at++;
      } else if (bullet.matches()) {
        Place place = file.at(at + 1);
        Text text = Text.of(String.join("\n", wrappedLines()).substring(bullet.start(3)), place);
        entries.add(new TextLists.Entry(bullet.end(1), bullet.group(2) != null, text));
      } else {
        break;
      }
    }
    return TextLists.nest(entries);
  }

  private List<String> wrappedLines() {
    List<String> run = new ArrayList<>();
    do {
      run.add(line());
      at++;
    } while (!line().isBlank()
        && !isBullet()
        && !HEADING.matcher(line()).matches()
        && !FENCE.matcher(line()).matches());
    return run;
  }

  private void skipThrough(String closer) {
    int first = at + 1;
    while (!line().contains(closer)) {
      if (at++ >= lines.size()) {
        throw neverClosed(first, closer);
      }
    }
    at++;
  }

  private RuntimeException neverClosed(int line, String closer) {
    return file.at(line)
        .error(
            "this block is never closed",
            "Add " + closer + ", or restore the file if it is cut off");
  }

  private boolean isBullet() {
    return BULLET.matcher(line()).matches();
  }

  private int depth() {
    return baseDepth + openLevels.size();
  }

  private String line() {
    return at < lines.size() ? lines.get(at).replace("\t", "    ") : "";
  }

  private static String headingText(Matcher heading) {
    String text = heading.group(2).strip();
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == '#') {
      end--;
    }
    return text.substring(0, end).strip();
  }
}
