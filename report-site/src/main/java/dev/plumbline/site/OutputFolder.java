package dev.plumbline.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.plumbline.manifest.io.Claim;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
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

  /** The author stages each file, and returns them by their paths in the site. */
  void replace(Function<Staging, Map<String, Path>> author) {
    // The ledger must not change between being read and being replaced.
    try (Claim unused = Claim.await(folder, "plumbline-site")) {
      Set<String> old = readLedger();
      try (Staging staging = new Staging(folder)) {
        swap(author.apply(staging), old, staging);
      }
      removeEmptiedFolders(old);
    } catch (IOException e) {
      throw InputException.cannot("write", folder, e);
    } catch (UncheckedIOException e) {
      throw InputException.cannot("write", folder, requireNonNull(e.getCause()));
    }
  }

  private void swap(Map<String, Path> staged, Set<String> old, Staging staging) throws IOException {
    for (Map.Entry<String, Path> file : staged.entrySet()) {
      requireFree(file.getKey(), file.getValue(), old);
    }
    // Should the process die half way, the next render must know both sets as its own.
    Set<String> both = new TreeSet<>(old);
    both.addAll(staged.keySet());
    staging.put(staging.stage(ledger(both)), folder.resolve(LEDGER));
    for (String path : both) {
      Path replacement = staged.get(path);
      if (replacement != null) {
        staging.put(replacement, folder.resolve(path));
      } else if (isPlainFile(path)) {
        staging.remove(folder.resolve(path));
      }
    }
    staging.put(staging.stage(ledger(staged.keySet())), folder.resolve(LEDGER));
    staging.commit();
  }

  private void requireFree(String path, Path staged, Set<String> old) throws IOException {
    Path file = folder.resolve(path);
    boolean free = !isBehindLink(path) && !Files.exists(file, NOFOLLOW_LINKS);
    boolean ours = isPlainFile(path) && (old.contains(path) || Files.mismatch(staged, file) < 0);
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

  private static String ledger(Set<String> paths) {
    String heading = "# Plumbline wrote these files, and replaces or deletes no others.\n";
    return paths.stream().sorted().collect(joining("\n", heading, "\n"));
  }
}
