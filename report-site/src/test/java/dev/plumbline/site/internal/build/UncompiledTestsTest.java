package dev.plumbline.site.internal.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.io.AtomicFiles;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UncompiledTestsTest {
  private static final String IMPORT = "package a;\nimport dev.plumbline.harness.*;\n";

  @TempDir Path folder;

  @Test
  void a_source_with_a_spec_test_needs_a_class_file_in_any_language() {
    write("src/a/Done.java", IMPORT + "@SpecSection(\"1\") class Done {}");
    write("classes/a/Done.class", "");
    write("src/a/Cited.java", IMPORT + "class Cited { @Test @Requirement(\"1/a\") void m() {} }");
    write("src/Several.kt", IMPORT + "@SpecSection(\"2\")\nclass InKotlin");
    write("src/Moved.kt", IMPORT + "@SpecSection(\"3\") class Elsewhere");
    write("classes/a/Elsewhere.class", "");

    assertThat(uncompiled()).containsExactlyInAnyOrder("a.Cited", "a.InKotlin");
  }

  @Test
  void comments_strings_and_other_libraries_cite_nothing() {
    write(
        "src/a/Commented.java",
        IMPORT + "/* @SpecSection(\"1\") */ class Commented {} // @SpecSection(\"2\")");
    write(
        "src/a/Quoted.java",
        IMPORT + "class Quoted { char c = '\"'; String s = \"\\\" @SpecSection(1)\"; }");
    write(
        "src/a/Foreign.java",
        "package a;\nimport other.Requirement;\n@Requirement(\"1\") class Foreign {}");

    assertThat(uncompiled()).isEmpty();
  }

  @Test
  void an_annotation_that_the_manifest_names_counts() {
    write(
        "resources/spec.yaml",
        "format: 1\nspec: {id: s, title: S}\ncitations:\n  - {annotation: a.Proves, section: value}\nsections:\n  - {number: 1, title: One}\n");
    write("src/a/Own.java", "package a;\nclass Own { @Proves(\"1\") void m() {} }");

    assertThat(uncompiled()).containsExactly("a.Own");
  }

  private List<String> uncompiled() {
    return UncompiledTests.in(
        new BuildModule.Layout(
            List.of(folder.resolve("src")),
            List.of(folder.resolve("resources")),
            List.of(folder.resolve("classes")),
            List.of(),
            List.of()));
  }

  private void write(String path, String text) {
    AtomicFiles.write(folder.resolve(path), text);
  }
}
