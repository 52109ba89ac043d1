package dev.plumbline.harness.engine;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.internal.RunningTest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;

/** A class, method or case while it runs. */
final class Step {
  /**
   * The labels of cases that repeat a sibling's name. Alone in a rerun, such a case could not tell
   * which of them it is.
   */
  private static final Map<UniqueId, String> REPEATED_LABELS = new ConcurrentHashMap<>();

  final TestDescriptor node;
  final Judge judge;

  /** Those that were discovered, not those registered while running. */
  final List<Step> children = new ArrayList<>(0);

  /** At or below a discovered leaf: the methods that may run here, and what they have yielded. */
  final List<DeclaredTest> tests;

  final @Nullable Harvest harvest;

  /** Whether this is a method or lies below one, which is then the only one in {@link #tests}. */
  final boolean inMethod;

  /** The bracketed part of the id. */
  final String cases;

  private final String caseNames;
  private final String methodName;
  private @Nullable CaseLabels labels;

  private @Nullable RunningTest running;
  volatile boolean started;
  volatile boolean ended;

  Step(MirrorNode node, Judge judge) {
    this.node = node;
    this.judge = judge;
    this.tests = node.tests;
    this.harvest = tests.isEmpty() ? null : new Harvest(node.partial);
    this.inMethod = node.getSource().orElse(null) instanceof MethodSource;
    this.cases = "";
    this.caseNames = "";
    this.methodName = node.getDisplayName();
  }

  /** Below a parameterized class, methods and nested classes are registered as cases are. */
  Step(CaseNode node, Step parent) {
    this.node = node;
    this.judge = parent.judge;
    this.harvest = parent.harvest;
    TestSource source = node.getSource().orElse(null);
    boolean isCase = parent.inMethod || parent.node.getSource().equals(node.getSource());
    this.inMethod = parent.inMethod || source instanceof MethodSource;
    this.tests = isCase ? parent.tests : testsOf(source, parent);
    String name = CaseLabels.withoutIdentities(node.getDisplayName());
    this.cases = isCase ? parent.cases + "[" + parent.labelFor(node) + "]" : parent.cases;
    this.caseNames =
        isCase ? parent.caseNames + " " + CaseLabels.withoutIndex(name) : parent.caseNames;
    this.methodName = isCase ? parent.methodName : name;
  }

  private static List<DeclaredTest> testsOf(@Nullable TestSource source, Step parent) {
    List<Class<?>> path = SpecClass.pathTo(parent.node);
    return parent.tests.stream()
        .filter(
            test ->
                source instanceof MethodSource method
                    ? test.method().equals(method.getJavaMethod()) && test.classes().equals(path)
                    : source instanceof ClassSource type
                        && test.classes().contains(type.getJavaClass()))
        .toList();
  }

  private synchronized String labelFor(CaseNode child) {
    if (labels == null) {
      labels = new CaseLabels();
    }
    String label = labels.next(child.getDisplayName());
    if (harvest != null && harvest.partial) {
      String earlier = REPEATED_LABELS.get(child.getUniqueId());
      return earlier != null && earlier.startsWith(label + "~") ? earlier : label;
    }
    if (labels.wasRepeat()) {
      REPEATED_LABELS.put(child.getUniqueId(), label);
    }
    return label;
  }

  String idOf(DeclaredTest test) {
    return cases.isEmpty() ? test.id() : test.id() + cases;
  }

  String nameOf(DeclaredTest test) {
    String name = inMethod ? methodName : test.method().getName();
    return caseNames.isEmpty() ? name : name + caseNames;
  }

  void beginRunning(@Nullable RuntimeException veto) {
    running =
        RunningTest.begin(
            tests.isEmpty() || !node.isTest() ? "" : idOf(tests.get(0)),
            tests.size() == 1
                ? new RunningTest.Place(
                    judge.specId(), tests.get(0).section(), tests.get(0).requirements())
                : null,
            judge.provider(),
            veto);
  }

  /** Unbinds the test from its thread, and gives what it recorded. */
  List<Evidence> endRunning() {
    RunningTest test = running;
    running = null;
    if (test == null) {
      return List.of();
    }
    test.end();
    return test.evidence().stream().map(e -> new Evidence(e.get(0), e.get(1), e.get(2))).toList();
  }

  boolean isLeaf() {
    return harvest != null && node instanceof MirrorNode;
  }

  /** The ids that a discovered leaf has yielded. */
  static final class Harvest {
    final boolean partial;
    private final Map<String, Collection<String>> ids = new HashMap<>(2);

    /** Set when part of the leaf did not run, so that there may be cases that we never saw. */
    volatile boolean interrupted;

    volatile boolean cancelled;

    Harvest(boolean partial) {
      this.partial = partial;
    }

    synchronized void add(DeclaredTest test, String id) {
      ids.computeIfAbsent(test.id(), method -> new TreeSet<>()).add(id);
    }

    synchronized Collection<String> of(DeclaredTest test) {
      return ids.getOrDefault(test.id(), List.of());
    }
  }
}
