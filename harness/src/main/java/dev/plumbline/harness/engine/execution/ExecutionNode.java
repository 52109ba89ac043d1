package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.declared.CaseLabels;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.engine.descriptor.DynamicMirrorDescriptor;
import dev.plumbline.harness.engine.descriptor.MirrorDescriptor;
import dev.plumbline.harness.internal.RunningTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;

/** A class, method or case while it runs. */
final class ExecutionNode {
  final TestDescriptor descriptor;
  final Judge judge;

  /** Of the classes that it stands in or is, from the top-level one down. */
  final List<String> classNames;

  /** Those that were discovered, not those registered while running. */
  final List<ExecutionNode> children = new ArrayList<>(0);

  /** At or below a discovered leaf: the methods that may run here. */
  final List<DeclaredTest> tests;

  /** Null above the discovered leaves. */
  final @Nullable Invocations invocations;

  /** Whether this is a method or lies below one, which is then the only one in {@link #tests}. */
  private final boolean inMethod;

  /** The bracketed part of the id. */
  private final String cases;

  private final String caseNames;
  private final String methodName;
  private @Nullable CaseLabels labels;
  private @Nullable RunningTest running;

  /** Jupiter has registered it and so must start it, but it is not selected. */
  volatile boolean heldBack;

  volatile boolean started;
  volatile boolean ended;

  ExecutionNode(MirrorDescriptor mirror, List<String> outerClasses, Judge judge, boolean partial) {
    this.descriptor = mirror;
    this.judge = judge;
    this.classNames = MirrorDescriptor.classNames(outerClasses, mirror);
    this.tests = mirror.tests();
    this.invocations = tests.isEmpty() ? null : new Invocations(partial);
    this.inMethod = mirror.getSource().orElse(null) instanceof MethodSource;
    this.cases = "";
    this.caseNames = "";
    this.methodName = mirror.getDisplayName();
  }

  /** Below a parameterized class, methods and nested classes are registered as cases are. */
  ExecutionNode(DynamicMirrorDescriptor mirror, ExecutionNode parent) {
    this.descriptor = mirror;
    this.judge = parent.judge;
    this.classNames =
        parent.inMethod
            ? parent.classNames
            : MirrorDescriptor.classNames(parent.classNames, mirror);
    this.invocations = parent.invocations;
    TestSource source = mirror.getSource().orElse(null);
    boolean isCase = parent.inMethod || parent.descriptor.getSource().equals(mirror.getSource());
    this.inMethod = parent.inMethod || source instanceof MethodSource;
    this.tests = isCase ? parent.tests : testsOf(source, parent);
    String name = CaseLabels.withoutIdentities(mirror.getDisplayName());
    this.cases = isCase ? parent.cases + "[" + parent.labelFor(mirror) + "]" : parent.cases;
    this.caseNames =
        isCase ? parent.caseNames + " " + CaseLabels.withoutIndex(name) : parent.caseNames;
    this.methodName = isCase ? parent.methodName : name;
  }

  private static List<DeclaredTest> testsOf(@Nullable TestSource source, ExecutionNode parent) {
    return parent.tests.stream()
        .filter(
            test ->
                source instanceof MethodSource method
                    ? test.isFor(method) && test.standsIn(parent.classNames)
                    : source instanceof ClassSource type
                        && test.classes().stream()
                            .anyMatch(own -> own.name().equals(type.getClassName())))
        .toList();
  }

  private synchronized String labelFor(TestDescriptor child) {
    if (labels == null) {
      labels = new CaseLabels();
    }
    return labels.next(child.getDisplayName());
  }

  String idOf(DeclaredTest test) {
    return cases.isEmpty() ? test.id() : test.id() + cases;
  }

  String nameOf(DeclaredTest test) {
    String name = inMethod ? methodName : test.code().source().method();
    return caseNames.isEmpty() ? name : name + caseNames;
  }

  void bindToThread(@Nullable RuntimeException veto) {
    DeclaredTest test = inMethod && !tests.isEmpty() ? tests.get(0) : null;
    running = judge.begin(test, test != null && descriptor.isTest() ? idOf(test) : "", veto);
  }

  /** Whether this is a case, or a container of cases, that only other editions have. */
  boolean isOfAnotherEdition() {
    return tests.stream().allMatch(test -> judge.isOfAnotherEdition(idOf(test)));
  }

  void unbindFromThread() {
    if (running != null) {
      running.end();
    }
  }

  /** What the test has recorded. The node lets go of it, as it may be large. */
  RunningTest takeRecords() {
    RunningTest test = Objects.requireNonNull(running);
    running = null;
    return test;
  }

  boolean isLeaf() {
    return invocations != null && descriptor instanceof MirrorDescriptor;
  }
}
