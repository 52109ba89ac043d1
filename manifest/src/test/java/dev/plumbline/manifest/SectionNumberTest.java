package dev.plumbline.manifest;

import static dev.plumbline.manifest.SectionNumber.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SectionNumberTest {
  @ParameterizedTest
  @ValueSource(strings = {"5.3", "§5.3", "§ 5.3", "§\u00a05.3", "5.3.", " 5.3 ", "05.03"})
  void reads_a_number_as_people_write_it(String text) {
    assertThat(parse(text)).hasToString("5.3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "5..3", ".5", "5,3", "5.3a", "Intro", "-1", "5 3", "1234567890", "٥"})
  void refuses_anything_else(String text) {
    assertThatThrownBy(() -> parse(text)).hasMessageContaining("is not a section number");
  }

  @Test
  void sorts_as_a_table_of_contents_does() {
    assertThat(
            Stream.of("AA", "Z", "A.1", "a", "10", "2.10", "2.9", "2")
                .map(SectionNumber::parse)
                .sorted()
                .map(Object::toString))
        .containsExactly("2", "2.9", "2.10", "10", "A", "A.1", "Z", "AA");
  }

  @Test
  void knows_what_is_above_and_below_it() {
    assertThat(parse("5.3.3").ancestors()).containsExactly(parse("5"), parse("5.3"));
    assertThat(parse("2.1").contains(parse("2.1.4"))).isTrue();
    assertThat(parse("2.1").contains(parse("2.10"))).isFalse();
  }

  @Property(seed = "1")
  void order_is_that_of_the_parts_as_integers(@ForAll("parts") int[] a, @ForAll("parts") int[] b) {
    assertThat(Integer.signum(number(a).compareTo(number(b))))
        .isEqualTo(Integer.signum(Arrays.compare(a, b)));
  }

  @Property(seed = "2", tries = 1000)
  void it_contains_just_the_numbers_that_start_with_its_parts(
      @ForAll("parts") int[] a, @ForAll("parts") int[] b) {
    boolean prefix = a.length <= b.length && Arrays.equals(a, Arrays.copyOf(b, a.length));
    assertThat(number(a).contains(number(b))).isEqualTo(prefix);
  }

  @Provide
  Arbitrary<int[]> parts() {
    return Arbitraries.of(1, 2, 10, 11).array(int[].class).ofMinSize(1).ofMaxSize(3);
  }

  private static SectionNumber number(int[] parts) {
    List<String> texts = Arrays.stream(parts).mapToObj(Integer::toString).toList();
    return parse(String.join(".", texts));
  }
}
