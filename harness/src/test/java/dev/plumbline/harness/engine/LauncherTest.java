package dev.plumbline.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectPackage;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.harness.support.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.Filter;
import org.junit.platform.engine.support.store.Namespace;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

class LauncherTest {
  @TempDir Path folder;

  private Project project;
  private LauncherConfig config = LauncherConfig.builder().build();

  @BeforeEach
  void writeProject() {
    project =
        new Project(folder)
            .smallSpec()
            .source(
                """
                @SpecSection("1") class T {
                  @Test void a() {}
                  @ParameterizedTest(name = "b{0}") @ValueSource(ints = 1) void b(int i) {}
                }
                class Plain {
                  @Test void c() {}
                  @Nested @SpecSection("1") class In { @Test void d() {} }
                }
                """);
  }

  /** Each test that started, after the engine that ran it. */
  private List<String> launch(DiscoverySelector selector, Filter<?>... filters) {
    List<String> started = new ArrayList<>();
    TestExecutionListener listener =
        new TestExecutionListener() {
          @Override
          public void executionStarted(TestIdentifier test) {
            if (test.isTest()) {
              String engine = test.getUniqueId().replaceAll(".*\\[engine:([^]]*)].*", "$1");
              started.add(engine + " " + test.getDisplayName());
            }
          }
        };
    return project.inside(
        () -> {
          var request =
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(selector)
                  .filters(filters)
                  .configurationParameters(project.settings());
          LauncherFactory.create(config).execute(request.build(), listener);
          return started;
        });
  }

  @Test
  void eachTestRunsOnceAndOthersStayWithJupiter() {
    assertThat(launch(selectPackage("demo")))
        .containsExactlyInAnyOrder(
            "plumbline a()",
            "plumbline b1",
            "plumbline d()",
            "plumbline coverage check",
            "junit-jupiter c()");
  }

  @Test
  void aParameterizedClassIsFilteredByOurTagsAndItsOwn() throws Exception {
    project.source(
        """
        @SpecSection("1") @ParameterizedClass @ValueSource(ints = 1)
        class Counted {
          static int strays;
          @Parameter int n;
          @Test @Tag("own") void e() {}
          @Test void f() { Counted.strays++; }
          @Nested class In { @RepeatedTest(1) void g() { Counted.strays++; } }
        }
        """);

    assertThat(launch(selectClass("demo.Counted"), TagFilter.includeTags("1 & own")))
        .containsExactly("plumbline e()");
    assertThat(project.field("demo.Counted", "strays")).isEqualTo(0);
    assertThat(project.results().run().notRun())
        .map(test -> test.id())
        .contains("Counted#f", "Counted.In#g");
    assertThat(launch(selectClass("demo.T"), TagFilter.excludeTags("1"))).isEmpty();
  }

  @Test
  void withOurFilterTurnedOffTheEngineStillRunsEachTest() {
    config = LauncherConfig.builder().enablePostDiscoveryFilterAutoRegistration(false).build();

    assertThat(launch(selectClass("demo.T"))).contains("plumbline a()", "plumbline b1");
  }

  @Test
  void whereTheEngineIsExcludedJupiterStillRunsTheTests() {
    launch(selectPackage("demo"));

    assertThat(launch(selectClass("demo.T"), EngineFilter.excludeEngines("plumbline")))
        .containsExactlyInAnyOrder("junit-jupiter a()", "junit-jupiter b1");
  }

  @Test
  void aUniqueIdOfJupitersStillRunsItsTest() {
    assertThat(launch(selectUniqueId("[engine:junit-jupiter]/[class:demo.T]/[method:a()]")))
        .containsExactly("junit-jupiter a()");
  }

  @Test
  void insideASuiteEachTestRunsOnce() {
    project.source(
        "all",
        """
        @org.junit.platform.suite.api.Suite @org.junit.platform.suite.api.SelectPackages("demo")
        @org.junit.platform.suite.api.IncludeClassNamePatterns(".*")
        class Everything {}
        """);

    assertThat(launch(selectClass("all.Everything")))
        .containsExactlyInAnyOrderElementsOf(
            List.of(
                "plumbline a()",
                "plumbline b1",
                "plumbline d()",
                "plumbline coverage check",
                "junit-jupiter c()"));
    assertThat(project.results().run().isFiltered()).isFalse();
  }

  @Test
  void aLauncherThatATestStartsIsARunOfItsOwn() {
    launch(selectClass("demo.T"));
    launch(selectClass("demo.Plain"));

    assertThat(project.results().tests()).map(TestResult::id).containsExactly("Plain.In#d");
  }

  @Test
  void aSectionClassSeesWhatTheSessionHasStored() {
    project.source(
        """
        @SpecSection("1") class Stored {
          @org.junit.jupiter.api.extension.RegisterExtension
          org.junit.jupiter.api.extension.BeforeEachCallback reader = context -> assertEquals(
              "there",
              context.getStore(org.junit.jupiter.api.extension.ExtensionContext.Namespace.GLOBAL)
                  .get("key"));
          @Test void a() {}
        }
        """);
    LauncherSessionListener storer =
        new LauncherSessionListener() {
          @Override
          public void launcherSessionOpened(LauncherSession session) {
            session.getStore().put(Namespace.GLOBAL, "key", "there");
          }
        };
    config = LauncherConfig.builder().addLauncherSessionListeners(storer).build();

    launch(selectClass("demo.Stored"));

    assertThat(project.results().tests()).map(TestResult::outcome).containsExactly(Outcome.PASSED);
  }
}
