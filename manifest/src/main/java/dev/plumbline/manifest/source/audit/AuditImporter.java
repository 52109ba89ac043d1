package dev.plumbline.manifest.source.audit;

import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.Includes;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Outline;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Prose;
import dev.plumbline.manifest.source.blocks.Reading;
import dev.plumbline.manifest.source.blocks.Text;
import dev.plumbline.manifest.source.blocks.TextLists;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Imports a {@code tck-audit.xml}, in which a TCK lists its spec's sections and assertions. A
 * section's id becomes its anchor, and an assertion's id becomes that of its requirement.
 */
public final class AuditImporter extends DefaultHandler {
  private static final Pattern ROOT = Pattern.compile("<(?:\\w++:)?specification[\\s>]");
  private static final Pattern NUMBER = Pattern.compile("\\d[\\d.]*+|[A-Z](?:\\.\\d++)*+");
  private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,179}");

  /** An assertion whose end tag has not come yet. */
  private record Open(@Nullable String id, boolean testable, Place place, List<Text> texts) {}

  private final Includes.File file;
  private final Reading reading;
  private final List<Block> blocks = new ArrayList<>();
  private final Outline outline = new Outline();
  private final Deque<String> elements = new ArrayDeque<>();
  private final Set<String> ids = new HashSet<>();
  private @Nullable Locator locator;
  private @Nullable Open assertion;
  private Text.@Nullable Builder text;
  private Spec spec;
  private int depth;

  private AuditImporter(Includes.File file, Reading reading) {
    this.file = file;
    this.reading = reading;
    this.spec = reading.titled(null);
  }

  public static boolean recognises(String xml) {
    return ROOT.matcher(xml).find() && xml.contains("section");
  }

  public static Spec read(Reading reading) {
    Includes.File file = reading.includes().rootInDeclaredEncoding(reading.source());
    AuditImporter importer = new AuditImporter(file, reading);
    try {
      SAXParserFactory parsers = SAXParserFactory.newDefaultNSInstance();
      parsers.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      parsers.newSAXParser().parse(new InputSource(new StringReader(file.text())), importer);
    } catch (SAXParseException e) {
      throw file.at(Math.max(1, e.getLineNumber()))
          .error(
              "this XML cannot be read: " + e.getMessage(),
              "Mend it, or restore the file if it is cut off");
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw new IllegalStateException(e);
    }
    importer.handOn();
    return importer.spec;
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes) {
    if (elements.isEmpty()) {
      specification(name, attributes);
    } else if (elements.size() >= TextLists.MAX_DEPTH) {
      throw TextLists.tooDeep(place());
    } else if (text == null) {
      switch (name) {
        case "section" -> section(attributes);
        case "assertion" -> assertion(attributes);
        case "text", "note" -> text = new Text.Builder(place());
        case "group" -> {}
        default ->
            reading.warn(
                place(), "the element <" + qualified + "> is not read, as audit files have none.");
      }
    }
    elements.push(name);
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    String words = new String(characters, start, length).replace('`', '\'');
    int firstLine = place().line() - (int) words.chars().filter(c -> c == '\n').count();
    if (text != null) {
      text.append(words, Math.max(1, firstLine));
    } else if (assertion != null && !words.isBlank()) {
      assertion.texts().add(Text.of(words, file.at(Math.max(1, firstLine))));
    }
  }

  @Override
  public void endElement(String uri, String name, String qualified) {
    elements.pop();
    if (text != null && (name.equals("text") || name.equals("note"))) {
      if (name.equals("note")) {
        blocks.add(new Block.Aside(text.build(), Omission.NOTE));
      } else if (assertion == null) {
        // The text of a group is what its assertions were cut from.
        blocks.add(new Block.Aside(text.build(), Omission.GROUP));
      } else {
        assertion.texts().add(text.build());
      }
      text = null;
    } else if (text == null && assertion != null && name.equals("assertion")) {
      blocks.add(
          new Block.Assertion(
              assertion.id(),
              Text.join(assertion.texts(), " ", assertion.place()),
              assertion.testable()));
      assertion = null;
    }
  }

  private void specification(String name, Attributes attributes) {
    if (!name.equals("specification")) {
      throw place()
          .error(
              "an audit file starts with <specification>, and not <" + name + ">",
              Phrase.of("Check that ", Option.FORMAT, " fits it"));
    }
    Spec titled = reading.titled(attributes.getValue("name"));
    String id = Objects.toString(attributes.getValue("id"), "");
    String version = Objects.toString(attributes.getValue("version"), "").strip();
    spec =
        new Spec(
            ID.matcher(id).matches() ? id : titled.id(),
            titled.title(),
            version.isEmpty() ? null : version,
            null);
  }

  // Older files have the number as the id. Newer ones have a name, and a level to count by.
  private void section(Attributes attributes) {
    String id = required(attributes, "id");
    String level = Objects.toString(attributes.getValue("level"), "").strip();
    String number = id;
    if (!NUMBER.matcher(id).matches()) {
      if (!level.matches("|[1-9]\\d?")) {
        throw place()
            .error(
                "\"" + level + "\" is no level",
                "Write 1 for a chapter, 2 for a section in it, and so on");
      }
      int stated =
          level.isEmpty()
              ? 1 + Collections.frequency(elements, "section")
              : Integer.parseInt(level);
      depth = Math.min(stated, depth + 1);
      number = outline.next(depth, null);
    }
    ids.clear();
    blocks.add(new Heading(1, number, Prose.oneLine(required(attributes, "title")), id, place()));
  }

  private void assertion(Attributes attributes) {
    if (!elements.contains("section") || assertion != null) {
      throw place()
          .error("this assertion belongs to no section", "Put it right in a section or a group");
    }
    String id = Objects.toString(attributes.getValue("id"), "").strip();
    boolean usable = ID.matcher(id).matches();
    if (!usable) {
      reading.warn(
          place(), "this assertion has no id that a test could cite, so it gets a default one.");
    } else if (!ids.add(id)) {
      reading.warn(
          place(),
          "this section already has an assertion \"" + id + "\", so this one gets a counter.");
    }
    boolean testable =
        !Objects.toString(attributes.getValue("testable"), "").strip().matches("(?i)false|0");
    assertion = new Open(usable ? id : null, testable, place(), new ArrayList<>());
  }

  // The list is complete, so a section with no assertion in or below it needs no test.
  private void handOn() {
    Set<SectionNumber> asserting = new HashSet<>();
    Optional<SectionNumber> current = Optional.empty();
    for (Block block : blocks) {
      if (block instanceof Heading heading) {
        current = numberOf(heading);
      } else if (block instanceof Block.Assertion) {
        current.ifPresent(number -> asserting.addAll(number.lineage()));
      }
    }
    for (Block block : blocks) {
      reading.accept(
          block instanceof Heading heading
                  && numberOf(heading).filter(asserting::contains).isEmpty()
              ? heading.asInformative()
              : block);
    }
  }

  private static Optional<SectionNumber> numberOf(Heading heading) {
    return SectionNumber.tryParse(Objects.toString(heading.number(), ""));
  }

  private String required(Attributes attributes, String name) {
    String value = Objects.toString(attributes.getValue(name), "").strip();
    if (value.isEmpty()) {
      throw place().error("this section has no " + name, "Give it one");
    }
    return value;
  }

  private Place place() {
    return file.at(locator == null ? 1 : locator.getLineNumber());
  }
}
