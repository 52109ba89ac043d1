package dev.plumbline.site.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GatedBuildTest {
  @TempDir Path folder;
  private MavenProject root;
  private MavenProject one;
  private MavenProject two;

  @BeforeEach
  void makeReactor() {
    root = Poms.project(folder.resolve("root"));
    one = Poms.project(folder.resolve("root/one"));
    two = Poms.project(folder.resolve("root/two"));
    root.setCollectedProjects(List.of(one, two));
  }

  @Test
  void a_block_applies_to_the_modules_that_its_pom_lists_and_judges_each_alone() {
    Poms.withBlock(root, "");

    assertThat(scopes()).containsExactly("one: [one]", "two: [two]", "root: [root]");
  }

  @Test
  void a_block_in_one_module_leaves_the_others_alone() {
    Poms.withBlock(two, "");

    assertThat(scopes()).containsExactly("two: [two]");
  }

  @Test
  void merged_modules_belong_to_the_pom_that_lists_them() {
    Poms.withBlock(root, "<mergeModules>true</mergeModules>");

    assertThat(scopes()).containsExactly("root: [one, two, root]");
  }

  @Test
  void a_module_can_stay_out_of_the_sum() {
    Poms.withBlock(root, "<mergeModules>true</mergeModules>");
    Poms.withBlock(two, "<mergeModules>false</mergeModules>");

    assertThat(scopes()).containsExactly("root: [one, root]", "two: [two]");
  }

  @Test
  void a_block_that_points_at_a_modules_results_takes_that_module() {
    Poms.withBlock(root, "<results>one/target/plumbline/results</results>");

    assertThat(scopes()).containsExactly("root: [one, root]", "two: [two]");
  }

  private List<String> scopes() {
    return new GatedBuild(Poms.session("verify", one, two, root), GatedBuild::hasBlock)
        .membersByOwner().entrySet().stream()
            .map(
                s ->
                    s.getKey().name()
                        + ": "
                        + s.getValue().stream().map(GatedModule::name).toList())
            .toList();
  }
}
