package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.declared.classfile.ClassFile;
import dev.plumbline.harness.declared.classfile.ClassPath;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.descriptor.PlumblineEngineDescriptor;
import dev.plumbline.harness.engine.jupiter.JupiterEngine;
import dev.plumbline.harness.results.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Recognises failures that come from section classes running under our engine, and names the cure.
 * Jupiter then runs twice, and its nodes have another engine's ids.
 */
final class Clashes {
  private static final String CURE =
      " Set "
          + Settings.ENGINE
          + "=jupiter, which leaves section classes with Jupiter's own engine.";

  private final TestPlan plan;

  Clashes(TestPlan plan) {
    this.plan = plan;
  }

  /** A container that looks a test up by Jupiter's id does not find it, and runs no body. */
  static Verdict ofMirroredTest(Verdict verdict) {
    return verdict.outcome() == Outcome.FAILED
            && verdict.message().contains("No test method found")
            && isFromArquillian(verdict.thrown())
        ? Verdict.error("Arquillian does not find a test that Plumbline's engine runs." + CURE)
        : verdict;
  }

  /** Why a test may have failed, if its class shares a stateful extension with the other engine. */
  Optional<String> explain(TestIdentifier failed) {
    TestIdentifier type = failed;
    TestIdentifier engine = plan.getParent(type).orElse(null);
    while (engine != null && !CitedTree.isEngine(engine)) {
      type = engine;
      engine = plan.getParent(type).orElse(null);
    }
    String other =
        engine == null
            ? ""
            : CitedTree.isEngine(engine, JupiterEngine.ID)
                ? PlumblineEngineDescriptor.ENGINE_ID
                : CitedTree.isEngine(engine, PlumblineEngineDescriptor.ENGINE_ID)
                    ? JupiterEngine.ID
                    : "";
    return rootStoreUsers(type).stream()
        .filter(
            extension ->
                plan.getRoots().stream()
                    .filter(root -> CitedTree.isEngine(root, other))
                    .flatMap(root -> plan.getChildren(root).stream())
                    .anyMatch(sibling -> extensionsOf(sibling).contains(extension)))
        .findFirst()
        .map(
            extension ->
                "The extension %s serves section classes and other tests, and keeps something in Jupiter's root store. That store is closed between the two, which may be why tests fail.%s"
                    .formatted(extension, CURE));
  }

  private static List<String> rootStoreUsers(TestIdentifier testClass) {
    return fileOf(testClass).stream()
        .flatMap(
            type ->
                extensionsOf(testClass).stream()
                    .filter(name -> type.classPath().mentions(name, "getRoot"))
                    .filter(name -> type.classPath().mentions(name, "getStore")))
        .toList();
  }

  private static List<String> extensionsOf(TestIdentifier testClass) {
    return fileOf(testClass).stream()
        .flatMap(type -> type.annotations().all().stream())
        .filter(annotation -> annotation.type().equals(ExtendWith.class.getName()))
        .flatMap(annotation -> annotation.texts("value").stream())
        .toList();
  }

  private static Optional<ClassFile> fileOf(TestIdentifier node) {
    return node.getSource().orElse(null) instanceof ClassSource source
        ? ClassPath.fileOf(source.getJavaClass())
        : Optional.empty();
  }

  private static boolean isFromArquillian(@Nullable Throwable thrown) {
    return thrown != null
        && Arrays.stream(thrown.getStackTrace())
            .anyMatch(frame -> frame.getClassName().startsWith("org.jboss.arquillian."));
  }
}
