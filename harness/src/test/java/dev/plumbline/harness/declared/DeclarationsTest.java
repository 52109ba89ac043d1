package dev.plumbline.harness.declared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.harness.support.Project;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeclarationsTest {
  @TempDir Path folder;

  private Project project;

  @BeforeEach
  void compile() {
    project =
        new Project(folder.resolve("a project"))
            .smallSpec()
            .source(
                """
                class Helper {}
                @SpecSection(value = "1", title = "Names") class A {
                  static { if (true) throw new IllegalStateException("must not be run"); }
                  @Test @Requirement({"own", "§2.1/other"}) void a(Helper helper) {}
                }
                """)
            .source("demo.below", "@SpecSection(\"2\") class B { @Test @Disabled void b() {} }")
            .compile();
  }

  @Test
  void aScanTellsSectionsTitlesCitationsAndRealTests() {
    List<DeclaredClass> classes = Declarations.scan(project.classes(), List.of()).classes();

    assertThat(classes)
        .map(c -> List.of(c.id(), c.section(), c.title(), c.hasRealTests()).toString())
        .containsExactly("[A, 1, Names, true]", "[B, 2, , false]");
    assertThat(classes.get(0).tests().get(0).citations()).containsExactly("1/own", "2.1/other");
  }

  @Test
  void aJarWithNoFolderEntriesIsRead() throws IOException {
    Path jar = folder.resolve("some tests.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(project.classes())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = project.classes().relativize(file).toString().replace('\\', '/');
        out.putNextEntry(new ZipEntry(name));
        Files.copy(file, out);
      }
    }
    project.loadFrom(jar);

    Declarations declarations =
        Declarations.of(project.type("demo.Coverage"), () -> CitationRules.NONE);

    assertThat(declarations.tests()).map(DeclaredTest::id).containsExactly("A#a", "B#b");
    assertThat(declarations.test("B#b[case]"))
        .map(DeclaredTest::className)
        .contains("demo.below.B");
    assertThat(Declarations.scan(jar, List.of()).classes()).hasSize(2);
  }

  @Test
  void aClassIsReadAlthoughItWouldNotLoad() throws IOException {
    Path main = Files.createDirectories(folder.resolve("main/demo"));
    Files.move(project.classes().resolve("demo/Helper.class"), main.resolve("Helper.class"));

    Path file = project.classes().resolve("demo/A.class");
    byte[] bytes = Files.readAllBytes(file);
    bytes[7] = 120; // A version of Java that is yet to come.
    Files.write(file, bytes);

    assertThat(Declarations.scan(project.classes(), List.of()).tests()).hasSize(2);

    Files.write(file, Arrays.copyOf(bytes, bytes.length - 20));
    assertThatThrownBy(() -> Declarations.scan(project.classes(), List.of()))
        .hasMessage("demo.A: its class file cannot be read: it is cut off. Compile it again.");
  }

  @Test
  void aRootThatIsMissingOrNoJarIsRefused() {
    assertThatThrownBy(() -> Declarations.scan(folder.resolve("absent"), List.of()))
        .hasMessageContaining("Compile the tests first");
    assertThatThrownBy(() -> Declarations.scan(project.classes().resolve("demo.yaml"), List.of()))
        .isInstanceOf(InputException.class);
  }

  @Test
  void eachAnnotationThatHasNoEffectIsNamed(@TempDir Path other) {
    Project idle =
        new Project(other)
            .source(
                """
                class Plain {
                  @Requirement("a") void cites() {}
                  @Test @SpecGap("Known") void fails() {}
                }
                """);

    assertThat(Declarations.ofClass(idle.type("demo.Plain")).warnings())
        .map(warning -> warning.replaceFirst(" has no effect, since ([^.]*).*", ": $1"))
        .containsExactly(
            "@Requirement on Plain#cites: no engine runs it",
            "@SpecGap on Plain#fails: the test cites nothing");
  }
}
