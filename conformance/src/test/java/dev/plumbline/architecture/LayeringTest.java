package dev.plumbline.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaParameterizedType;
import com.tngtech.archunit.core.domain.JavaType;
import dev.plumbline.conformance.endpoint.Endpoint;
import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.conformance.session.TargetSession;
import dev.plumbline.conformance.target.GraphQlTarget;
import dev.plumbline.harness.TargetProvider;
import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.gate.GateOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayeringTest {
  private static final String CONFORMANCE = "dev.plumbline.conformance";

  @Test
  void the_modules_depend_one_way() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("manifest")
        .definedBy("dev.plumbline.manifest..")
        .layer("harness")
        .definedBy("dev.plumbline.harness..")
        .layer("site")
        .definedBy("dev.plumbline.site..")
        .layer("conformance")
        .definedBy(CONFORMANCE + "..")
        .whereLayer("manifest")
        .mayNotAccessAnyLayer()
        .whereLayer("harness")
        .mayOnlyAccessLayers("manifest")
        .whereLayer("site")
        .mayOnlyAccessLayers("manifest", "harness")
        .check(Product.CLASSES);
  }

  @Test
  void packages_form_no_cycle() {
    slices().matching("dev.plumbline.(**)").should().beFreeOfCycles().check(Product.CLASSES);
  }

  @Test
  void what_a_users_tests_load_needs_no_library_of_the_tools() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.plumbline.manifest",
            "dev.plumbline.manifest.io",
            "dev.plumbline.harness",
            "dev.plumbline.harness.engine..",
            "dev.plumbline.harness.gaps",
            "dev.plumbline.harness.gate",
            "dev.plumbline.harness.results")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "org.jsoup..", "org.commonmark..", "org.asciidoctor..")
        .check(Product.CLASSES);
  }

  @Test
  void only_the_command_line_has_commands_and_only_the_site_module_a_terminal() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.plumbline.site.cli", CONFORMANCE + ".cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(Product.CLASSES);
    noClasses()
        .that()
        .resideInAnyPackage("dev.plumbline.manifest..", "dev.plumbline.harness..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(java.io.Console.class)
        .check(Product.CLASSES);
  }

  @Test
  void the_fronts_stand_on_the_operations_and_know_nothing_of_each_other() {
    String internal = "dev.plumbline.site.internal.";
    layeredArchitecture()
        .consideringOnlyDependenciesInAnyPackage("dev.plumbline.site..")
        .layer("command line")
        .definedBy("dev.plumbline.site.cli", CONFORMANCE + ".cli..")
        .layer("Maven")
        .definedBy(internal + "maven")
        .layer("Gradle")
        .definedBy(internal + "gradle")
        .layer("builds")
        .definedBy(internal + "build")
        .layer("operations")
        .definedBy(internal + "operation..")
        .whereLayer("command line")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("Maven")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("Gradle")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("builds")
        .mayOnlyBeAccessedByLayers("Maven", "Gradle")
        .whereLayer("operations")
        .mayOnlyBeAccessedByLayers("command line", "Maven", "Gradle", "builds")
        .check(Product.CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage(internal + "maven")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.maven..", "org.gradle..")
        .check(Product.CLASSES);
  }

  @Test
  void no_front_applies_the_gate_or_renders_by_itself() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.plumbline.site.cli",
            "dev.plumbline.site.internal.maven",
            "dev.plumbline.site.internal.gradle")
        .should()
        .callMethod(Gate.class, "apply", List.class, GateOptions.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "dev.plumbline.site.internal.view..",
            "dev.plumbline.site.internal.render",
            "dev.plumbline.site.internal.testcode..")
        .check(Product.CLASSES);
  }

  @Test
  void only_an_adapter_uses_an_implementation_of_graphql() {
    noClasses()
        .that()
        .resideOutsideOfPackage(CONFORMANCE + ".adapter..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("graphql..", "com.apollographql..")
        .check(Product.CLASSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"manifest", "harness", "report-site"})
  void a_neutral_module_never_names_graphql(String module) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main"))) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .filteredOn(LayeringTest::namesGraphQl)
          .isEmpty();
    }
  }

  @Test
  void no_static_field_holds_the_target_of_a_run() {
    assertThat(
            Product.CLASSES.stream()
                // It also serves helpers that are called outside any run.
                .filter(type -> !type.getName().startsWith(CurrentTarget.class.getName()))
                .flatMap(type -> type.getFields().stream())
                .filter(field -> field.getModifiers().contains(JavaModifier.STATIC))
                .filter(LayeringTest::leadsToTarget)
                .map(JavaField::getFullName))
        .isEmpty();
  }

  private static boolean leadsToTarget(JavaField field) {
    JavaType held = field.getType();
    // A map that is keyed by target remembers answers. Its caller must have the target already.
    if (field.getRawType().isAssignableTo(Map.class) && held instanceof JavaParameterizedType map) {
      held = map.getActualTypeArguments().get(1);
    }
    return held.getAllInvolvedRawTypes().stream()
        .anyMatch(
            assignableTo(GraphQlTarget.class)
                .or(assignableTo(TargetSession.class))
                .or(assignableTo(Endpoint.class))
                .or(assignableTo(TargetProvider.class)));
  }

  private static boolean namesGraphQl(Path file) {
    try {
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      return text.toLowerCase(Locale.ROOT).contains("graphql");
    } catch (IOException e) {
      throw new AssertionError(file.toString(), e);
    }
  }
}
