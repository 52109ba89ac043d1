package dev.plumbline.manifest.source.asciidoc;

import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.manifest.io.TextFiles;
import dev.plumbline.manifest.source.blocks.FrontMatter;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.HeadingNumbers;
import dev.plumbline.manifest.source.blocks.HtmlAnchors;
import dev.plumbline.manifest.source.blocks.Includes;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Reading;
import dev.plumbline.manifest.source.html.HtmlFragments;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Attributes;
import org.asciidoctor.AttributesBuilder;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;
import org.asciidoctor.ast.Document;
import org.asciidoctor.ast.Section;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.extension.ExtensionGroup;
import org.asciidoctor.jruby.AsciidoctorJRuby;
import org.jspecify.annotations.Nullable;

/** Imports AsciiDoc through Asciidoctor, so numbers and ids are those of the published page. */
public final class AsciiDocImporter {
  /**
   * Where Asciidoctor lies in its jar. It is loaded from there, since a site's renderer turns
   * RubyGems off, and JRuby keeps that option for the whole process.
   */
  public static final String GEM = "gems/asciidoctor-2.0.26/lib";

  // JRuby takes seconds to start, so one instance serves the whole process.
  static final Asciidoctor ASCIIDOCTOR =
      AsciidoctorJRuby.Factory.create(List.of("uri:classloader:/" + GEM));
  private static final Logger LOG = Logger.getLogger("asciidoctor");

  private static final Pattern ATTRIBUTE = Pattern.compile("\\{([\\w-]++)}");

  private AsciiDocImporter() {}

  /** The base is the folder that the root document's includes start from, or null for its own. */
  public static synchronized Spec read(
      Reading reading, Map<String, String> given, @Nullable Path base) {
    Includes includes = reading.includes();
    Includes.File root =
        reading.isChapters() ? rootOfChapters(reading) : includes.root(reading.files().get(0));
    reading.expect(root.text(), root.at(1));

    if (base != null && !Files.isDirectory(base)) {
      throw new InputException(
          base.toString(), "there is no such folder", Phrase.of("Check ", Option.INCLUDE_BASE));
    }
    AsciiDocIncludes files =
        new AsciiDocIncludes(includes, root, reading.isChapters() ? null : base, reading);
    ExtensionGroup extensions = ASCIIDOCTOR.createGroup().includeProcessor(files);
    boolean logged = LOG.getUseParentHandlers();
    LOG.setUseParentHandlers(false);
    extensions.register();
    ASCIIDOCTOR.registerLogHandler(files);
    try {
      AttributesBuilder attributes = Attributes.builder();
      given.forEach(attributes::attribute);
      Options options =
          Options.builder()
              .safe(SafeMode.SERVER)
              .sourcemap(true)
              .attributes(attributes.build())
              .build();
      Document document = ASCIIDOCTOR.load(FrontMatter.of(root.text()).body(), options);
      files.throwAnyFailure();
      return walk(document, files, reading);
    } catch (StackOverflowError e) {
      throw new InputException(
          reading.source().toString(), "blocks nest too deeply to read", "Flatten them");
    } finally {
      ASCIIDOCTOR.unregisterLogHandler(files);
      extensions.unregister();
      LOG.setUseParentHandlers(logged);
    }
  }

  private static Spec walk(Document document, AsciiDocIncludes files, Reading reading) {
    List<Section> sections = new ArrayList<>();
    collect(document, sections);
    List<Heading> numbered = number(sections, files);
    AsciiDocBlocks blocks = new AsciiDocBlocks(files, reading.role());
    blocks.in(document, null, 0, reading);
    for (int i = 0; i < sections.size(); i++) {
      reading.accept(numbered.get(i));
      blocks.in(sections.get(i), null, 0, reading);
    }
    files.settleMissing();
    String title = document.hasAttribute("doctitle") ? document.getDoctitle() : "";
    // Asciidoctor takes the title before the lines under it have set their attributes.
    title =
        ATTRIBUTE
            .matcher(title)
            .replaceAll(
                name ->
                    Matcher.quoteReplacement(
                        Objects.toString(document.getAttribute(name.group(1)), name.group())));

    return reading.titled(HtmlFragments.plain(title, files.place(null)));
  }

  // A chapter that opens with a document title is moved down a level. Its header's numbering would
  // only start after that title, so it is switched on before.
  private static Includes.File rootOfChapters(Reading reading) {
    Path root = reading.files().get(0).resolveSibling(".");
    StringBuilder text = new StringBuilder();
    for (Path chapter : reading.files()) {
      List<String> header =
          TextFiles.read(chapter)
              .lines()
              .dropWhile(line -> !line.matches("={1,6} \\S.*"))
              .takeWhile(line -> !line.isBlank())
              .toList();
      boolean titled = !header.isEmpty() && header.get(0).startsWith("= ");
      Path path =
          root.toAbsolutePath().normalize().relativize(chapter.toAbsolutePath().normalize());
      text.append(titled && header.contains(":sectnums:") ? ":sectnums:\n\n" : "")
          .append("include::" + path + (titled ? "[leveloffset=+1]" : "[]") + "\n\n");
    }
    return new Includes.File(root, text.toString(), List.of());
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
    Place place = files.place(section.getSourceLocation());
    return new Heading(
        section.getLevel(),
        number,
        HtmlFragments.plain(section.getTitle(), place),
        section.getId(),
        place,
        HtmlAnchors.in(section.getTitle()),
        section.hasRole("informative") || section.hasRole("non-normative"));
  }
}
