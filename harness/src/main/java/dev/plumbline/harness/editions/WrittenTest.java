package dev.plumbline.harness.editions;

import dev.plumbline.harness.declared.DeclaredTest;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A test as its annotations have it, which can be carried to each edition.
 *
 * @param home the edition in which its section has that number
 * @param editions those in its ranges, in the order in which a citation is looked for in them
 */
record WrittenTest(DeclaredTest test, int home, List<Range> ranges, List<Integer> editions) {

  /** A requirement, as {@code 5.3/id} in the edition that it was found in. */
  private record Cited(String name, int edition) {}

  /** Null if the test does not exist there. What no edition has stays as written, for the check. */
  @Nullable DeclaredTest in(int edition, Lineage lineage) {
    if (!editions.contains(edition)) {
      return null;
    }
    if (lineage.section(test.section(), home).isEmpty()) {
      return test;
    }
    String section = lineage.carry(test.section(), home, edition);
    Set<String> names = new LinkedHashSet<>();
    for (String citation : test.requirements()) {
      if (citation.endsWith("/")) {
        Optional.ofNullable(lineage.carry(citation.replace("/", ""), home, edition))
            .ifPresent(whole -> names.add(whole + "/"));
        continue;
      }
      Cited cited = find(citation, lineage);
      String name = cited == null ? citation : lineage.carry(cited.name, cited.edition, edition);
      if (name == null) {
        continue;
      }
      names.add(name);
      if (section == null && cited != null && (!citation.contains("/") || !test.isMirrored())) {
        // Its section is gone, and it follows what that section demanded.
        section = name.substring(0, name.indexOf('/'));
      }
    }
    if (section == null || (names.isEmpty() && !test.requirements().isEmpty())) {
      return null;
    }
    List<String> requirements = new ArrayList<>();
    for (String name : names) {
      requirements.add(
          name.startsWith(section + "/") ? name.substring(section.length() + 1) : name);
    }
    requirements.remove("");
    return test.citing(section, requirements);
  }

  /** Whether the ranges for single cases let the test or case with this id be in an edition. */
  boolean allows(String id, int edition) {
    return ranges.stream().allMatch(range -> range.has(edition) || !range.isForCase(id));
  }

  private @Nullable Cited find(String citation, Lineage lineage) {
    for (int edition : editions) {
      String name =
          citation.contains("/")
              ? citation
              : lineage.carry(test.section(), home, edition) + "/" + citation;
      if (lineage.requirement(name, edition).isPresent()) {
        return new Cited(name, edition);
      }
    }
    return null;
  }
}
