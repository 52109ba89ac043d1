package dev.plumbline.harness.engine.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.io.AtomicFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildFilesTest {
  private static final String BLOCK =
      "<plugin><artifactId>plumbline-report-site</artifactId>%s</plugin>";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pom.xml          | <configuration><gaps>known.yaml</gaps></configuration>
          pom.xml          | <!-- <gaps>old.yaml</gaps> --><gaps> ${project.basedir}/known.yaml </gaps>
          ../pom.xml       | <plumbline.gaps>known.yaml</plumbline.gaps>
          build.gradle     | id 'dev.plumbline'; plumbline { gaps = file('known.yaml') }
          build.gradle.kts | id("dev.plumbline"); plumbline { gaps.set(file("known.yaml")) }
          """)
  void theGapsFileIsTheOneThatThePluginWouldGive(String file, String text) {
    Path module = folder.resolve("module");
    AtomicFiles.write(module.resolve("pom.xml"), "<project/>");
    AtomicFiles.write(module.resolve(file), file.endsWith("xml") ? BLOCK.formatted(text) : text);
    assertThat(new BuildFiles(module).gaps()).isEmpty();

    AtomicFiles.write(module.resolve("known.yaml"), "");

    assertThat(new BuildFiles(module).gaps()).contains(module.resolve("known.yaml").toString());
  }

  @ParameterizedTest
  @CsvSource({
    "'', true",
    "<extensions>false</extensions>, true",
    "<extensions> true </extensions>, false",
    "<goal>check</goal>, false"
  })
  void aBlockIsIdleWithoutItsExtensionOrItsGoal(String text, boolean isIdle) {
    AtomicFiles.write(folder.resolve("pom.xml"), BLOCK.formatted(text));

    assertThat(new BuildFiles(folder).hasIdleBlock()).isEqualTo(isIdle);
  }
}
