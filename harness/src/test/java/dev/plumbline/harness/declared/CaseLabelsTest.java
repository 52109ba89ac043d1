package dev.plumbline.harness.declared;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CaseLabelsTest {
  @Test
  void theIndexAndTheQuotesOfJUnit6AreLeftOut() {
    assertThat(CaseLabels.of("[3] \"empty list\"")).isEqualTo("empty-list");
    assertThat(CaseLabels.of("[4] \"a\", \"b\"")).isEqualTo(CaseLabels.of("[9] a, b"));
  }

  @Test
  void whatALabelDropsStillTellsItFromItsNeighbours() {
    assertThat(List.of("{ a }", "[ a ]", "a ", "a", "x".repeat(70) + 1, "x".repeat(70) + 2, ""))
        .map(CaseLabels::of)
        .doesNotHaveDuplicates();
  }

  /** Gaps files hold these labels, so a change here breaks every one of them. */
  @Test
  void theHashStaysAsItIs() {
    assertThat(CaseLabels.of("{ a(x: 1) }")).isEqualTo("a-x:-1~ced584");
  }

  @Test
  void whatDiffersFromOneJvmToTheNextIsLeftOut() {
    Runnable lambda = () -> {};

    assertThat(CaseLabels.of(String.valueOf(new Object()))).isEqualTo("java.lang.Object");
    assertThat(CaseLabels.withoutIdentities("[I@6d06d69c")).isEqualTo("[I");
    assertThat(CaseLabels.withoutIdentities(String.valueOf(lambda))).endsWith("$$Lambda");
    assertThat(CaseLabels.of("field @added")).isEqualTo("field-@added");
  }

  @Property(seed = "1", tries = 300)
  void labelsOfSiblingsAreDistinctAndNeedNoEscaping(@ForAll List<String> names) {
    CaseLabels labels = new CaseLabels();

    assertThat(names.stream().map(labels::next).toList())
        .doesNotHaveDuplicates()
        .allMatch(label -> label.matches("[A-Za-z0-9_.,:=+@/~-]{1,75}"));
  }
}
