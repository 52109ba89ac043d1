package dev.plumbline.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.stream.Collectors.joining;

import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Replaces a site in a folder that may hold other files too. A ledger lists what the last render
 * wrote, and nothing else is ever replaced or deleted.
 */
final class OutputFolder {
  static final String LEDGER = ".plumbline-site";

  /** All that a site's paths can be, so that a damaged ledger cannot point out of the folder. */
  private static final Pattern SITE_PATH = Pattern.compile("(\\w[\\w.-]*/)?\\w[\\w.-]*");

  private final Path folder;

  OutputFolder(Path folder) {
    this.folder = folder;
  }

  void replace(Map<String, byte[]> files) {
    try {
      Set<String> old = readLedger();
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        requireFree(file.getKey(), file.getValue(), old);
      }
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Path staging = Files.createTempDirectory(folder, ".plumbline-new-");
      swap(files, old, staging);
    } catch (IOException e) {
      throw InputException.cannot("write", folder, e);
    }
  }

  private void swap(Map<String, byte[]> files, Set<String> old, Path staging) throws IOException {
    try (Moves moves = new Moves(staging)) {
      Map<String, Path> staged = new TreeMap<>();
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        staged.put(file.getKey(), moves.stage(file.getValue()));
      }
      // Should the process die half way, the next render must know both sets as its own.
      Set<String> both = new TreeSet<>(old);
      both.addAll(files.keySet());
      moves.put(moves.stage(ledger(both)), folder.resolve(LEDGER));
      for (String path : both) {
        Path replacement = staged.get(path);
        if (replacement != null) {
          moves.put(replacement, folder.resolve(path));
        } else if (isPlainFile(path)) {
          moves.remove(folder.resolve(path));
        }
      }
      moves.put(moves.stage(ledger(files.keySet())), folder.resolve(LEDGER));
      moves.commit();
    }
    removeEmptiedFolders(old);
  }

  private void requireFree(String path, byte[] content, Set<String> old) throws IOException {
    Path file = folder.resolve(path);
    boolean free = !isBehindLink(path) && !Files.exists(file, NOFOLLOW_LINKS);
    boolean ours =
        isPlainFile(path)
            && (old.contains(path) || Arrays.equals(content, Files.readAllBytes(file)));
    if (!free && !ours) {
      throw new InputException(
          file.toString(),
          "the site needs this name, and Plumbline did not write what is there",
          "Move it away, or choose another folder for the site");
    }
  }

  private boolean isPlainFile(String path) {
    return !isBehindLink(path) && Files.isRegularFile(folder.resolve(path), NOFOLLOW_LINKS);
  }

  private boolean isBehindLink(String path) {
    return path.contains("/") && Files.isSymbolicLink(subfolderOf(path));
  }

  private Path subfolderOf(String path) {
    return folder.resolve(path.substring(0, path.indexOf('/')));
  }

  private void removeEmptiedFolders(Set<String> old) throws IOException {
    for (Path subfolder :
        old.stream()
            .filter(path -> path.contains("/"))
            .map(this::subfolderOf)
            .distinct()
            .toList()) {
      if (Files.isDirectory(subfolder, NOFOLLOW_LINKS) && isEmpty(subfolder)) {
        Files.delete(subfolder);
      }
    }
  }

  private static boolean isEmpty(Path subfolder) throws IOException {
    try (Stream<Path> entries = Files.list(subfolder)) {
      return entries.findAny().isEmpty();
    }
  }

  private Set<String> readLedger() throws IOException {
    Path ledger = folder.resolve(LEDGER);
    if (!Files.isRegularFile(ledger)) {
      return Set.of();
    }
    return new String(Files.readAllBytes(ledger), UTF_8)
        .lines()
        .filter(SITE_PATH.asMatchPredicate())
        .collect(Collectors.toSet());
  }

  private static byte[] ledger(Set<String> paths) {
    String heading = "# Plumbline wrote these files, and replaces or deletes no others.\n";
    return paths.stream().sorted().collect(joining("\n", heading, "\n")).getBytes(UTF_8);
  }
}
