package dev.plumbline.harness.declared.classfile;

import dev.plumbline.manifest.io.InputException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A folder or jar of classes. JUnit's scanner always descends into subpackages, mounts each jar as
 * a file system, and passes over a class that does not load without a word.
 */
public record ClassRoot(File file) {
  private static final String SUFFIX = ".class";

  /** The root in which a loader has found the resource with this path. */
  static Optional<ClassRoot> of(URL resource, String path) {
    String url = resource.toString();
    if (url.startsWith("jar:file:")) {
      // A jar inside a jar is no file.
      String jar = url.substring("jar:".length(), url.lastIndexOf("!/"));
      return Optional.of(fileOf(jar)).filter(File::isFile).map(ClassRoot::new);
    }
    if (!url.startsWith("file:")) {
      return Optional.empty();
    }
    File root = fileOf(url);
    for (String part : path.split("/", -1)) {
      root = part.isEmpty() ? root : root.getParentFile();
    }
    return Optional.of(new ClassRoot(root));
  }

  static String pathOf(String className) {
    return className.replace('.', '/') + SUFFIX;
  }

  public boolean isFolder() {
    return file.isDirectory();
  }

  /** The binary names of all its classes, in no order. */
  public List<String> classNames() {
    return classNames("", true);
  }

  List<String> classNames(String packageName, boolean deep) {
    String folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
    List<String> names = new ArrayList<>();
    if (isFolder()) {
      addFolder(folder, deep, names);
      return names;
    }
    try (ZipFile jar = new ZipFile(file)) {
      for (var entries = jar.entries(); entries.hasMoreElements(); ) {
        String path = entries.nextElement().getName();
        if (path.startsWith(folder) && (deep || path.indexOf('/', folder.length()) < 0)) {
          add(path, names);
        }
      }
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
    return names;
  }

  /** Hands over the bytes of each of these classes. */
  void read(Collection<String> names, BiConsumer<String, byte[]> action) {
    try (ZipFile jar = names.isEmpty() || isFolder() ? null : new ZipFile(file)) {
      for (String name : names) {
        String path = pathOf(name);
        try (InputStream in =
            jar == null
                ? new FileInputStream(new File(file, path))
                : jar.getInputStream(new ZipEntry(path))) {
          action.accept(name, in.readAllBytes());
        }
      }
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  private void addFolder(String folder, boolean deep, List<String> names) {
    String[] children = new File(file, folder).list();
    for (String child : children == null ? new String[0] : children) {
      if (child.endsWith(SUFFIX)) {
        add(folder + child, names);
      } else if (deep && child.indexOf('.') < 0) {
        addFolder(folder + child + "/", true, names);
      }
    }
  }

  private static void add(String path, List<String> names) {
    if (path.indexOf('.') == path.length() - SUFFIX.length()
        && path.endsWith(SUFFIX)
        && !path.startsWith("META-INF/")
        && !path.endsWith("-info.class")) {
      names.add(path.substring(0, path.length() - SUFFIX.length()).replace('/', '.'));
    }
  }

  private static File fileOf(String url) {
    try {
      return new File(new URI(url));
    } catch (URISyntaxException | IllegalArgumentException notEscaped) {
      return new File(url.substring("file:".length()));
    }
  }
}
