package dev.plumbline.harness.engine.spec;

import dev.plumbline.harness.SpecCoverage;
import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestFile;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.io.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A manifest with the tests declared for it. It never changes, and is read once for each JVM, since
 * Surefire discovers many times.
 */
public final class Specification {
  private static final ClassValue<Object> LOADED =
      new ClassValue<>() {
        @Override
        protected Object computeValue(Class<?> coverageClass) {
          try {
            return new Specification(coverageClass);
          } catch (InputException e) {
            return e;
          }
        }
      };

  private static final ClassValue<String> RESOURCES =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
          String manifest = Resources.locate(type, annotationOf(type).value());
          return manifest != null ? manifest : type.getName().replace('.', '/') + ".class";
        }
      };

  private static final ClassValue<ManifestResource> MANIFESTS =
      new ClassValue<>() {
        @Override
        protected ManifestResource computeValue(Class<?> coverageClass) {
          return new ManifestResource(coverageClass);
        }
      };

  /** Read once, by whichever thread asks first. */
  private static final class ManifestResource {
    private final Class<?> coverageClass;
    private @Nullable Manifest manifest;

    ManifestResource(Class<?> coverageClass) {
      this.coverageClass = coverageClass;
    }

    synchronized Manifest get() {
      if (manifest == null) {
        manifest = readManifest(coverageClass);
      }
      return manifest;
    }
  }

  private final Manifest manifest;
  private final Declarations declarations;
  private final Map<String, Section> sections = new HashMap<>();
  private final Map<String, SpecRequirement> requirements = new HashMap<>();
  private final Map<Boolean, CoverageCheck> checks = new ConcurrentHashMap<>();

  private Specification(Class<?> coverageClass) {
    manifest = manifestOf(coverageClass);
    declarations = Declarations.of(coverageClass);
    for (Section section : manifest.sections()) {
      sections.put(section.number().toString(), section);
      section.requirements().forEach(r -> requirements.put(section.number() + "/" + r.id(), r));
    }
  }

  /** Null if it cannot be read. That must not end discovery, which would stop unrelated tests. */
  public static @Nullable Specification find(Class<?> coverageClass) {
    return LOADED.get(coverageClass) instanceof Specification loaded ? loaded : null;
  }

  public static Specification require(Class<?> coverageClass) {
    Object loaded = LOADED.get(coverageClass);
    if (loaded instanceof InputException failure) {
      throw failure;
    }
    return (Specification) loaded;
  }

  /** The manifest alone, without a scan for the tests. */
  public static Manifest manifestOf(Class<?> coverageClass) {
    return MANIFESTS.get(coverageClass).get();
  }

  public static SpecCoverage annotationOf(Class<?> coverageClass) {
    return Objects.requireNonNull(coverageClass.getAnnotation(SpecCoverage.class));
  }

  /** The name of the manifest on the class path, or that of the class file if there is none. */
  public static String resourceOf(Class<?> coverageClass) {
    return RESOURCES.get(coverageClass);
  }

  private static Manifest readManifest(Class<?> coverageClass) {
    String name = annotationOf(coverageClass).value();
    byte[] bytes = Resources.read(coverageClass, name);
    if (bytes == null) {
      throw new InputException(
          name,
          "@SpecCoverage on " + coverageClass.getName() + " names no class path resource",
          "Put the manifest in src/test/resources, or correct the name");
    }
    return ManifestFile.read(bytes, name);
  }

  public String id() {
    return manifest.spec().id();
  }

  public Manifest manifest() {
    return manifest;
  }

  public Declarations declarations() {
    return declarations;
  }

  public CoverageCheck check(Settings settings) {
    return checks.computeIfAbsent(
        settings.emptyBodyCovers(), covers -> CoverageCheck.of(manifest, declarations, covers));
  }

  /** The strongest level that the test cites. */
  public Level levelOf(DeclaredTest test) {
    Level strongest = test.requirements().isEmpty() ? Level.MUST : Level.MAY;
    for (String id : test.requirements()) {
      SpecRequirement cited = requirements.get(id.contains("/") ? id : test.section() + "/" + id);
      Level level = cited == null ? Level.MUST : cited.level();
      strongest = level.compareTo(strongest) < 0 ? level : strongest;
    }
    return strongest;
  }

  /** Lines that point to what the test cites, or else to its section. */
  public String referencesOf(DeclaredTest test) {
    List<String> subjects =
        test.requirements().isEmpty() ? List.of(test.section()) : test.citations();
    return subjects.stream().map(this::reference).collect(Collectors.joining("\n"));
  }

  private String reference(String subject) {
    Section section = sections.get(subject.split("/", -1)[0]);
    if (section == null) {
      return "Spec: " + subject;
    }
    SpecRequirement requirement = requirements.get(subject);
    String link =
        (requirement == null ? manifest.link(section) : manifest.link(section, requirement))
            .orElse("");
    return ("Spec: " + subject + " (" + section.title() + ") " + link).strip();
  }
}
