package dev.plumbline.manifest.citation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What citations come to in a manifest, in the terms of a results file.
 *
 * @param section the number of the first section that is cited. If that citation names nothing, it
 *     is as written.
 * @param requirements ids in that section, {@code 6.4/id} for those of another, and {@code 6.4/}
 *     for another section as a whole
 * @param problems for each citation that names nothing, the rest of a sentence whose subject is the
 *     test, and the cure
 * @param warnings the same for each quote that the spec no longer has
 */
public record Cited(
    String section, List<String> requirements, List<String> problems, List<String> warnings) {

  /** All that one test cites. There must be at least one part. */
  public static Cited join(List<Cited> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    // A test with one wrong citation still shows where its others lead.
    String home =
        parts.stream().filter(p -> p.problems.isEmpty()).findFirst().orElse(parts.get(0)).section;
    Set<String> requirements = new LinkedHashSet<>();
    Set<String> problems = new LinkedHashSet<>();
    Set<String> warnings = new LinkedHashSet<>();
    for (Cited part : parts) {
      for (String subject : part.problems.isEmpty() ? part.subjects() : List.<String>of()) {
        requirements.add(
            subject.startsWith(home + "/") ? subject.substring(home.length() + 1) : subject);
      }
      problems.addAll(part.problems);
      warnings.addAll(part.warnings);
    }
    requirements.remove("");
    return new Cited(home, List.copyOf(requirements), List.copyOf(problems), List.copyOf(warnings));
  }

  /** The numbers of all sections that are cited, or have a requirement that is. */
  public Collection<String> sections() {
    Set<String> sections = new LinkedHashSet<>();
    subjects().forEach(subject -> sections.add(subject.substring(0, subject.indexOf('/'))));
    return sections;
  }

  private List<String> subjects() {
    List<String> subjects = new ArrayList<>(List.of(section + "/"));
    requirements.forEach(id -> subjects.add(id.contains("/") ? id : section + "/" + id));
    if (requirements.stream().anyMatch(id -> !id.contains("/"))) {
      subjects.remove(0);
    }
    return subjects;
  }
}
