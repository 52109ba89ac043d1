package dev.plumbline.site.internal.build;

import dev.plumbline.manifest.CitationRule;
import dev.plumbline.manifest.ManifestDocument;
import dev.plumbline.manifest.io.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds spec tests that are written and were never compiled, in any language of the JVM. */
final class UncompiledTests {
  private static final Pattern LANGUAGE = Pattern.compile(".*\\.(java|kt|groovy|scala)");
  private static final Pattern OPENER = Pattern.compile("\"\"\"|\"|'\"'|/\\*|//");
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)");
  private static final Pattern TYPE =
      Pattern.compile("(?<![.:])\\b(?:class|interface|object|record)\\s+(\\w+)");
  private static final List<String> OURS =
      List.of("SpecSection", "SpecCoverage", "SpecCases", "Requirement");

  private UncompiledTests() {}

  /** The first class of each such file. */
  static List<String> in(BuildModule.Layout layout) {
    Pattern citing = citing(layout);
    List<String> found = new ArrayList<>();
    for (Path root : layout.sources().stream().filter(Files::isDirectory).toList()) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file :
            files.filter(each -> LANGUAGE.matcher(each.toString()).matches()).sorted().toList()) {
          String usualName = root.relativize(file).toString().replaceFirst("\\.\\w+$", "");
          if (!isCompiled(usualName, layout) && Files.isRegularFile(file)) {
            uncompiled(codeOf(Files.readString(file, StandardCharsets.ISO_8859_1)), citing, layout)
                .ifPresent(found::add);
          }
        }
      } catch (IOException e) {
        throw InputException.cannot("read", root, e);
      }
    }
    return found;
  }

  private static Optional<String> uncompiled(
      String code, Pattern citing, BuildModule.Layout layout) {
    String prefix =
        PACKAGE.matcher(code).results().map(found -> found.group(1) + ".").findFirst().orElse("");
    List<String> types =
        TYPE.matcher(code).results().map(found -> prefix + found.group(1)).toList();
    return citing.matcher(code).find()
            && types.stream().noneMatch(type -> isCompiled(type.replace('.', '/'), layout))
        ? types.stream().findFirst()
        : Optional.empty();
  }

  /** Finds Plumbline's annotations, and those that the module's manifests name. */
  private static Pattern citing(BuildModule.Layout layout) {
    Stream<String> own =
        ManifestFiles.in(layout.resources()).stream()
            .flatMap(file -> ManifestDocument.read(file).citations().stream())
            .flatMap(
                rule ->
                    rule instanceof CitationRule.ByAnnotation written
                        ? Stream.of(written.type())
                        : Stream.empty())
            .map(name -> "|@(\\w+\\.)*" + Pattern.quote(name.replaceFirst(".*[.$]", "")) + "\\b");
    return Pattern.compile(
        "(?s)\\A(?=.*?dev\\.plumbline\\.harness).*?[@.]("
            + String.join("|", OURS)
            + ")\\s*[(\\s]"
            + own.collect(Collectors.joining()));
  }

  private static boolean isCompiled(String path, BuildModule.Layout layout) {
    return layout.classes().stream()
        .anyMatch(root -> new File(root.toFile(), path + ".class").exists());
  }

  /** Without comments and strings. */
  private static String codeOf(String text) {
    StringBuilder code = new StringBuilder();
    Matcher opener = OPENER.matcher(text);
    int at = 0;
    while (at < text.length() && opener.find(at)) {
      code.append(text, at, opener.start()).append(' ');
      String closer =
          Map.of("/*", "*/", "//", "\n", "'\"'", "").getOrDefault(opener.group(), opener.group());
      at = opener.end();
      while (at < text.length() && !text.startsWith(closer, at)) {
        at += text.charAt(at) == '\\' && closer.equals("\"") ? 2 : 1;
      }
      at += closer.equals("\n") ? 0 : closer.length();
    }
    return code.append(text, Math.min(at, text.length()), text.length()).toString();
  }
}
