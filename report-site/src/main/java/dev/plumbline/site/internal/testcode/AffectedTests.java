package dev.plumbline.site.internal.testcode;

import dev.plumbline.harness.declared.CitationRules;
import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredClass;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.declared.TestCode;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.citation.Citation;
import dev.plumbline.manifest.citation.Cited;
import dev.plumbline.manifest.drift.ManifestDiff;
import dev.plumbline.manifest.drift.TestImpact;
import dev.plumbline.manifest.drift.TestImpact.Action;
import dev.plumbline.manifest.drift.TestImpact.Advice;
import dev.plumbline.manifest.io.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The compiled test classes, and the feature files beside them, that a diff has work for. */
public final class AffectedTests {
  private record Subject(String className, SectionNumber section) {}

  private final Map<Subject, Set<Advice>> affected = new LinkedHashMap<>();
  private final Set<String> scanned = new HashSet<>();
  private final Set<String> withCases = new TreeSet<>();
  private final NewCitations renamed;
  private final TestImpact impact;

  public AffectedTests(Manifest before, Manifest after) {
    this.renamed = new NewCitations(before, after);
    this.impact = new TestImpact(ManifestDiff.between(before, after));
  }

  /** Looks at a folder or jar of compiled tests, in and below a package. */
  public AffectedTests in(
      Path tests, List<Path> classPath, String packageName, CitationRules rules) {
    String prefix = packageName.isEmpty() ? "" : packageName + ".";
    Declarations declared = Declarations.scan(tests, classPath, rules);
    declared.classes().stream()
        .filter(one -> one.type().name().startsWith(prefix))
        .forEach(this::add);
    for (DeclaredTest test : declared.tests()) {
      String name = test.classes().get(test.classes().size() - 1).name();
      if (name.startsWith(prefix)) {
        test.unresolved().forEach(citation -> add(name, citation));
        if (test.code() instanceof TestCode.OfCase) {
          withCases.add(name);
        }
      }
    }
    for (Path file :
        Folders.files(tests, Integer.MAX_VALUE, f -> f.toString().endsWith(".feature"))) {
      new TestFileReader(rules)
          .read(file).mentions().stream()
              .flatMap(mention -> mention.citations().stream())
              .forEach(citation -> add(tests.relativize(file).toString(), citation));
    }
    if (scanned.isEmpty() && withCases.isEmpty()) {
      throw new InputException(
          tests.toString(),
          "found no @SpecSection classes, and no other test that cites",
          "Name compiled tests, such as target/test-classes");
    }
    return this;
  }

  public List<String> text() {
    Map<String, Set<Advice>> byClass = new LinkedHashMap<>();
    affected.forEach(
        (one, advice) ->
            byClass.computeIfAbsent(one.className(), name -> new LinkedHashSet<>()).addAll(advice));
    List<String> lines = new ArrayList<>();
    lines.add("Test classes: " + byClass.size() + " of " + scanned.size() + " affected");
    byClass.forEach(
        (name, advice) -> {
          lines.add("  " + name);
          advice.forEach(
              one -> lines.add("    %-9s %s".formatted(one.action().label(), one.detail())));
        });
    if (!withCases.isEmpty()) {
      lines.add(
          "What their cases cite is known only when they run: " + String.join(", ", withCases));
    }
    return lines;
  }

  public List<Object> json() {
    List<Object> items = new ArrayList<>();
    affected.forEach(
        (one, advice) -> {
          Map<String, Object> item = new LinkedHashMap<>();
          item.put("class", one.className());
          item.put("section", one.section().toString());
          for (Action action : Action.values()) {
            item.put(
                action.label(),
                advice.stream()
                    .filter(each -> each.action() == action)
                    .map(Advice::detail)
                    .toList());
          }
          items.add(item);
        });
    return items;
  }

  private void add(DeclaredClass declared) {
    String name = declared.type().name();
    boolean byAnchor = declared.section().startsWith("#");
    SectionNumber section =
        SectionNumber.tryParse(declared.section())
            .or(() -> renamed.before().section(declared.section()).map(Section::number))
            .orElseThrow(
                () ->
                    new InputException(
                        name,
                        "\"" + declared.section() + "\" is not a section number or a known anchor",
                        "Mend its @SpecSection"));
    List<String> citations =
        declared.tests().stream()
            .flatMap(test -> test.requirements().stream())
            .map(id -> id.contains("/") ? id : section + "/" + id)
            .sorted()
            .toList();
    List<Advice> advice = new ArrayList<>(impact.on(section, citations));
    advice.removeIf(one -> one.action() == Action.RETITLE && declared.title().isEmpty());
    if (byAnchor) {
      advice.removeIf(one -> one.action() == Action.RENUMBER);
      Citation anchor = Citation.of(declared.section());
      Section old = renamed.before().section(declared.section()).orElseThrow();
      advice.addAll(change(Action.RENUMBER, anchor, renamed.ofSection(anchor, old, true)));
    }
    note(name, section, advice);
  }

  private void add(String name, Citation citation) {
    scanned.add(name);
    Cited cited = renamed.before().resolve(citation);
    if (cited.problems().isEmpty()) {
      SectionNumber section = SectionNumber.parse(cited.section());
      List<Advice> advice = new ArrayList<>(change(Action.RECITE, citation, renamed.of(citation)));
      impact.on(section, List.of()).stream()
          .filter(one -> one.action() == Action.REREAD)
          .forEach(advice::add);
      note(name, section, advice);
    }
  }

  private static List<Advice> change(Action action, Citation old, NewCitations.Outcome now) {
    return now.text().equals(old.text().strip()) || now.text().endsWith("-removed")
        ? List.of()
        : List.of(new Advice(action, old.text() + " -> " + now.text()));
  }

  private void note(String name, SectionNumber section, List<Advice> advice) {
    scanned.add(name);
    if (!advice.isEmpty()) {
      affected
          .computeIfAbsent(new Subject(name, section), key -> new LinkedHashSet<>())
          .addAll(advice);
    }
  }
}
