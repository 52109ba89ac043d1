package dev.plumbline.harness.editions;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.declared.classfile.AnnotationInfo;
import dev.plumbline.harness.declared.classfile.Annotations;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Nearest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What an {@link Editions} says, with each edition as its place in the list.
 *
 * @param cases empty if the range is that of the whole test
 */
record Range(int first, int last, List<String> cases) {

  /** Those on a class or method, which messages call {@code name}. */
  static List<Range> on(Annotations annotations, String name, EditionList list) {
    List<Range> ranges = new ArrayList<>(0);
    for (AnnotationInfo written : annotations) {
      if (!written.type().equals(Editions.class.getName())) {
        continue;
      }
      String place = "@Editions on " + name;
      int first = written.text("from").isEmpty() ? 0 : find(written.text("from"), list, place);
      int last =
          written.text("until").isEmpty()
              ? list.manifests().size() - 1
              : find(written.text("until"), list, place);
      if (first > last) {
        throw new InputException(
            place, written.text("from") + " comes after " + written.text("until"), "Swap the two");
      }
      ranges.add(new Range(first, last, written.texts("cases")));
    }
    return ranges;
  }

  /** The editions that lie in all ranges of whole tests, from the default one outwards. */
  static List<Integer> common(List<Range> ranges, EditionList list) {
    return IntStream.range(0, list.manifests().size())
        .filter(edition -> ranges.stream().allMatch(r -> !r.cases.isEmpty() || r.has(edition)))
        .boxed()
        .sorted(Comparator.comparingInt(edition -> Math.abs(edition - list.cited())))
        .toList();
  }

  boolean has(int edition) {
    return first <= edition && edition <= last;
  }

  /** Whether the range is for single cases, of which this id names one. */
  boolean isForCase(String id) {
    return cases.stream().anyMatch(text -> names(text, id));
  }

  static boolean names(String text, String id) {
    int bracket = id.indexOf('[');
    return bracket >= 0 && id.indexOf(text, bracket) >= 0;
  }

  private static int find(String id, EditionList list, String place) {
    if (!list.ids().contains(id)) {
      throw new InputException(
          place,
          "there is no edition \"" + id + "\"",
          Nearest.suggest(id, list.ids(), "List it under editions in @SpecCoverage."));
    }
    return list.ids().indexOf(id);
  }
}
