package dev.plumbline.site.internal.testcode;

import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredClass;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.drift.ManifestDiff;
import dev.plumbline.manifest.drift.TestImpact;
import dev.plumbline.manifest.drift.TestImpact.Action;
import dev.plumbline.manifest.drift.TestImpact.Advice;
import dev.plumbline.manifest.io.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The compiled test classes that a diff has work for. */
public final class AffectedTests {
  private record Affected(String className, SectionNumber section, List<Advice> advice) {}

  private final List<Affected> affected = new ArrayList<>();
  private final int scanned;

  public AffectedTests(ManifestDiff diff, Path tests, List<Path> classPath, String packageName) {
    String prefix = packageName.isEmpty() ? "" : packageName + ".";
    List<DeclaredClass> classes =
        Declarations.scan(tests, classPath).classes().stream()
            .filter(declared -> declared.type().name().startsWith(prefix))
            .toList();
    if (classes.isEmpty()) {
      throw new InputException(
          tests.toString(),
          "found no @SpecSection classes",
          "Name compiled tests, such as target/test-classes");
    }
    TestImpact impact = new TestImpact(diff);
    classes.forEach(declared -> add(declared, impact));
    scanned = classes.size();
  }

  public List<String> text() {
    List<String> lines = new ArrayList<>();
    lines.add("Test classes: " + affected.size() + " of " + scanned + " affected");
    for (Affected one : affected) {
      lines.add("  " + one.className());
      one.advice()
          .forEach(
              advice ->
                  lines.add("    %-9s %s".formatted(advice.action().label(), advice.detail())));
    }
    return lines;
  }

  public List<Object> json() {
    List<Object> items = new ArrayList<>();
    for (Affected one : affected) {
      Map<String, Object> item = new LinkedHashMap<>();
      item.put("class", one.className());
      item.put("section", one.section().toString());
      for (Action action : Action.values()) {
        item.put(
            action.label(),
            one.advice().stream()
                .filter(advice -> advice.action() == action)
                .map(Advice::detail)
                .toList());
      }
      items.add(item);
    }
    return items;
  }

  private void add(DeclaredClass declared, TestImpact impact) {
    String name = declared.type().name();
    List<String> citations =
        declared.tests().stream().flatMap(test -> test.citations().stream()).sorted().toList();
    SectionNumber section =
        SectionNumber.tryParse(declared.section())
            .orElseThrow(
                () ->
                    new InputException(
                        name,
                        "\"" + declared.section() + "\" is not a section number",
                        "Mend its @SpecSection"));
    List<Advice> advice =
        impact.on(section, citations).stream()
            .filter(one -> one.action() != Action.RETITLE || !declared.title().isEmpty())
            .toList();
    if (!advice.isEmpty()) {
      affected.add(new Affected(name, section, advice));
    }
  }
}
