package dev.plumbline.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectPackage;

import dev.plumbline.harness.support.Project;
import dev.plumbline.harness.support.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A test kit of abstract classes in the package {@code kit}, and its implementers. */
class KitsTest {
  @TempDir Path folder;

  private Project project;

  @BeforeEach
  void writeKit() {
    project =
        new Project(folder)
            .manifest("demo", "- {number: 1, title: Names}\n- {number: 2, title: Values}")
            .publicSource(
                "kit", "KitTests", "@SpecCoverage(\"demo.yaml\") public class KitTests {}")
            .publicSource(
                "kit",
                "Names",
                "@SpecSection(\"1\") public abstract class Names { @Test public void a() {} }")
            .publicSource(
                "kit",
                "Values",
                "@SpecSection(\"2\") public interface Values { @Test default void b() {} }")
            .source("acme", "class NamesTests extends kit.Names {}");
  }

  @Test
  void aForgottenClassFailsTheInheritedCheck() {
    Run run =
        project.source("acme", "class Check extends kit.KitTests {}").run(selectPackage("acme"));

    assertThat(run.failures()).singleElement().asString().contains("2 (Values) has no test");
  }

  @Test
  void theKitsOwnCheckCountsTheImplementersClasses() {
    project.source("acme", "class ValuesTests implements kit.Values {}");

    Run run = project.run(selectPackage("kit"), selectPackage("acme"));

    assertThat(run.failures()).isEmpty();
    assertThat(run.outcomes()).containsExactly("NamesTests#a passed", "ValuesTests#b passed");
  }

  @Test
  void theImplementersCheckReplacesTheKits() {
    project.source(
        "acme", "class ValuesTests implements kit.Values {} class Check extends kit.KitTests {}");

    Run run = project.run(selectPackage("kit"), selectPackage("acme"));

    assertThat(run.failures()).isEmpty();
    assertThat(run.startedTests()).containsExactlyInAnyOrder("a()", "b()", "coverage check");
  }

  @Test
  void theKitsCoverageClassMayBeAbstractAndItsTestsProtected(@TempDir Path other) {
    Run run =
        new Project(other)
            .manifest("demo", "- {number: 1, title: Names}")
            .publicSource("kit", "Kit", "@SpecCoverage(\"demo.yaml\") public abstract class Kit {}")
            .publicSource(
                "kit",
                "Names",
                "@SpecSection(\"1\") public abstract class Names { @Test protected void a() {} }")
            .source("acme", "class NamesTests extends kit.Names {} class Check extends kit.Kit {}")
            .run(selectPackage("acme"));

    assertThat(run.failures()).isEmpty();
    assertThat(run.startedTests()).containsExactlyInAnyOrder("a()", "coverage check");
  }

  @Test
  void anOverrideThatIsNoTestCoversNothing() {
    project.source(
        "acme",
        """
        class ValuesTests implements kit.Values { @Override public void b() {} }
        class Check extends kit.KitTests {}
        """);

    assertThat(project.run(selectPackage("acme")).failures())
        .singleElement()
        .asString()
        .contains("2 (Values) has no test");
  }
}
