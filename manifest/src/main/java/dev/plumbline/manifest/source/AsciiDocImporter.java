package dev.plumbline.manifest.source;

import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.io.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;
import org.asciidoctor.ast.Document;
import org.asciidoctor.ast.Section;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.extension.ExtensionGroup;

/** Imports AsciiDoc through Asciidoctor, so numbers and ids are those of the published page. */
final class AsciiDocImporter {
  // JRuby takes seconds to start, so one instance serves the whole process.
  private static final Asciidoctor ASCIIDOCTOR = Asciidoctor.Factory.create();
  private static final Logger LOG = Logger.getLogger("asciidoctor");

  private AsciiDocImporter() {}

  static synchronized ImportedSpec read(Path path) {
    Includes includes = new Includes();
    Includes.File root = includes.root(path);
    AsciiDocIncludes files = new AsciiDocIncludes(includes, root);
    ExtensionGroup extensions = ASCIIDOCTOR.createGroup().includeProcessor(files);
    boolean logged = LOG.getUseParentHandlers();
    LOG.setUseParentHandlers(false);
    extensions.register();
    ASCIIDOCTOR.registerLogHandler(files);
    try {
      Options options = Options.builder().safe(SafeMode.SERVER).sourcemap(true).build();
      Document document = ASCIIDOCTOR.load(root.text(), options);
      files.throwAnyFailure();
      return walk(document, files, new SpecBuilder(path, includes.keyWords()));
    } catch (StackOverflowError e) {
      throw new InputException(path.toString(), "blocks nest too deeply to read", "Flatten them");
    } finally {
      ASCIIDOCTOR.unregisterLogHandler(files);
      extensions.unregister();
      LOG.setUseParentHandlers(logged);
    }
  }

  private static ImportedSpec walk(Document document, AsciiDocIncludes files, SpecBuilder spec) {
    List<Section> sections = new ArrayList<>();
    collect(document, sections);
    List<Heading> numbered = number(sections, files);
    Headings headings = new Headings(spec);
    AsciiDocBlocks blocks = new AsciiDocBlocks(headings, files);
    blocks.in(document, null, 0);
    for (int i = 0; i < sections.size(); i++) {
      Section section = sections.get(i);
      headings.enter(numbered.get(i), HtmlAnchors.in(section.getTitle()));
      if (numbered.get(i).number() != null
          && (section.hasRole("informative") || section.hasRole("non-normative"))) {
        headings.markNonNormative();
      }
      blocks.in(section, null, 0);
    }
    boolean titled = document.hasAttribute("doctitle");
    return spec.build(titled ? HtmlText.plain(document.getDoctitle()) : null);
  }

  private static void collect(StructuralNode parent, List<Section> sections) {
    for (StructuralNode node : parent.getBlocks()) {
      if (node instanceof Section section) {
        sections.add(section);
        collect(section, sections);
      }
    }
  }

  // Appendices have their letters also in a document that does not number its sections.
  private static List<Heading> number(List<Section> sections, AsciiDocIncludes files) {
    List<Heading> headings = sections.stream().map(section -> heading(section, files)).toList();
    boolean numbered =
        headings.stream()
            .anyMatch(h -> h.number() != null && Character.isDigit(h.number().charAt(0)));
    return numbered ? headings : HeadingNumbers.assign(headings);
  }

  private static Heading heading(Section section, AsciiDocIncludes files) {
    // The parts of a book, at level 0, are not in their chapters' numbers.
    String number =
        section.isNumbered() && section.getLevel() > 0
            ? SectionNumber.tryParse(section.getSectnum()).map(Object::toString).orElse(null)
            : null;
    String title = HtmlText.plain(section.getTitle());
    return new Heading(
        section.getLevel(),
        number,
        title,
        section.getId(),
        files.place(section.getSourceLocation()));
  }
}
