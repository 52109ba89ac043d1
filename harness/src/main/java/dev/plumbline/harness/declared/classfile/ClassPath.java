package dev.plumbline.harness.declared.classfile;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The class files that a loader sees. Each is read once, and any thread may ask for it. */
public final class ClassPath {
  private static final Map<ClassLoader, ClassPath> BY_LOADER = new WeakHashMap<>();

  /** Weak, or else the map above would keep it. */
  private final WeakReference<ClassLoader> loader;

  private final Map<String, Optional<ClassFile>> classes = new ConcurrentHashMap<>();
  private final Map<String, ClassRoot> rootsOfClasses = new ConcurrentHashMap<>();
  private final Map<String, List<AnnotationInfo>> meta = new ConcurrentHashMap<>();
  private final Map<List<Object>, List<ClassFile>> listings = new ConcurrentHashMap<>();

  private ClassPath(ClassLoader loader) {
    this.loader = new WeakReference<>(loader);
  }

  public static synchronized ClassPath of(ClassLoader loader) {
    return BY_LOADER.computeIfAbsent(loader, ClassPath::new);
  }

  /**
   * Lets an action look at folders and jars, behind which stand Plumbline and JUnit. Afterwards
   * only what it has read is known.
   */
  public static <T> T within(List<Path> entries, Function<ClassPath, T> action) {
    try {
      List<URL> urls = new ArrayList<>();
      for (Path entry : entries) {
        urls.add(entry.toUri().toURL());
      }
      try (URLClassLoader resources =
          new URLClassLoader(urls.toArray(URL[]::new), ClassPath.class.getClassLoader()) {
            // Or else closing it would also close jars of its parent, which others may be reading.
            @Override
            public @Nullable InputStream getResourceAsStream(String name) {
              InputStream above = getParent().getResourceAsStream(name);
              return above != null ? above : super.getResourceAsStream(name);
            }
          }) {
        return action.apply(new ClassPath(resources));
      }
    } catch (IOException e) {
      throw InputException.cannot("read", entries, e);
    }
  }

  /** The class file of a loaded class. Empty if there is none, as for a generated class. */
  public static Optional<ClassFile> fileOf(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null ? Optional.empty() : of(loader).find(type.getName());
  }

  /** Empty for a class of the JDK, which holds no tests. */
  public Optional<ClassFile> find(String name) {
    if (name.isEmpty() || name.startsWith("java.")) {
      return Optional.empty();
    }
    Optional<ClassFile> known = classes.get(name);
    return known != null ? known : remember(name, resource(ClassRoot.pathOf(name)));
  }

  /** Null if there is none with this path, which has no slash in front. */
  public byte @Nullable [] resource(String path) {
    ClassLoader resources = loader.get();
    try (InputStream in = resources == null ? null : resources.getResourceAsStream(path)) {
      return in == null ? null : in.readNBytes(TextFiles.MAX_BYTES + 1);
    } catch (IOException e) {
      throw InputException.cannot("read", path, e);
    }
  }

  /** Whether a class file holds this text, as it does the name of each method that it calls. */
  public boolean mentions(String className, String text) {
    byte[] bytes = resource(ClassRoot.pathOf(className));
    return bytes != null && new String(bytes, StandardCharsets.ISO_8859_1).contains(text);
  }

  public Optional<ClassRoot> rootOf(ClassFile type) {
    String path = ClassRoot.pathOf(type.name());
    return Optional.ofNullable(rootsOfClasses.get(type.name()))
        .or(() -> rootsWith(path).stream().findFirst());
  }

  public List<ClassRoot> folders() {
    return rootsWith("").stream().filter(ClassRoot::isFolder).toList();
  }

  /** Those that have a manifest, as the jars of Maven and Gradle do. */
  public List<ClassRoot> jars() {
    return rootsWith("META-INF/MANIFEST.MF").stream().filter(root -> !root.isFolder()).toList();
  }

  /**
   * The classes of a package, in the order of their names.
   *
   * @param beside a class whose root is searched too, since a jar need not list its folders
   */
  public List<ClassFile> inPackage(String name, boolean deep, ClassFile beside) {
    Optional<ClassRoot> own = rootOf(beside);
    return listings.computeIfAbsent(
        List.of(name, deep, own),
        key -> {
          Set<ClassRoot> roots =
              new LinkedHashSet<>(rootsWith(name.isEmpty() ? "" : name.replace('.', '/') + "/"));
          own.ifPresent(roots::add);
          Set<String> names = new TreeSet<>();
          roots.forEach(root -> names.addAll(read(root, root.classNames(name, deep))));
          return found(names);
        });
  }

  /** All classes of a folder or jar, in the order of their names. */
  public List<ClassFile> in(ClassRoot root) {
    return listings.computeIfAbsent(List.of(root), key -> in(root, root.classNames()));
  }

  /** The classes of a package that have an annotation, or extend one that has it. */
  public List<ClassFile> annotatedInPackage(Class<?> annotation, String name, ClassFile beside) {
    List<ClassFile> all = inPackage(name, false, beside);
    return listings.computeIfAbsent(
        List.of(annotation.getName(), name, rootOf(beside)), key -> annotated(annotation, all));
  }

  /** The classes of a folder or jar that have an annotation, or extend one that has it. */
  public List<ClassFile> annotatedIn(Class<?> annotation, ClassRoot root) {
    List<ClassFile> all = in(root);
    return listings.computeIfAbsent(
        List.of(annotation.getName(), root), key -> annotated(annotation, all));
  }

  private static List<ClassFile> annotated(Class<?> annotation, List<ClassFile> classes) {
    return classes.stream()
        .filter(type -> type.hierarchy().stream().anyMatch(one -> one.declares(annotation)))
        .toList();
  }

  /** Some of the classes of a folder or jar. */
  public List<ClassFile> in(ClassRoot root, Collection<String> names) {
    return found(new TreeSet<>(read(root, names)));
  }

  /** The annotations on an annotation's type, and on theirs. */
  List<AnnotationInfo> metaAnnotations(String type) {
    List<AnnotationInfo> all = meta.get(type);
    if (all == null) {
      all = new ArrayList<>();
      addMeta(type, all, new HashSet<>());
      meta.put(type, all);
    }
    return all;
  }

  private void addMeta(String type, List<AnnotationInfo> all, Set<String> seen) {
    List<AnnotationInfo> written = new ArrayList<>();
    if (seen.add(type)) {
      find(type).ifPresent(found -> Annotations.addUnwrapped(found.written, written));
    }
    // These say nothing of tests, and would be searched for each of thousands of methods.
    written.removeIf(a -> a.type().startsWith("java.") || a.type().startsWith("org.apiguardian."));
    all.addAll(written);
    written.forEach(annotation -> addMeta(annotation.type(), all, seen));
  }

  private Collection<String> read(ClassRoot root, Collection<String> names) {
    names.forEach(name -> rootsOfClasses.putIfAbsent(name, root));
    root.read(names.stream().filter(name -> !classes.containsKey(name)).toList(), this::remember);
    return names;
  }

  private List<ClassFile> found(Collection<String> names) {
    return names.stream().flatMap(name -> find(name).stream()).toList();
  }

  private Optional<ClassFile> remember(String name, byte @Nullable [] bytes) {
    Optional<ClassFile> type = bytes == null ? Optional.empty() : parse(name, bytes);
    return Objects.requireNonNullElse(classes.putIfAbsent(name, type), type);
  }

  /** Tests keep misplaced and broken class files as their input. */
  private Optional<ClassFile> parse(String name, byte[] bytes) {
    try {
      return Optional.of(ClassFileReader.read(bytes, this)).filter(t -> t.name().equals(name));
    } catch (IOException e) {
      if (new String(bytes, StandardCharsets.ISO_8859_1).contains("Ldev/plumbline/harness/")) {
        throw new InputException(
            name, "its class file cannot be read: " + e.getMessage(), "Compile it again");
      }
      return Optional.empty();
    }
  }

  private List<ClassRoot> rootsWith(String path) {
    ClassLoader resources = loader.get();
    try {
      return (resources == null ? List.<URL>of() : Collections.list(resources.getResources(path)))
          .stream().flatMap(url -> ClassRoot.of(url, path).stream()).distinct().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
