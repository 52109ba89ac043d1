package dev.plumbline.manifest.source;

import dev.plumbline.manifest.source.ImportedSpec.Example;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Imports Spec Markdown, with the numbers and anchors that spec-md 3.1 publishes. */
final class SpecMdImporter {
  private static final Pattern NOTE = Pattern.compile("(?i)(?:note|todo|tk)(?![a-z0-9])");
  private static final Pattern SUBHEADING = Pattern.compile("\\*\\*([^*]++)\\*\\*");
  private static final Pattern ALGORITHM = Pattern.compile("([\\w\\\\]++)\\([^()]*+\\) ?::?");
  private static final Pattern PRODUCTION =
      Pattern.compile("(?s)([A-Z][\\w\\\\]*+)(?<!\\\\)(?:\\[[^]]*+])? ?:{1,3}+ ?(.*)");
  private static final Pattern DEFINITION = Pattern.compile(":: [^*_]*+([*_])([^*_]++)\\1");

  private record Open(SectionBuilder section, String name) {}

  private final SpecBuilder spec;
  private final SpecMdAnchors anchors;
  private final Outline outline = new Outline();
  private final Deque<Open> open = new ArrayDeque<>();
  private @Nullable String subsection;

  private SpecMdImporter(SpecBuilder spec, List<SpecMdBlock> blocks) {
    this.spec = spec;
    this.anchors = new SpecMdAnchors(blocks);
  }

  static ImportedSpec read(Path root) {
    Includes includes = new Includes();
    List<SpecMdBlock> blocks = new ArrayList<>();
    SpecMdParser parser = new SpecMdParser(includes, includes.root(root), 0, blocks);
    String title = SpecMdInline.title(parser.title());
    parser.parse();
    SpecBuilder spec = new SpecBuilder(root, includes.keyWords());
    SpecMdImporter importer = new SpecMdImporter(spec, blocks);
    for (int i = 0; i < blocks.size(); i++) {
      importer.block(blocks.get(i));
      if (blocks.get(i) instanceof SpecMdBlock.Heading) {
        SpecMdAnchors.aliases(blocks, i).forEach(importer.section()::alias);
      }
    }
    return spec.build(title);
  }

  private void block(SpecMdBlock block) {
    if (block instanceof SpecMdBlock.Heading heading) {
      heading(heading);
    } else if (block instanceof SpecMdBlock.Resume resume) {
      closeBelow(resume.depth());
    } else if (block instanceof SpecMdBlock.Code code) {
      code(List.of(code.info().split(" +", -1)), code.code());
    } else if (block instanceof SpecMdBlock.Table table && !open.isEmpty()) {
      table.rows().forEach(row -> section().tableRow(SpecMdInline.prose(row), subsection));
    } else if (block instanceof SpecMdBlock.Text text && !open.isEmpty()) {
      text(text.paragraph(), text.list());
    } else if (block instanceof SpecMdBlock.Text text) {
      spec.outsideSections(SpecMdInline.prose(text.paragraph()), text.place());
    }
  }

  private void heading(SpecMdBlock.Heading heading) {
    closeBelow(heading.depth() - 1);
    String title = SpecMdInline.title(heading.title());
    String name = anchors.sectionName(title, open.isEmpty() ? null : open.element().name());
    String number = outline.next(heading.depth(), heading.statedPart());
    open.push(new Open(spec.section(number, title, "sec-" + name, heading.place()), name));
  }

  private void closeBelow(int depth) {
    while (open.size() > depth) {
      open.pop();
    }
    subsection = null;
  }

  private void code(List<String> info, String code) {
    boolean counter = info.contains("counter-example");
    if (!counter && !info.contains("example")) {
      return;
    }
    String anchor = anchors.example(code);
    List<String> languages = new ArrayList<>(info);
    languages.removeAll(List.of("raw", "example", "counter-example"));
    if (!open.isEmpty()) {
      String language = languages.isEmpty() ? "" : languages.get(0);
      spec.example(new Example(section().number(), anchor, language, counter, code));
    }
  }

  private void text(String paragraph, List<ListItem> list) {
    Matcher subheading = SUBHEADING.matcher(paragraph);
    Matcher algorithm = ALGORITHM.matcher(paragraph);
    Matcher production = PRODUCTION.matcher(paragraph);
    if (subheading.matches()) {
      String name = SpecMdInline.anchor(SpecMdInline.title(subheading.group(1)));
      subsection = "sec-" + open.element().name() + "." + name;
      section().prose("", prose(list), subsection);
    } else if (NOTE.matcher(paragraph).lookingAt()) {
      section().prose("", paragraph.endsWith(":") ? List.of() : prose(list), subsection);
    } else if (algorithm.matches() && !list.isEmpty()) {
      String name = SpecMdInline.unescape(algorithm.group(1));
      section().algorithm(id("algorithm", name), paragraph, prose(list), name + "()");
    } else if (production.matches() && !(production.group(2).isEmpty() && list.isEmpty())) {
      grammar(production, list);
    } else {
      paragraph(paragraph, list);
    }
  }

  // A list after a complete production holds its semantics; otherwise it holds its alternatives.
  private void grammar(Matcher production, List<ListItem> list) {
    String name = SpecMdInline.unescape(production.group(1));
    String body = production.group(2);
    if (list.isEmpty() || body.isEmpty() || body.startsWith("one of")) {
      String rows = list.stream().map(row -> " • " + row.text()).collect(Collectors.joining());
      String definition = (production.group() + rows).replaceAll("\\\\([*_])", "$1");
      section().production(id("grammar", name), definition, name);
    } else {
      section().algorithm(id("semantics", name), production.group(), prose(list), subsection);
    }
  }

  private void paragraph(String paragraph, List<ListItem> list) {
    Matcher definition = DEFINITION.matcher(paragraph);
    if (definition.lookingAt()) {
      String term = SpecMdInline.title(definition.group(2)).toLowerCase(Locale.ROOT);
      String text = SpecMdInline.prose(paragraph.substring(":: ".length()));
      section().prose(text, prose(list), SpecMdInline.anchor(term));
    } else {
      section().prose(SpecMdInline.prose(paragraph), prose(list), subsection);
    }
  }

  private SectionBuilder section() {
    return open.element().section();
  }

  private static List<ListItem> prose(List<ListItem> list) {
    return TextLists.map(list, SpecMdInline::prose);
  }

  private static String id(String kind, String name) {
    return Prose.slug(kind + "-" + name.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-"));
  }
}
