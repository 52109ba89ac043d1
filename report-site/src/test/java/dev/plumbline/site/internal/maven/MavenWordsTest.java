package dev.plumbline.site.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MavenWordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Wrote /door/spec.yaml             | Wrote spec.yaml
          Site: file:///door/index.html     | Site: file:///door/index.html
          import with --edition and --url.  | import with -Dplumbline.edition and -Dplumbline.url.
          A tool must accept --url.         | A tool must accept --url.
          run: plumbline manifest renumber /door/a.bak /door/a | run: mvn plumbline:renumber -Dplumbline.before=a.bak -Dplumbline.manifest=a
          """)
  void fits_a_message_to_maven(String message, String fitted) {
    assertThat(new MavenWords(Path.of("/door")).of(message)).isEqualTo(fitted);
  }
}
