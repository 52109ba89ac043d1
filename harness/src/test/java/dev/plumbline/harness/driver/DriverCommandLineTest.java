package dev.plumbline.harness.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriverCommandLineTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "node pom.xml --token opensesame",
        "node pom.xml --api-key=opensesame",
        "env GH_TOKEN=opensesame node pom.xml",
        "java -Dpassword=opensesame -jar pom.xml",
        "node pom.xml https://me:opensesame@example.org/",
        "node pom.xml 'https://example.org/?access_token=opensesame&a=b'",
        "node pom.xml -H 'Authorization: Bearer opensesame'",
        "sh -c 'node d.js --secret opensesame'",
        "node pom.xml -p opensesame",
        "node pom.xml -popensesame",
        "node pom.xml -u me:opensesame",
        "node pom.xml --login opensesame",
        "node pom.xml --login=opensesame",
        "node pom.xml opensesame42"
      })
  void a_secret_is_neither_published_nor_repeated(String command) {
    DriverCommandLine line = DriverCommandLine.parse(command);

    assertThat(line.canBePublished()).isFalse();
    assertThat(line.secrets(Map.of()).hideIn("usage: " + command))
        .doesNotContain("opensesame")
        .startsWith("usage: ");
  }

  @Test
  void a_secret_is_hidden_alone_escaped_or_cut_off_and_plain_words_stay() {
    Secrets secrets =
        DriverCommandLine.parse("node pom.xml errors --mode strict -p 'corr\"ect-horse' -t 4000")
            .secrets(Map.of("NPM_TOKEN", "from-the-environment", "PWD", "src/main"));

    assertThat(secrets.hideIn("corr\\\"ect-horse, corr%22ect-horse, from-the-environment"))
        .isEqualTo("•••, •••, •••");
    assertThat(secrets.hideIn("from-the-env… and …e-environment")).isEqualTo("•••… and …•••");
    String plain = "errors in strict mode at src/main, port 4000";
    assertThat(secrets.hideIn(plain)).isEqualTo(plain);
  }

  @Test
  void any_word_that_might_be_one_keeps_the_command_from_being_published() {
    assertThat(DriverCommandLine.parse("node pom.xml opensesame").canBePublished()).isFalse();
    assertThat(DriverCommandLine.parse("A=opensesame node pom.xml").canBePublished()).isFalse();
    assertThat(DriverCommandLine.parse("java --quiet -jar pom.xml src").canBePublished()).isTrue();
  }

  @Test
  void a_command_that_cannot_be_read_is_not_repeated() {
    assertThatThrownBy(() -> DriverCommandLine.parse("node --token 'opensesame"))
        .hasMessageContaining("never closed")
        .hasMessageNotContaining("opensesame");
  }
}
