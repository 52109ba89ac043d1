package dev.plumbline.harness.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectPackage;

import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.tools.ToolProvider;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.testkit.engine.EngineTestKit;

/** A user's project, compiled from source that stands in the test, in a class loader of its own. */
public final class Project {
  public static final String IMPORTS =
      """
      import static org.junit.jupiter.api.Assertions.*;
      import static org.junit.jupiter.api.Assumptions.*;
      import static org.junit.jupiter.api.DynamicTest.*;
      import dev.plumbline.harness.*;
      import java.util.*;
      import org.junit.jupiter.api.*;
      import org.junit.jupiter.params.*;
      import org.junit.jupiter.params.provider.*;
      """;

  private static final String HEADER =
      """
      format: 1
      spec: {id: %s, title: Demo, url: "https://example.org/demo"}
      sections:
      """;

  private final Path folder;
  private final Map<String, String> settings = new HashMap<>();
  private final List<String> sources = new ArrayList<>();
  private final List<String> hidden = new ArrayList<>();
  private URLClassLoader loader;

  public Project(Path folder) {
    this.folder = folder;
    setting("plumbline.results.dir", folder.resolve("results").toString());
  }

  /** Adds the package {@code demo} with a coverage class, and a manifest of these sections. */
  public Project spec(String sections) {
    return manifest("demo", sections).source("@SpecCoverage(\"demo.yaml\") class Coverage {}");
  }

  /** A spec of the one section 1. */
  public Project smallSpec() {
    return spec("- {number: 1, title: Names, anchor: names}");
  }

  public Project manifest(String id, String sections) {
    return resource(id + ".yaml", HEADER.formatted(id) + sections.indent(2));
  }

  /** Adds the member {@code citations} to the manifest of {@link #spec}. */
  public Project citations(String... rules) {
    try {
      String manifest = Files.readString(classes().resolve("demo.yaml"));
      return resource("demo.yaml", manifest + "citations: [" + String.join(", ", rules) + "]\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Project gaps(String causes) {
    resource("gaps.yaml", "format: 1\ntarget: {name: implementation}\ngaps:\n" + causes.indent(2));
    return setting("plumbline.gaps", "gaps.yaml");
  }

  public Project resource(String name, String text) {
    write(classes().resolve(name), text);
    return this;
  }

  public Project source(String classes) {
    return source("demo", classes);
  }

  /** The text starts on line 2 of its file. */
  public Project source(String packageName, String classes) {
    return publicSource(packageName, "Source" + sources.size(), classes);
  }

  /** A file that is named after the public class in it. */
  public Project publicSource(String packageName, String name, String classes) {
    Path file = folder.resolve("src/" + name + ".java");
    String start = packageName.isEmpty() ? "" : "package " + packageName + "; ";
    write(file, start + IMPORTS.replace('\n', ' ') + "\n" + classes);
    sources.add(file.toString());
    return this;
  }

  /** Makes the files of a library seem absent from the class path. */
  public Project hiding(String folder) {
    hidden.add(folder);
    return this;
  }

  public Project setting(String key, String value) {
    settings.put(key, value);
    return this;
  }

  public Map<String, String> settings() {
    return settings;
  }

  public Path classes() {
    return folder.resolve("classes");
  }

  public Path resultsFile(String name) {
    return folder.resolve("results").resolve(name);
  }

  public Results results() {
    return ResultsFile.read(resultsFile("implementation.json"));
  }

  public Run run() {
    return run(selectPackage("demo"));
  }

  public Run run(DiscoverySelector... selectors) {
    return run(kit -> kit.selectors(selectors));
  }

  public Run run(UnaryOperator<EngineTestKit.Builder> request) {
    return new Run(
        this,
        inside(
            () ->
                request
                    .apply(EngineTestKit.engine("plumbline").configurationParameters(settings))
                    .execute()));
  }

  /** Runs an action with the project's classes on the context class path. */
  public <T> T inside(Supplier<T> action) {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader());
    try {
      return action.get();
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  public Class<?> type(String name) {
    try {
      return loader().loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  /** The value of a static field. */
  public Object field(String className, String name) throws ReflectiveOperationException {
    var field = type(className).getDeclaredField(name);
    field.setAccessible(true);
    return field.get(null);
  }

  public Project compile() {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-d", classes().toString()));
    arguments.addAll(sources);
    var output = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, output, output, arguments.toArray(String[]::new));
    assertThat(status).as(output.toString(StandardCharsets.UTF_8)).isZero();
    return this;
  }

  private ClassLoader loader() {
    return loader != null ? loader : compile().loadFrom(classes()).loader;
  }

  /** Loads the classes anew, from a folder or jar. */
  public Project loadFrom(Path root) {
    try {
      loader =
          new URLClassLoader(new URL[] {root.toUri().toURL()}, getClass().getClassLoader()) {
            @Override
            public URL getResource(String name) {
              return hidden.stream().anyMatch(name::startsWith) ? null : super.getResource(name);
            }
          };
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
