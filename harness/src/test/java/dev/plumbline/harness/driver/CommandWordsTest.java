package dev.plumbline.harness.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class CommandWordsTest {
  @Test
  void quotes_and_escapes_keep_spaces_inside_a_word() {
    assertThat(CommandWords.split("  node 'my dir/a.js' \"b \\\" c\" d\\ e --x='1 2' ''"))
        .containsExactly("node", "my dir/a.js", "b \" c", "d e", "--x=1 2", "");
  }

  @Test
  void nothing_is_expanded() {
    assertThat(CommandWords.split("a $HOME `b` *.js ; c"))
        .containsExactly("a", "$HOME", "`b`", "*.js", ";", "c");
  }

  @Test
  void a_windows_path_keeps_its_backslashes() {
    assertThat(CommandWords.split("node C:\\tools\\a.js \"C:\\My Tools\\b\""))
        .containsExactly("node", "C:\\tools\\a.js", "C:\\My Tools\\b");
  }

  @Test
  void an_open_quote_and_an_empty_command_are_refused() {
    assertThatThrownBy(() -> CommandWords.split("node 'a")).hasMessageContaining("never closed");
    assertThatThrownBy(() -> CommandWords.split(" ")).hasMessageContaining("empty");
  }

  @Property(seed = "7", tries = 300)
  void quoted_words_split_back_unchanged(@ForAll @Size(min = 1, max = 4) List<String> words) {
    String command = words.stream().map(CommandWords::quote).collect(Collectors.joining(" "));
    assertThat(CommandWords.split(command)).isEqualTo(words);
  }
}
