package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.SpecCoverage;
import dev.plumbline.harness.SpecSection;
import dev.plumbline.manifest.ManifestFile;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * The classes of a module that should give results. Without them, a module whose tests never ran
 * could not be told from one that has no spec. The classes are loaded, but none of their code runs.
 *
 * @param names the concrete classes with a section or a manifest
 * @param specIds by coverage class, for those among the module's own classes
 */
record SpecClasses(List<String> names, Map<String, String> specIds) {
  private static final Pattern ANNOTATED = Pattern.compile("(?m)^\\s*@Spec(Section|Coverage)\\(");

  static SpecClasses of(GatedModule module, boolean withDependencies) {
    TestClasses classes = new TestClasses(module);
    List<String> own = classes.own();
    List<String> candidates = new ArrayList<>(own);
    candidates.addAll(withDependencies ? classes.ofScannedDependencies() : List.of());
    SpecClasses found = new SpecClasses(new ArrayList<>(), new TreeMap<>());
    try (URLClassLoader loader =
        new URLClassLoader(urls(classes.classPath()), SpecClasses.class.getClassLoader())) {
      candidates.forEach(name -> found.consider(name, loader, classes.isOwn(name)));
    } catch (IOException e) {
      throw InputException.cannot("read", classes.folder(), e);
    }
    if (own.isEmpty() && module.runs.stream().anyMatch(run -> run.isOn("skip"))) {
      // The property maven.test.skip keeps the tests from being compiled, too.
      module.project.getTestCompileSourceRoots().forEach(root -> found.addSources(Path.of(root)));
    }
    return found;
  }

  private void consider(String name, ClassLoader loader, boolean isOwn) {
    try {
      Class<?> type = Class.forName(name, false, loader);
      if (Modifier.isAbstract(type.getModifiers())) {
        return;
      }
      Optional<SpecCoverage> coverage = inherited(type, SpecCoverage.class);
      if (coverage.isPresent() || inherited(type, SpecSection.class).isPresent()) {
        names.add(name);
      }
      if (coverage.isPresent() && isOwn) {
        specId(type, coverage.get().value()).ifPresent(id -> specIds.put(name, id));
      }
    } catch (ClassNotFoundException | LinkageError | SecurityException e) {
      // Such as a class for a newer Java than Maven's. Its results are judged all the same.
    }
  }

  private static <A extends Annotation> Optional<A> inherited(Class<?> type, Class<A> annotation) {
    return AnnotationSupport.findAnnotation(type, annotation)
        .or(() -> Optional.ofNullable(type.getSuperclass()).flatMap(s -> inherited(s, annotation)));
  }

  private static Optional<String> specId(Class<?> type, String resource) {
    for (String name : List.of(resource, "/" + resource)) {
      try (InputStream in = type.getResourceAsStream(name)) {
        if (in != null) {
          return Optional.of(ManifestFile.read(in.readAllBytes(), resource).spec().id());
        }
      } catch (IOException | InputException e) {
        // The engine says what is wrong with it, and writes no results.
        return Optional.of(resource);
      }
    }
    return Optional.empty();
  }

  private void addSources(Path root) {
    if (!Files.isDirectory(root)) {
      return;
    }
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        if (ANNOTATED.matcher(Files.readString(file, StandardCharsets.ISO_8859_1)).find()) {
          String path = root.relativize(file).toString();
          names.add(path.replaceFirst("\\.\\w+$", "").replaceAll("[/\\\\]", "."));
        }
      }
    } catch (IOException e) {
      throw InputException.cannot("read", root, e);
    }
  }

  private static URL[] urls(List<Path> classPath) throws MalformedURLException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    return urls.toArray(URL[]::new);
  }
}
