package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadTest {
  @TempDir Path folder;

  @Test
  void folders_are_searched_and_a_file_named_twice_is_read_once() throws IOException {
    Path good = save(MadeUp.good(), "results/good.json");
    save(MadeUp.weak(), "weak.json");
    Files.writeString(folder.resolve(".hidden.json"), "not results");

    assertThat(Site.load(List.of(folder, good))).containsExactly(MadeUp.good(), MadeUp.weak());
  }

  @Test
  void no_results_are_an_error() {
    assertRefused(folder, folder + ": this folder holds no results");
    assertRefused(folder.resolve("absent"), "there is no such file or folder");
    assertThatThrownBy(() -> Rendered.of(folder)).hasMessageContaining("no results");
  }

  @Test
  void two_files_of_one_target_are_both_named() {
    Path first = save(MadeUp.good(), "a.json");
    Path second = save(MadeUp.good(), "b.json");

    assertRefused(folder, second + ": the target good also has results in " + first);
  }

  @Test
  void one_edition_with_two_manifests_is_refused() {
    save(MadeUp.good(), "a.json");
    Manifest older = new Manifest(MadeUp.SPEC, List.of(MadeUp.section("1", "Only")));
    save(MadeUp.results(older, "other", List.of()), "b.json");

    assertRefused(folder, "another manifest of demo 1.0");
  }

  @Test
  void one_target_may_have_results_for_two_editions() {
    save(MadeUp.good(), "a.json");
    save(MadeUp.withSpec(MadeUp.good(), new Spec("demo", "Demo", "2.0", null)), "b.json");

    assertThat(ResultsLoader.merged(Site.load(List.of(folder)))).hasSize(2);
  }

  private Path save(Results results, String name) {
    ResultsFile.write(results, folder.resolve(name));
    return folder.resolve(name);
  }

  private static void assertRefused(Path path, String message) {
    assertThatThrownBy(() -> Site.load(List.of(path)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
