package dev.plumbline.manifest.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
  @Test
  void a_map_that_has_no_order_is_written_alike_in_every_jvm() {
    assertThat(Json.write(Map.of("d", 1, "b", 2, "zz", 3, "a", 4, "c", Map.of("y", 5, "x", 6))))
        .isEqualTo("{\"a\":4,\"b\":2,\"c\":{\"x\":6,\"y\":5},\"d\":1,\"zz\":3}");
  }

  @Test
  void numbers_keep_their_digits_and_their_kind() {
    assertThat(Json.parse("[99999999999999999999, 1.0, null, true]"))
        .isEqualTo(
            Arrays.asList(
                new BigInteger("99999999999999999999"), new BigDecimal("1.0"), null, true));
  }

  @Test
  void keys_keep_their_order_and_one_line_is_ascii() {
    assertThat(Json.write(Json.parse("{\"b\": \"é\\ud800\\n\", \"a\": {}}")))
        .isEqualTo("{\"b\":\"\\u00e9\\ud800\\n\",\"a\":{}}");
  }

  @Test
  void pretty_text_is_indented_and_readable() {
    assertThat(Json.pretty(Map.of("a", List.of("é😀", List.of()))))
        .isEqualTo("{\n  \"a\": [\n    \"é😀\",\n    []\n  ]\n}\n");
  }

  @Test
  void escapes_are_those_of_files_already_written() {
    String text = "/\b\f\t\r\u001b\u007f\u0085\u2028\uFEFF\uDE00\uD83D";
    String escaped = "\"/\\u0008\\u000c\\t\\r\\u001b\\u007f\\u0085\\u2028\\ufeff\\ude00\\ud83d\"";
    assertThat(Json.write(Map.of(text, text))).isEqualTo("{" + escaped + ":" + escaped + "}");
    assertThat(Json.pretty(List.of(text, Map.of(), 1.5)))
        .isEqualTo("[\n  " + escaped + ",\n  {},\n  1.5\n]\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "{\"a\":1,\"a\":2}", "1 2", "{} x", "[1,", "{\"a\"", "\"a", "1e99999999999"})
  void bad_text_is_refused_with_its_place(String text) {
    assertThatThrownBy(() -> Json.parse("\n" + text))
        .isInstanceOf(Json.SyntaxException.class)
        .hasMessageContaining("(line 2, column ");
  }

  @Test
  void a_saved_file_keeps_a_pair_whole_wherever_a_buffer_ends(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("long.json");

    Json.save("a😀\uD83D😀\uDE00".repeat(10_000), file);

    assertThat(Files.readString(file))
        .isEqualTo("\"" + "a😀\\ud83d😀\\ude00".repeat(10_000) + "\"\n");
  }

  @Test
  void a_value_that_cannot_be_saved_leaves_the_old_file(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("old.json"), "[]");

    assertThatThrownBy(() -> Json.save(List.of("a".repeat(100_000), Double.NaN), file))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(file).hasContent("[]");
    assertThat(folder.toFile().list()).containsExactly("old.json");
  }

  @Test
  void deep_nesting_is_refused() {
    assertThatThrownBy(() -> Json.parse("[".repeat(100_000)))
        .isInstanceOf(Json.SyntaxException.class);
  }

  @Test
  void what_json_cannot_hold_is_not_written() {
    assertThatThrownBy(() -> Json.write(Double.NaN)).isInstanceOf(IllegalArgumentException.class);
  }

  @Property(seed = "5")
  void any_string_survives_a_utf8_file(@ForAll("texts") String text) {
    Object value = Map.of("é", List.of(text));
    assertThat(Json.parse(new String(Json.pretty(value).getBytes(UTF_8), UTF_8))).isEqualTo(value);
    assertThat(Json.parse(Json.write(value))).isEqualTo(value);
    assertThat(Json.write(value)).matches("[ -~]*");
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of("a", "\"", "\\", "\0", "\n", "\u007f", "é", "\u2028", "\uD83D", "\uDE00")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }
}
