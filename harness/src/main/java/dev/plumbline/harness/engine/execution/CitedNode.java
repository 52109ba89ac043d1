package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.declared.CaseLabels;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.declared.Framework;
import dev.plumbline.harness.declared.TestCode;
import dev.plumbline.harness.engine.spec.ClassTests;
import dev.plumbline.harness.engine.spec.TestFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.launcher.TestIdentifier;

/** A node of another engine's tree that is a spec test, or may hold one. */
final class CitedNode {
  final TestIdentifier identifier;
  final TestFinder.Around around;
  final List<CitedNode> children = new ArrayList<>(0);

  /** Null above the methods. */
  final @Nullable DeclaredTest test;

  /** That of its test or class. */
  final @Nullable Class<?> coverageClass;

  /** Whether it stands for its test as it is declared, and not for something below that. */
  final boolean isMethod;

  /** The bracketed part of the id. */
  private final String cases;

  private final String caseNames;
  private final String methodName;
  private @Nullable CaseLabels labels;

  volatile @Nullable Attempt attempt;
  volatile boolean ended;

  /** A class, or a container that adds nothing to the ids of the tests in it. */
  CitedNode(TestIdentifier identifier, TestFinder.Around around, @Nullable CitedNode parent) {
    boolean isNested = parent != null && around.names().size() > 1;
    ClassTests tests = around.tests();
    this.identifier = identifier;
    this.around = around;
    this.test = null;
    this.coverageClass = tests != null && around.hasSpecTests() ? tests.coverageClass() : null;
    this.isMethod = false;
    this.cases = parent != null && isNested ? parent.cases : "";
    this.caseNames = parent != null && isNested ? parent.caseNames : "";
    this.methodName = "";
  }

  /** A test as it is declared. */
  CitedNode(TestIdentifier identifier, CitedNode parent, DeclaredTest test, Class<?> coverage) {
    this.identifier = identifier;
    this.around = parent.around;
    this.test = test;
    this.coverageClass = coverage;
    this.isMethod = true;
    this.cases = parent.cases;
    this.caseNames = parent.caseNames;
    this.methodName =
        test.code() instanceof TestCode.OfEngine listed
            ? listed.name()
            : identifier.getDisplayName();
  }

  /** A case of a method, or of a parameterized class. */
  CitedNode(TestIdentifier identifier, CitedNode parent) {
    // JUnit 4 puts the name of a case in brackets.
    String name = identifier.getDisplayName().replaceFirst("^\\[([^]]+)]$", "$1");
    this.identifier = identifier;
    this.around = parent.around;
    this.test = parent.test;
    this.coverageClass = parent.coverageClass;
    this.isMethod = false;
    this.cases = parent.cases + "[" + parent.labelFor(name) + "]";
    this.caseNames =
        parent.caseNames + " " + CaseLabels.withoutIndex(CaseLabels.withoutIdentities(name));
    this.methodName = parent.methodName;
  }

  boolean isCase() {
    return !cases.isEmpty();
  }

  String idOf(DeclaredTest declared) {
    return cases.isEmpty() ? declared.id() : declared.id() + cases;
  }

  String nameOf(DeclaredTest declared) {
    String name = test == null ? declared.code().source().method() : methodName;
    return caseNames.isEmpty() ? name : name + caseNames;
  }

  /** The tests of its class, or of those nested in that. */
  List<DeclaredTest> testsOfClass() {
    ClassTests tests = around.tests();
    List<String> names = around.names();
    return tests == null || coverageClass == null
        ? List.of()
        : tests.written().stream()
            .filter(one -> one.code() instanceof TestCode.OfMethod)
            .filter(one -> one.classes().size() >= names.size())
            .filter(
                one ->
                    one.classes().get(names.size() - 1).name().equals(names.get(names.size() - 1)))
            .flatMap(one -> Stream.ofNullable(tests.here(one)))
            .toList();
  }

  /** Its test, or all those of a parameterized class that has shown no methods. */
  List<DeclaredTest> ownTests() {
    if (test != null) {
      return List.of(test);
    }
    List<DeclaredTest> all = children().isEmpty() ? testsOfClass() : List.of();
    return all.stream()
        .filter(one -> one.classes().stream().anyMatch(Framework::isTemplate))
        .toList();
  }

  boolean awaitsOutcome() {
    return !ended
        && (!ownTests().isEmpty() || children().stream().anyMatch(CitedNode::awaitsOutcome));
  }

  boolean holdsSpecTests() {
    return test != null || children().stream().anyMatch(CitedNode::holdsSpecTests);
  }

  synchronized void add(CitedNode child) {
    children.add(child);
  }

  synchronized List<CitedNode> children() {
    return List.copyOf(children);
  }

  private synchronized String labelFor(String name) {
    if (labels == null) {
      labels = new CaseLabels();
    }
    return labels.next(name);
  }
}
