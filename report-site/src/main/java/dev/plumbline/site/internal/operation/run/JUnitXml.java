package dev.plumbline.site.internal.operation.run;

import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import dev.plumbline.site.internal.console.Failures;
import dev.plumbline.site.internal.console.Terminal;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Results in the XML form that CI servers read. It is red exactly when the run is. */
final class JUnitXml {
  private record Case(String group, String name, String element, String message, String details) {}

  private JUnitXml() {}

  /** The gate is that of one target and spec, and {@code level} the weakest that it gates on. */
  static String of(Gate gate, Level level) {
    StringWriter text = new StringWriter();
    try {
      write(
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text),
          gate.results().get(0).target().name(),
          cases(gate, level));
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private static List<Case> cases(Gate gate, Level level) {
    Results results = gate.results().get(0);
    String target = results.target().name();
    List<Case> cases = new ArrayList<>();
    for (TestResult test : results.tests()) {
      boolean fails = test.outcome().failsTheBuild();
      boolean isGated = test.level().compareTo(level) <= 0;
      cases.add(
          new Case(
              target + ".section-" + test.section().replace('.', '-'),
              test.id(),
              fails && !isGated ? "skipped" : element(test.outcome()),
              test.outcome().label() + (test.reason().isEmpty() ? "" : ": " + test.reason()),
              fails ? Failures.details(results, test) : ""));
    }
    for (Finding finding : gate.findings()) {
      if (finding.fatal() && !Failures.shows(finding)) {
        String summary = finding.message().lines().findFirst().orElse("");
        cases.add(new Case(target + ".coverage", summary, "failure", summary, finding.message()));
      }
    }
    if (results.run().isBrokenOff()) {
      cases.add(new Case(target, "the run is whole", "error", results.run().brokenOff(), ""));
    }
    return cases;
  }

  private static String element(Outcome outcome) {
    return switch (outcome) {
      case PASSED -> "";
      case FAILED, STALE_GAP -> "failure";
      case ERROR -> "error";
      default -> "skipped";
    };
  }

  private static void write(XMLStreamWriter xml, String name, List<Case> cases)
      throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeCharacters("\n");
    xml.writeStartElement("testsuite");
    xml.writeAttribute("name", legal(name));
    xml.writeAttribute("tests", String.valueOf(cases.size()));
    xml.writeAttribute("failures", count(cases, "failure"));
    xml.writeAttribute("errors", count(cases, "error"));
    xml.writeAttribute("skipped", count(cases, "skipped"));
    for (Case test : cases) {
      xml.writeCharacters("\n  ");
      write(xml, test);
    }
    xml.writeCharacters("\n");
    xml.writeEndDocument();
    xml.close();
  }

  private static void write(XMLStreamWriter xml, Case test) throws XMLStreamException {
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", legal(test.group()));
    xml.writeAttribute("name", legal(test.name()));
    if (!test.element().isEmpty()) {
      xml.writeStartElement(test.element());
      xml.writeAttribute("message", legal(test.message()));
      xml.writeCharacters(legal(test.details()));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static String count(List<Case> cases, String element) {
    return String.valueOf(cases.stream().filter(test -> test.element().equals(element)).count());
  }

  // What a terminal cannot show includes all that XML cannot hold.
  private static String legal(String text) {
    return Terminal.printable(text);
  }
}
