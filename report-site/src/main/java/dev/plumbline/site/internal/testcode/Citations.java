package dev.plumbline.site.internal.testcode;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.citation.Citation;
import dev.plumbline.manifest.drift.Located;
import dev.plumbline.site.internal.testcode.NewCitations.Outcome;
import dev.plumbline.site.internal.testcode.TestFile.Mention;
import dev.plumbline.site.internal.testcode.TestFile.Mention.Kind;
import dev.plumbline.site.internal.testcode.TestFile.Value;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Rewrites the citations in a file from one manifest to another. */
record Citations(Manifest before, Manifest after, NewCitations renamed) {

  void rewrite(Mention mention, Rewrite rewrite) {
    Value value = mention.value();
    String text = value.text();
    if (text == null || mention.ids().stream().anyMatch(id -> id.text() == null)) {
      rewrite.leave(value, "the requirement is not written out here. Check it.");
    } else if (mention.kind() == Kind.HOLE) {
      hole(value, text, rewrite);
    } else if (!mention.ids().isEmpty()) {
      sectionAndIds(mention, text, rewrite);
    } else if (mention.kind() != Kind.REQUIREMENT
        || text.contains("/")
        || !bareId(value, text, rewrite)) {
      Outcome outcome = renamed.of(mention.citations().get(0));
      rewrite.replace(value, outcome.text());
      rewrite.leave(value, outcome.task());
    }
  }

  /** False if the word is no id of the section around it, but a citation by itself. */
  private boolean bareId(Value value, String id, Rewrite rewrite) {
    Section own = rewrite.file().classAround(value).flatMap(renamed::sectionOf).orElse(null);
    if ((own == null || own.requirement(id).isEmpty()) && renamed.isKnown(Citation.of(id))) {
      return false;
    }
    if (own == null) {
      if (before.sections().stream().noneMatch(section -> section.requirement(id).isPresent())) {
        return false;
      }
      if (changesSomewhere(id)) {
        rewrite.leave(
            value,
            "this file does not say which section \""
                + id
                + "\" is in, and a requirement of that id has changed. Check it.");
      }
      return true;
    }
    // A class whose section was removed keeps its number.
    Optional<SectionNumber> home = renamed.names().section(own.number()).map(Section::number);
    Located now = renamed.names().requirement(own.number(), id).orElse(null);
    if (now != null) {
      boolean staysHome = home.equals(Optional.of(now.section().number()));
      rewrite.replace(value, staysHome ? now.requirement().id() : now.name());
      return true;
    }
    String fate = own.requirement(id).isPresent() ? "was removed" : "is not in the old manifest";
    rewrite.leave(
        value,
        "%s/%s %s. Cite another requirement, or delete the test."
            .formatted(own.number(), id, fate));
    if (after.section(home.orElse(own.number())).flatMap(s -> s.requirement(id)).isPresent()) {
      rewrite.replace(value, id + "-removed");
    }
    return true;
  }

  private void sectionAndIds(Mention mention, String section, Rewrite rewrite) {
    List<Outcome> outcomes = mention.citations().stream().map(renamed::of).toList();
    List<String> homes =
        outcomes.stream()
            .filter(outcome -> outcome.task().isEmpty())
            .map(outcome -> outcome.text().substring(0, outcome.text().lastIndexOf('/')))
            .distinct()
            .toList();
    String home = homes.isEmpty() ? section : homes.get(0);
    rewrite.replace(mention.value(), home);
    for (int i = 0; i < outcomes.size(); i++) {
      Value id = mention.ids().get(i);
      Outcome outcome = outcomes.get(i);
      String newId = outcome.text().substring(outcome.text().lastIndexOf('/') + 1);
      if (outcome.task().isEmpty() && outcome.text().equals(home + "/" + newId)) {
        rewrite.replace(id, newId);
      } else {
        String old = Objects.requireNonNull(id.text());
        boolean isTaken =
            renamed.after().resolve(new Citation(home + "/" + old, "", true)).problems().isEmpty();
        rewrite.replace(id, isTaken ? old + "-removed" : old);
        rewrite.leave(
            id,
            outcome.task().isEmpty()
                ? "this is now " + outcome.text() + ". Cite it in an annotation of its own."
                : outcome.task());
      }
    }
  }

  /** An entry for what is gone must not come to excuse what took its name. */
  private void hole(Value value, String subject, Rewrite rewrite) {
    String[] parts = subject.split("/", 2);
    Optional<SectionNumber> section = SectionNumber.tryParse(parts[0]);
    Optional<String> now =
        parts.length == 1
            ? section.flatMap(renamed.names()::section).map(found -> found.number().toString())
            : section.flatMap(n -> renamed.names().requirement(n, parts[1])).map(Located::name);
    rewrite.replace(value, now.orElse(subject + "-removed"));
    if (now.isEmpty()) {
      rewrite.leave(value, subject + " was removed. Remove the entry.");
    }
  }

  private boolean changesSomewhere(String id) {
    return before.sections().stream()
        .filter(section -> section.requirement(id).isPresent())
        .anyMatch(section -> !keepsItsId(section.number(), id));
  }

  private boolean keepsItsId(SectionNumber section, String id) {
    Optional<String> expected =
        renamed.names().section(section).map(now -> now.number() + "/" + id);
    return expected.isPresent()
        && expected.equals(renamed.names().requirement(section, id).map(Located::name));
  }
}
