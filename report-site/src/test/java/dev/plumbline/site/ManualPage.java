package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The blocks of code in a page of the manual, so that tests can follow it. */
final class ManualPage {
  static final Path DOCS = OutsideMaven.CHECKOUT.resolve("docs");
  private static final Pattern BLOCK =
      Pattern.compile("(?s)(?:(\\w+)\\s+`([^`\\s]+)`:\n\n)?```(\\w+)\n(.*?)```");

  /**
   * A block that follows "as `file`:" is to be saved, and one that follows "of `file`:" is in it.
   *
   * @param file null if the sentence before the block names none
   */
  record Block(String word, String file, String language, String text) {
    boolean isToSave() {
      return "as".equals(word);
    }

    /** Whole lines must match, in order. Three dots stand for any lines, or any part of one. */
    void assertShows(String actual) {
      String pattern =
          text.lines()
              .map(
                  line ->
                      line.strip().equals("...")
                          ? "(?s:.*)"
                          : Arrays.stream(line.split("\\.\\.\\.", -1))
                              .map(Pattern::quote)
                              .collect(Collectors.joining(".*", "^", "\n")))
              .collect(Collectors.joining("", "(?m)", ""));
      assertThat(Pattern.compile(pattern).matcher(actual).find())
          .withFailMessage("The manual shows%n%s%nwhich is not in%n%s", text, actual)
          .isTrue();
    }
  }

  private ManualPage() {}

  static List<Block> blocksOf(String page) throws IOException {
    return BLOCK
        .matcher(Files.readString(DOCS.resolve(page)))
        .results()
        .map(found -> new Block(found.group(1), found.group(2), found.group(3), found.group(4)))
        .toList();
  }

  /** The files of the finished tutorial, relative to its folder. */
  static List<String> tutorialFiles() throws IOException {
    Path folder = DOCS.resolve("tutorial");
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString())
          .filter(name -> !name.startsWith("target"))
          .toList();
    }
  }

  /** Saves each block that a page says to save. */
  static UserProject save(String page, UserProject project) throws IOException {
    blocksOf(page).stream()
        .filter(Block::isToSave)
        .forEach(block -> project.write(block.file(), block.text()));
    return project;
  }

  static UserProject copyTutorial(Path to) throws IOException {
    UserProject project = new UserProject(to);
    for (String name : tutorialFiles()) {
      project.write(name, Files.readString(DOCS.resolve("tutorial").resolve(name)));
    }
    return project;
  }
}
