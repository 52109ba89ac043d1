package dev.plumbline.manifest.drift;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairingTest {
  @Test
  void a_large_group_is_paired_across_any_distance_without_scoring_every_pair() {
    List<String> before = IntStream.range(0, 2_000).mapToObj(i -> "old" + i).toList();
    List<String> after = IntStream.range(0, 2_000).mapToObj(i -> "new" + (1_999 - i)).toList();
    Pairing<String> pairs =
        new Pairing<>(before, after, item -> Stream.of(item.substring(3), "common"));
    AtomicLong scored = new AtomicLong();

    pairs.byScore(
        old -> "",
        now -> "",
        (old, now) -> {
          scored.incrementAndGet();
          return old.substring(3).equals(now.substring(3)) ? 1 : 0;
        },
        0.5);

    assertThat(before).allMatch(old -> old.replace("old", "new").equals(pairs.after(old)));
    assertThat(scored.get()).isLessThan(100L * before.size());
  }

  @ParameterizedTest
  @CsvSource({"0.75, x", "0.95, y"})
  void neighbours_cross_only_for_a_clearly_better_score(double crossed, String ofFirst) {
    Pairing<String> pairs = new Pairing<>(List.of("a", "b"), List.of("x", "y"), Stream::of);

    pairs.byScoreInOrder(
        old -> "",
        now -> "",
        (old, now) -> old.equals("a") == now.equals("x") ? 0.7 : crossed,
        0.4);

    assertThat(pairs.after("a")).isEqualTo(ofFirst);
  }
}
