package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.engine.config.Build;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.discovery.Discovery;
import dev.plumbline.harness.engine.recording.FilePublisher;
import dev.plumbline.harness.engine.recording.ResultsPublisher;
import dev.plumbline.harness.results.Excuse;
import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.io.InputException;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The specs of one run of a launcher. If other engines run spec tests too, the listener owns it and
 * our engine joins in, so that a target starts once and a spec has one judge and one recorder.
 */
final class Execution {
  /** Outer packages come first, so that a spec keeps its file name when one below it joins. */
  static final Comparator<Class<?>> ORDER =
      Comparator.<Class<?>, String>comparing(Class::getPackageName).thenComparing(Class::getName);

  private static final ThreadLocal<@Nullable Execution> OFFERED = new ThreadLocal<>();

  private final Settings settings;
  private final ResultsPublisher publisher;
  private final boolean writesFiles;
  private final Excuse excuse;
  private final Set<String> filtered = new HashSet<>();
  private final Map<Class<?>, SpecExecution> specs = new LinkedHashMap<>();
  private final Map<Class<?>, String> refusals = new LinkedHashMap<>();

  /**
   * Starts nothing yet.
   *
   * @param receiver null to write results files
   * @param selectedClasses how many classes the launcher named. With several forks, Surefire makes
   *     an execution of each class.
   */
  Execution(
      Settings settings, Build build, int selectedClasses, @Nullable Consumer<Results> receiver) {
    this.settings = settings;
    this.excuse = build.excuse();
    this.writesFiles = receiver == null;
    this.publisher =
        receiver == null
            ? new FilePublisher(
                settings,
                build,
                build.isSurefire() && selectedClasses <= 1,
                Discovery.last().isBroad())
            : ResultsPublisher.to(receiver);
  }

  /** Called by the listener when our engine tells the launcher that it has started. */
  static void offer(@Nullable Execution execution) {
    OFFERED.set(execution);
  }

  /** What the listener has just offered, unless a suite has given the engine other settings. */
  static Optional<Execution> join(Settings settings, boolean writesFiles) {
    Optional<Execution> offered = Optional.ofNullable(OFFERED.get());
    OFFERED.remove();
    return offered.filter(
        one -> one.writesFiles == writesFiles && one.settings.agreeWith(settings));
  }

  /** Starts the spec's target, if that has not been done. Null if its input is bad. */
  synchronized @Nullable SpecExecution start(Class<?> coverageClass) {
    if (!specs.containsKey(coverageClass) && !refusals.containsKey(coverageClass)) {
      try {
        specs.put(coverageClass, SpecExecution.start(coverageClass, settings, publisher));
      } catch (InputException e) {
        refusals.put(coverageClass, String.valueOf(e.getMessage()));
      }
    }
    return specs.get(coverageClass);
  }

  /** Those that have been started or refused. */
  synchronized List<Class<?>> coverageClasses() {
    return Stream.concat(specs.keySet().stream(), refusals.keySet().stream()).toList();
  }

  synchronized String whyRefused(Class<?> coverageClass) {
    return refusals.getOrDefault(coverageClass, "");
  }

  /** Notes tests that were discovered, and that a filter of the launcher then dropped. */
  synchronized void wereFiltered(Collection<DeclaredTest> tests) {
    tests.forEach(test -> filtered.add(keyOf(test)));
  }

  private static String keyOf(DeclaredTest test) {
    return test.className() + " " + test.id();
  }

  void tell(String text) {
    publisher.tell(text);
  }

  /** Or else the results would look like those of a run that went well. */
  synchronized void breakOff(String reason) {
    specs.values().forEach(spec -> spec.breakOff(reason));
  }

  synchronized void recordHiddenFailure(String name) {
    specs.values().forEach(spec -> spec.recordHiddenFailure(name));
  }

  /** Stops each target and publishes its results. */
  synchronized void finish() {
    finish(specs.values().iterator());
  }

  private void finish(Iterator<SpecExecution> rest) {
    if (rest.hasNext()) {
      try {
        rest.next()
            .finish(test -> Optional.of(excuse).filter(any -> filtered.contains(keyOf(test))));
      } finally {
        finish(rest);
      }
    }
  }
}
