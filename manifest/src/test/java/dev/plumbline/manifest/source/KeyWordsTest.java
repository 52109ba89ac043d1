package dev.plumbline.manifest.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Text;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyWordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MUST   | A key must be short.
          MUST   | A key SHALL NOT be long.
          MUST   | A key may be short, and must be unique.
          MUST   | A key may not repeat.
          MUST   | No two keys may clash.
          MUST   | Readers are required to stop.
          MUST   | A key is REQUIRED.
          MUST   | A key, for example, must be short.
          SHOULD | A key should not be long.
          MUST   | For example, a key MUST be short.
          MUST   | A key _MUST_ be short.
          MUST   | A key, e.g. this one, MUST--as ever--be short.
                 | Set the MUST_STAPLE flag.
          SHOULD | Short keys are recommended.
          MAY    | A key may or may not be quoted.
          MAY    | A reader may not be able to tell.
          MAY    | That MAY NOT always work.
          MAY    | The comma is optional.
          MAY    | A key may be odd (for example one that must be quoted).
                 | A required key comes before an optional one.
                 | For example, a key must be short.
                 | Set `must` to true.
                 | The words "MUST NOT" and "MAY" are special.
                 | It has a must-revalidate flag and mustard.
                 | It dates from May 2020.
          """)
  void the_strongest_key_word_sets_the_level(Level level, String sentence) {
    assertThat(KeyWords.levelOf(new KeyWords(false, Map.of()).in(sentence)).orElse(null))
        .isEqualTo(level);
  }

  @Test
  void a_spec_can_declare_that_only_capitals_count() {
    assertThat(
            KeyWords.declaresOnlyCapitals("when, and only when, they\n   appear in all capitals"))
        .isTrue();
    assertThat(KeyWords.levelOf(new KeyWords(true, Map.of()).in("It must stop, and MAY log.")))
        .contains(Level.MAY);
  }

  @Test
  void sentences_do_not_end_in_code_or_abbreviations() {
    assertThat(
            Sentence.in(
                Text.of("Use `a. B` here (e.g. Tab). `x` is 1.5 long! Done", new Place("a", 1))))
        .map(Sentence::words)
        .containsExactly("Use `a. B` here (e.g. Tab).", "`x` is 1.5 long!", "Done");
  }
}
