package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md word for word in an empty folder. */
class TutorialE2E {
  @TempDir Path folder;

  @Test
  void each_step_gives_what_the_page_shows_and_the_last_gives_the_finished_project()
      throws Exception {
    Rendered site = new Rendered(folder.resolve("target/plumbline/site"));
    List<Integer> exitCodes = new ArrayList<>();
    String log = "";
    for (ManualPage.Block block : ManualPage.blocksOf("tutorial.md")) {
      if (block.isToSave()) {
        assertOnlyReasonsAreEdited(block);
        new UserProject(folder).write(block.file(), block.text());
      } else if (block.language().equals("text")) {
        block.assertShows(log);
      } else if (!block.language().equals("sh")) {
        block.assertShows(Files.readString(folder.resolve(block.file())));
      } else if (!block.text().startsWith("mvn install")) {
        String[] arguments = block.text().strip().substring("mvn ".length()).split(" ", -1);
        OutsideMaven.Build build = OutsideMaven.installed().run(folder, arguments);
        log = build.log();
        exitCodes.add(build.exitCode());
      }
    }

    assertThat(exitCodes).containsExactly(0, 0, 1, 1, 0, 0, 0);
    assertThat(site.brokenLinks()).isEmpty();
    assertThat(site.text("section-2.html"))
        .contains(
            "A reader must add the parts up.", "spec.md, line 12", "does not remember which units");
    for (String name : ManualPage.tutorialFiles()) {
      assertThat(folder.resolve(name))
          .hasSameTextualContentAs(ManualPage.DOCS.resolve("tutorial").resolve(name));
    }
  }

  private void assertOnlyReasonsAreEdited(ManualPage.Block block) throws Exception {
    if (block.file().equals("gaps.yaml")) {
      assertThat(Files.readString(folder.resolve(block.file())).replaceAll("reason: .*", ""))
          .isEqualTo(block.text().replaceAll("reason: .*", ""));
    }
  }
}
