package dev.plumbline.harness.engine.config;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a project's build files say to the plugin, for a run that the plugin has told nothing. They
 * are read as text, so only what is written out plainly is found.
 */
public record BuildFiles(Path folder) {
  public static final BuildFiles HERE = new BuildFiles(Path.of("").toAbsolutePath());

  private static final Pattern BLOCK =
      Pattern.compile("(?s)<artifactId>\\s*plumbline-report-site\\s*</artifactId>(.*?)</plugin>");
  private static final Pattern GAPS_IN_POM =
      Pattern.compile(
          "<(?:plumbline\\.)?gaps>\\s*(?:\\$\\{(?:project\\.)?basedir}/)?([^<$]*?)\\s*</");
  private static final Pattern GAPS_IN_SCRIPT =
      Pattern.compile("\\bgaps\\s*(?:=|\\.set\\()\\s*(?:file\\()?[\"']([^\"'$]+)[\"']");

  /** The gaps file that the plugin would give the tests. */
  Optional<String> gaps() {
    Stream<MatchResult> inPoms =
        poms()
            .filter(pom -> poms().anyMatch(BLOCK.asPredicate()))
            .flatMap(pom -> GAPS_IN_POM.matcher(pom).results());
    Stream<MatchResult> inScripts =
        Stream.of("build.gradle", "build.gradle.kts")
            .map(name -> read(folder.resolve(name)))
            .filter(script -> script.contains("dev.plumbline"))
            .flatMap(script -> GAPS_IN_SCRIPT.matcher(script).results());
    return Stream.concat(inPoms, inScripts)
        .limit(1)
        .map(found -> new File(folder.toFile(), found.group(1)))
        .filter(file -> file.isFile() || file.getPath().contains("{spec}"))
        .map(File::getPath)
        .findFirst();
  }

  /** Whether Maven has the plugin's block, and nothing that would make it apply the gate. */
  public boolean hasIdleBlock() {
    List<String> blocks =
        poms()
            .flatMap(pom -> BLOCK.matcher(pom).results())
            .map(found -> found.group(1).replaceAll("\\s", ""))
            .toList();
    return !blocks.isEmpty()
        && blocks.stream()
            .noneMatch(
                block -> block.contains("<extensions>true") || block.contains("<goal>check<"));
  }

  /** The folder's own, and those above it, without comments. */
  private Stream<String> poms() {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent)
        .map(each -> read(each.resolve("pom.xml")))
        .takeWhile(pom -> !pom.isEmpty())
        .map(pom -> pom.replaceAll("(?s)<!--.*?-->", ""));
  }

  private static String read(Path file) {
    try {
      return Files.isRegularFile(file) ? TextFiles.read(file) : "";
    } catch (InputException notOursToReport) {
      return "";
    }
  }
}
