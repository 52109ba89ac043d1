package dev.plumbline.site.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private static String shown(boolean isTerminal, Map<String, String> environment) {
    StringWriter out = new StringWriter();
    Terminal terminal = Terminal.of(new PrintWriter(out), isTerminal, environment, Spelling.PLAIN);
    terminal.status("working");
    terminal.line(Terminal.Colour.RED, "done");
    return out.toString().stripTrailing();
  }

  @Test
  void a_terminal_gets_progress_and_colour() {
    assertThat(shown(true, Map.of())).contains("working", "\u001b[31mdone");
  }

  @Test
  void no_color_keeps_the_progress() {
    assertThat(shown(true, Map.of("NO_COLOR", "1"))).contains("working").doesNotContain("[31m");
  }

  @Test
  void a_pipe_and_ci_get_plain_lines() {
    assertThat(shown(false, Map.of())).isEqualTo("done");
    assertThat(shown(true, Map.of("CI", "true"))).isEqualTo("done");
  }

  @Test
  void control_characters_are_shown_and_not_obeyed() {
    assertThat(Terminal.printable("a\u001b[2J\r\0" + (char) 0xD800 + "é\n"))
        .isEqualTo("a\\u{1B}[2J\\u{D}\\u{0}\\u{D800}é\n");
  }

  @Test
  void a_field_can_break_neither_its_line_nor_its_column() {
    StringWriter out = new StringWriter();
    Terminal.plain(new PrintWriter(out), Spelling.PLAIN).fields("a\tb", "c\nd");

    assertThat(out.toString().lines()).containsExactly("a b\tc d");
  }
}
