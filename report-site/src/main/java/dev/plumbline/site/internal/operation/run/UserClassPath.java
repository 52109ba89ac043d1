package dev.plumbline.site.internal.operation.run;

import dev.plumbline.harness.declared.classfile.ClassRoot;
import dev.plumbline.manifest.io.InputException;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * {@code run --class-path}. Its jars come ahead of the bundled ones, and their suites bring
 * options, so the main class has to apply it before anything else is parsed.
 */
public final class UserClassPath {
  public static final String NAME = "--class-path";

  /** Two versions of one of these would break the run itself, so the bundled one wins. */
  private static final List<String> OURS =
      List.of(
          "dev.plumbline.manifest.",
          "dev.plumbline.harness.",
          "dev.plumbline.site.",
          "dev.plumbline.conformance.suite.",
          "org.junit.platform.",
          "org.junit.jupiter.",
          "org.opentest4j.",
          "picocli.",
          "tools.jackson.core.",
          "org.snakeyaml.engine.");

  private UserClassPath() {}

  /** A loader of all of Plumbline behind the user's jars, if the command line names any. */
  public static Optional<ClassLoader> loaderFor(String... args) {
    List<String> values = new ArrayList<>();
    for (int i = 1; i < args.length && args[0].equals("run"); i++) {
      if (args[i].equals(NAME) && i + 1 < args.length) {
        values.add(args[++i]);
      } else if (args[i].startsWith(NAME + "=")) {
        values.add(args[i].substring(NAME.length() + 1));
      }
    }
    return values.isEmpty() ? Optional.empty() : Optional.of(loaderOf(entries(values)));
  }

  private static ClassLoader loaderOf(List<Path> entries) {
    List<URL> urls = new ArrayList<>();
    List<URL> behind = new ArrayList<>();
    for (Path entry : entries) {
      (holdsOurs(entry) ? behind : urls).add(url(entry));
    }
    if (UserClassPath.class.getClassLoader() instanceof URLClassLoader own) {
      urls.addAll(List.of(own.getURLs()));
    } else {
      split(System.getProperty("java.class.path")).forEach(each -> urls.add(url(Path.of(each))));
    }
    urls.addAll(behind);
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  private static boolean holdsOurs(Path entry) {
    try {
      return new ClassRoot(entry.toFile())
          .classNames().stream().anyMatch(name -> OURS.stream().anyMatch(name::startsWith));
    } catch (InputException e) {
      throw new InputException(
          NAME + " " + entry,
          "it cannot be read as a jar or a folder of classes",
          "Check the path, or build it again");
    }
  }

  /** Each jar and folder. A folder stands for its classes and its jars, and so does DIR/*. */
  static List<Path> entries(List<String> values) {
    List<Path> entries = new ArrayList<>();
    for (String text : values.stream().flatMap(UserClassPath::split).toList()) {
      File file = new File(text.replaceFirst("\\*(\\.jar)?$", "."));
      if (!file.exists()) {
        throw new InputException(
            NAME + " " + text,
            "there is no such jar or folder",
            "Check the path, or build it first");
      }
      if (new File(text).exists()) {
        entries.add(file.toPath());
      }
      File[] jars = file.listFiles((folder, name) -> name.endsWith(".jar"));
      if (jars != null) {
        Arrays.stream(jars).sorted().forEach(jar -> entries.add(jar.toPath()));
      }
    }
    // Else a variable that is not set would have the bundled version judged in silence.
    if (entries.isEmpty() && !values.isEmpty()) {
      throw new InputException(NAME, "it names no jar and no folder", "Check its value");
    }
    return entries;
  }

  private static Stream<String> split(String path) {
    return Arrays.stream(path.split(File.pathSeparator, -1)).filter(text -> !text.isBlank());
  }

  private static URL url(Path entry) {
    try {
      return entry.toAbsolutePath().normalize().toUri().toURL();
    } catch (MalformedURLException e) {
      throw new IllegalStateException(e);
    }
  }
}
