package dev.plumbline.manifest;

import static dev.plumbline.manifest.Manifests.section;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestTest {
  private final Manifest manifest =
      Manifests.withSections(
          """
          - {number: 1, title: Preface, normative: false}
          - {number: 1.1, title: History}
          - {number: 2, title: Groups, requirements: [{id: a, level: may}, {id: b, untestable: Internal}]}
          - {number: 2.10, title: Values}
          - {number: 2.1, title: Names, anchor: names, requirements: [
              {id: must, anchor: "Check()"}, {id: should, level: should}, {id: hidden, untestable: Internal}]}
          - {number: 3, title: Groups and demands, requirements: [{id: a}]}
          - {number: 3.1.1, title: Below a number that is not listed}
          - {number: 4, title: Later, planned: Not specified yet}
          - {number: 4.1, title: Also later}
          """);

  @Test
  void a_section_needs_a_test_unless_it_only_groups_is_non_normative_or_is_planned() {
    assertThat(numbers(manifest::needsTest)).containsExactly("2.1", "2.10", "3", "3.1.1");
  }

  @Test
  void a_planned_section_still_counts_towards_coverage() {
    assertThat(numbers(manifest::expectsTest)).containsExactly("2.1", "2.10", "3", "3.1.1", "4.1");
    assertThat(manifest.planned(section(manifest, "4.1"))).contains("Not specified yet");
  }

  @Test
  void only_a_testable_must_needs_a_test() {
    Section names = section(manifest, "2.1");
    assertThat(names.requirements().stream().filter(r -> manifest.needsTest(names, r)))
        .extracting(SpecRequirement::id)
        .containsExactly("must");
  }

  @Test
  void a_subtree_leaves_out_numbers_that_only_start_alike() {
    assertThat(manifest.subtree(SectionNumber.parse("2.1")))
        .extracting(Section::title)
        .containsExactly("Names");
    assertThat(manifest.subtree(SectionNumber.parse("3.1"))).hasSize(1);
    assertThat(manifest.subtree(SectionNumber.parse("9"))).isEmpty();
  }

  @Test
  void a_link_goes_to_the_nearest_anchor() {
    Section names = section(manifest, "2.1");
    assertThat(manifest.link(names, names.requirements().get(0)))
        .contains("https://example.org/demo#Check()");
    assertThat(manifest.link(names, names.requirements().get(1)))
        .contains("https://example.org/demo#names");
    assertThat(manifest.link(section(manifest, "2.10"))).contains("https://example.org/demo");
    assertThat(manifest.spec().link("é \"x\""))
        .contains("https://example.org/demo#%C3%A9%20%22x%22");
    assertThat(new Spec("a", "A", null, null).link("names")).isEmpty();
  }

  private Stream<String> numbers(Predicate<Section> which) {
    return manifest.sections().stream().filter(which).map(section -> section.number().toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://example.org/v1.0",
        "https://example.org/v1.0/",
        "https://example.org/v1.0/index.html#top"
      })
  void a_section_on_a_page_of_its_own_links_there(String url) {
    Manifest manifest =
        Manifests.parse(
            Manifests.HEAD.replace("https://example.org/demo", url)
                + "- {number: 1, title: A, page: part one.html, anchor: a}");
    assertThat(manifest.link(manifest.sections().get(0)))
        .contains("https://example.org/v1.0/part%20one.html#a");
  }
}
