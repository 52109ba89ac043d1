package dev.plumbline.site.internal.operation.results;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.site.internal.operation.results.ReportedTest.Ending;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One file of JUnit XML, as Surefire, Gradle, pytest and Node's runner write it. */
final class JUnitReport {
  private static final long MAX_BYTES = 256 << 20;
  private static final int MAX_DEPTH = 50;
  private static final int LONGEST_MESSAGE = 10_000;
  private static final String RUN_AGAIN = "Run the tests again to write it anew";

  // What Surefire and Gradle call a class that failed outside its tests.
  private static final Set<String> NO_TEST = Set.of("", "initializationError", "executionError");
  // What Node calls a failure that is not the test's own.
  private static final Set<String> NOT_OWN = Set.of("cancelledByParent", "hookFailed");

  private final Path file;
  private final XMLStreamReader xml;
  private final List<ReportedTest> tests = new ArrayList<>();
  private String root = "";
  private String name = "";
  private int rootLine;

  private JUnitReport(Path file, XMLStreamReader xml) {
    this.file = file;
    this.xml = xml;
  }

  /** Reads it as a stream, so that the output of tests takes no memory. */
  static JUnitReport read(Path file) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      if (Files.size(file) > MAX_BYTES) {
        throw new InputException(
            file.toString(),
            "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MiB",
            "Leave the tests' output out of it, or split it");
      }
      in.mark(2);
      byte[] start = in.readNBytes(2);
      in.reset();
      if (start.length == 0) {
        throw new InputException(file.toString(), 1, "the report is empty", RUN_AGAIN);
      }
      boolean isWide = start[0] == 0 || (start[0] & 0xFE) == 0xFE || start[start.length - 1] == 0;
      JUnitReport report =
          new JUnitReport(file, factory().createXMLStreamReader(isWide ? in : new MendedXml(in)));
      report.readRoot();
      return report;
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      String why = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: |\\.$", "");
      throw new InputException(
          file.toString(), line, "the report is cut off, or is not XML. " + why, RUN_AGAIN);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // With no DTD these would only count each &lt;, of which Java 24 allows 100,000.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxElementDepth", String.valueOf(2 * MAX_DEPTH));
    return factory;
  }

  List<ReportedTest> tests() {
    return tests;
  }

  /** False for other XML, such as the summary that Failsafe puts beside its reports. */
  boolean isJUnit() {
    return root.equals("testsuite") || root.equals("testsuites");
  }

  /** Surefire writes a report with no test for a class that only holds nested ones. */
  boolean encloses(JUnitReport other) {
    return !name.isEmpty()
        && (other.name.startsWith(name + "$") || other.name.startsWith(name + " "));
  }

  InputException refusal() {
    return isJUnit()
        ? error(rootLine, "the report holds no test", "Check that the runner finds its tests")
        : error(rootLine, "<" + root + "> is not JUnit XML", "Name a report with a <testsuite>");
  }

  private void readRoot() throws XMLStreamException {
    nextChild();
    root = xml.getLocalName();
    name = attribute("name");
    rootLine = line();
    if (isJUnit()) {
      readSuite(root.equals("testsuite") ? List.of(name) : List.of());
      while (xml.hasNext()) {
        xml.next();
      }
    }
  }

  private void readSuite(List<String> suites) throws XMLStreamException {
    if (suites.size() > MAX_DEPTH) {
      throw error(line(), "suites are nested over " + MAX_DEPTH + " deep", "Nest them less");
    }
    while (nextChild()) {
      switch (xml.getLocalName()) {
        case "testsuite", "testsuites" -> {
          List<String> inner = new ArrayList<>(suites);
          inner.add(attribute("name"));
          readSuite(List.copyOf(inner));
        }
        case "testcase" -> tests.add(readTest(suites));
        case "error", "failure" -> {
          String place = file + ":" + line();
          tests.add(
              new ReportedTest(
                  place, suites, "", "", List.of(), Ending.LOST_TESTS, message(), "", 0));
        }
        default -> text();
      }
    }
  }

  private ReportedTest readTest(List<String> suites) throws XMLStreamException {
    String place = file + ":" + line();
    String className = attribute("classname");
    String testName = attribute("name");
    String source = attribute("file");
    int sourceLine =
        attribute("line").matches("\\d{1,9}") ? Integer.parseInt(attribute("line")) : 0;
    boolean isOff = attribute("status").matches("(?i)notrun|disabled|skipped");
    Ending ending = isOff ? Ending.SKIPPED : Ending.PASSED;
    boolean isToDo = false;
    String message = "";
    List<String> properties = new ArrayList<>();
    while (nextChild()) {
      isToDo |= attribute("type").equals("todo");
      Ending shown = endingShown(testName);
      if (xml.getLocalName().equals("properties")) {
        readProperties(properties);
      } else if (shown.compareTo(ending) > 0) {
        ending = shown;
        message = message();
      } else {
        text();
      }
    }
    ending = isToDo && ending == Ending.FAILED ? Ending.FAILED_AS_EXPECTED : ending;
    return new ReportedTest(
        place, suites, className, testName, properties, ending, message, source, sourceLine);
  }

  private Ending endingShown(String testName) {
    String type = attribute("type");
    boolean standsForMany =
        NO_TEST.contains(testName)
            || attribute("message").equals("collection failure")
            || (type.equals("testCodeFailure") && testName.matches("\\S+\\.[cm]?[jt]s"));
    return switch (xml.getLocalName()) {
      case "flakyFailure", "flakyError" -> Ending.PASSED_ON_RERUN;
      case "skipped" -> type.equals("pytest.xfail") ? Ending.FAILED_AS_EXPECTED : Ending.SKIPPED;
      case "failure", "rerunFailure" ->
          standsForMany ? Ending.LOST_TESTS : NOT_OWN.contains(type) ? Ending.ERROR : Ending.FAILED;
      case "error", "rerunError" -> standsForMany ? Ending.LOST_TESTS : Ending.ERROR;
      default -> Ending.PASSED;
    };
  }

  private void readProperties(List<String> values) throws XMLStreamException {
    while (nextChild()) {
      boolean isSpec = attribute("name").equals("spec");
      String value = attribute("value");
      String text = text();
      if (isSpec) {
        values.add(value.isEmpty() ? text : value);
      }
    }
  }

  // The text is a stack trace with paths of the machine, so it is only the second choice.
  private String message() throws XMLStreamException {
    String message = attribute("message");
    String text = text();
    return message.isEmpty() ? text : clip(message);
  }

  /** Moves to the next child's start, or else to the end of the element. */
  private boolean nextChild() throws XMLStreamException {
    int event;
    do {
      event = xml.next();
    } while (event != START_ELEMENT && event != END_ELEMENT);
    return event == START_ELEMENT;
  }

  /** Moves to the end of the element, and returns the start of its text. */
  private String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
      if (xml.isCharacters() && text.length() <= LONGEST_MESSAGE) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
    return clip(text.toString().strip());
  }

  private static String clip(String text) {
    return text.length() <= LONGEST_MESSAGE
        ? text
        : text.substring(0, text.offsetByCodePoints(LONGEST_MESSAGE, -1)) + "...";
  }

  private String attribute(String attribute) {
    String value = Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "");
    // Node escapes a quotation mark twice.
    return value.replace("&quot;", "\"").strip();
  }

  private int line() {
    return xml.getLocation().getLineNumber();
  }

  private InputException error(int line, String problem, String cure) {
    return new InputException(file.toString(), line, problem, cure);
  }
}
