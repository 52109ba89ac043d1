package dev.plumbline.harness.engine.spec;

import dev.plumbline.harness.SpecCoverage;
import dev.plumbline.harness.declared.CitationRules;
import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.editions.EditionList;
import dev.plumbline.harness.editions.EditionTests;
import dev.plumbline.harness.editions.Lineage;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestDocument;
import dev.plumbline.manifest.Origin;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The manifest of one edition, with the tests declared for it. It never changes, and is read once
 * for each JVM, since Surefire discovers many times.
 */
public final class Specification {
  /** For each edition its specification, or the exception that says why there is none. */
  private static final ClassValue<Map<String, Object>> LOADED =
      new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> coverageClass) {
          return new ConcurrentHashMap<>();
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

  private static final ClassValue<Lineage> LINEAGES =
      new ClassValue<>() {
        @Override
        protected Lineage computeValue(Class<?> type) {
          return new Lineage(EditionList.of(type), name -> readManifest(type, name));
        }
      };

  private static final ClassValue<Declarations> WRITTEN =
      new ClassValue<>() {
        @Override
        protected Declarations computeValue(Class<?> type) {
          Lineage lineage = lineageOf(type);
          return Declarations.of(
              type, () -> CitationRules.of(lineage.document(lineage.list().cited())));
        }
      };

  private final Manifest manifest;
  private final Origin origin;
  private final Declarations declarations;
  private final EditionTests edition;
  private final Map<String, Section> sections = new HashMap<>();
  private final Map<String, SpecRequirement> requirements = new HashMap<>();
  private final Map<Boolean, CoverageCheck> checks = new ConcurrentHashMap<>();

  private Specification(Class<?> coverageClass, String editionId) {
    Declarations written = WRITTEN.get(coverageClass);
    Lineage lineage = lineageOf(coverageClass);
    int place = lineage.list().placeOf(editionId);
    manifest = lineage.labelled(place);
    origin = lineage.document(place).origin();
    edition = new EditionTests(lineage, place, written);
    declarations = edition.declarations();
    for (Section section : manifest.sections()) {
      sections.put(section.number().toString(), section);
      section.requirements().forEach(r -> requirements.put(section.number() + "/" + r.id(), r));
    }
  }

  /** Null if it cannot be read. That must not end discovery, which would stop unrelated tests. */
  public static @Nullable Specification find(Class<?> coverageClass, Settings settings) {
    try {
      return require(coverageClass, settings);
    } catch (InputException reportedAtExecution) {
      return null;
    }
  }

  /** In the edition that the settings choose. */
  public static Specification require(Class<?> coverageClass, Settings settings) {
    return require(coverageClass, EditionChoice.of(coverageClass, settings).id());
  }

  /** In the edition with this id, or else in the default one. */
  public static Specification require(Class<?> coverageClass, String edition) {
    Object loaded =
        LOADED.get(coverageClass).computeIfAbsent(edition, id -> load(coverageClass, id));
    if (loaded instanceof InputException failure) {
      throw failure;
    }
    return (Specification) loaded;
  }

  private static Object load(Class<?> coverageClass, String edition) {
    try {
      return new Specification(coverageClass, edition);
    } catch (InputException e) {
      return e;
    }
  }

  /** The manifest of the default edition alone, without a scan for the tests. */
  public static Manifest manifestOf(Class<?> coverageClass) {
    Lineage lineage = lineageOf(coverageClass);
    return lineage.manifest(lineage.list().cited());
  }

  public static Lineage lineageOf(Class<?> coverageClass) {
    return LINEAGES.get(coverageClass);
  }

  public static SpecCoverage annotationOf(Class<?> coverageClass) {
    return Objects.requireNonNull(coverageClass.getAnnotation(SpecCoverage.class));
  }

  /** The name of the manifest on the class path, or that of the class file if there is none. */
  public static String resourceOf(Class<?> coverageClass) {
    return RESOURCES.get(coverageClass);
  }

  private static ManifestDocument readManifest(Class<?> coverageClass, String name) {
    byte[] bytes = Resources.read(coverageClass, name);
    if (bytes == null) {
      throw new InputException(
          name,
          "@SpecCoverage on " + coverageClass.getName() + " names no class path resource",
          "Put the manifest in src/test/resources, or correct the name");
    }
    return ManifestDocument.parse(TextFiles.decode(bytes, name), name);
  }

  public String id() {
    return manifest.spec().id();
  }

  public Manifest manifest() {
    return manifest;
  }

  public Origin origin() {
    return origin;
  }

  public Declarations declarations() {
    return declarations;
  }

  public EditionTests edition() {
    return edition;
  }

  public CoverageCheck check(Settings settings) {
    return checks.computeIfAbsent(
        settings.emptyBodyCovers(), covers -> CoverageCheck.of(manifest, edition, covers));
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
    String link = test.code().source().link();
    return subjects.stream().map(this::reference).collect(Collectors.joining("\n"))
        + (link.isEmpty() ? "" : "\nCase: " + link);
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
    return ("Spec: " + subject.replaceFirst("/$", "") + " (" + section.title() + ") " + link)
        .strip();
  }
}
