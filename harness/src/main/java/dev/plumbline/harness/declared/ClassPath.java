package dev.plumbline.harness.declared;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Lists class names. JUnit's scanner always descends into subpackages, mounts each jar as a file
 * system, and passes over a class that does not load without a word.
 */
final class ClassPath {
  private static final String SUFFIX = ".class";

  private final String folder;
  private final boolean withSubpackages;
  private final SortedSet<String> names = new TreeSet<>();

  private ClassPath(String packageName, boolean withSubpackages) {
    this.folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
    this.withSubpackages = withSubpackages;
  }

  /** The classes of a package, as the loader of {@code anchor} sees it. */
  static SortedSet<String> classNames(Class<?> anchor, String packageName, boolean deep) {
    ClassPath search = new ClassPath(packageName, deep);
    try {
      for (File root : search.roots(anchor)) {
        search.addRoot(root);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return search.names;
  }

  static SortedSet<String> classNames(File root) throws IOException {
    ClassPath search = new ClassPath("", true);
    search.addRoot(root);
    return search.names;
  }

  /** All classes in the folders of a class path, leaving out its jars. */
  static SortedSet<String> classNamesInFolders(ClassLoader loader) {
    ClassPath search = new ClassPath("", true);
    try {
      for (URL url : Collections.list(loader.getResources(""))) {
        if (isFile(url.toString())) {
          search.addRoot(file(url.toString()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return search.names;
  }

  /** Empty if it does not load. No code of the class is run. */
  static Optional<Class<?>> load(String name, @Nullable ClassLoader loader) {
    try {
      return Optional.of(Class.forName(name, false, loader));
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }

  /** Opens a class file. Asking the loader would first search every module of the JDK. */
  static @Nullable InputStream open(Class<?> type) throws IOException {
    String path = type.getName().replace('.', '/') + SUFFIX;
    File root = rootOf(type);
    return root != null && new File(root, path).isFile()
        ? new FileInputStream(new File(root, path))
        : type.getResourceAsStream("/" + path);
  }

  private static @Nullable File rootOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    String url = source == null ? "" : String.valueOf(source.getLocation());
    return isFile(url) ? file(url) : null;
  }

  /** Whether a class file refers to a type. This works also for a class that does not load. */
  static boolean mentions(ClassLoader loader, String className, Class<?> type) {
    try (InputStream in = loader.getResourceAsStream(className.replace('.', '/') + SUFFIX)) {
      return in != null
          && new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
              .contains(type.descriptorString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Set<File> roots(Class<?> anchor) throws IOException {
    Set<File> roots = new LinkedHashSet<>();
    // A jar need not have entries for its folders, and then the loader does not find them.
    Optional.ofNullable(rootOf(anchor)).ifPresent(roots::add);
    for (URL url : Collections.list(anchor.getClassLoader().getResources(folder))) {
      String text = url.toString();
      if (text.startsWith("jar:file:")) {
        roots.add(file(text.substring("jar:".length(), text.lastIndexOf("!/"))));
      } else if (isFile(text)) {
        roots.add(rootAbove(file(text)));
      }
    }
    return roots;
  }

  private File rootAbove(File packageFolder) {
    File root = packageFolder;
    for (int i = folder.indexOf('/'); i >= 0; i = folder.indexOf('/', i + 1)) {
      root = root.getParentFile();
    }
    return root;
  }

  private static boolean isFile(String url) {
    return url.startsWith("file:");
  }

  private static File file(String url) {
    try {
      return new File(new URI(url));
    } catch (URISyntaxException | IllegalArgumentException notEscaped) {
      return new File(url.substring("file:".length()));
    }
  }

  private void addRoot(File root) throws IOException {
    if (root.isDirectory()) {
      addFolder(new File(root, folder), folder);
      return;
    }
    for (String path : JarIndex.of(root).paths()) {
      if (path.startsWith(folder) && (withSubpackages || path.indexOf('/', folder.length()) < 0)) {
        add(path);
      }
    }
  }

  private void addFolder(File directory, String path) {
    String[] children = directory.list();
    for (String child : children == null ? new String[0] : children) {
      if (child.endsWith(SUFFIX)) {
        add(path + child);
      } else if (withSubpackages) {
        addFolder(new File(directory, child), path + child + "/");
      }
    }
  }

  private void add(String path) {
    if (path.endsWith(SUFFIX)
        && !path.startsWith("META-INF/")
        && !path.endsWith("package-info.class")
        && !path.endsWith("module-info.class")) {
      names.add(path.substring(0, path.length() - SUFFIX.length()).replace('/', '.'));
    }
  }
}
