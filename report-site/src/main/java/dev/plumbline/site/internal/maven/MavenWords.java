package dev.plumbline.site.internal.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Fits a message of the command line to Maven: options become properties, and paths become relative
 * to the project.
 */
record MavenWords(Path base) {
  String of(String message) {
    return message
        .replaceAll("(?<!\\S)" + Pattern.quote(base + File.separator), "")
        .replaceFirst(
            "plumbline manifest renumber (.+) (\\S+)$",
            "mvn plumbline:renumber -Dplumbline.before=$1 -Dplumbline.manifest=$2")
        .replace("See plumbline manifest list", "Look its number up in that file")
        .replace("--left-out", "-Dplumbline.leftOut")
        .replace("with --id ", "with -Dplumbline.id=")
        .replaceAll(
            "(?<=(?:with|and|that|pass) )--(edition|url|format|package|source|partial)\\b",
            "-Dplumbline.$1");
  }
}
