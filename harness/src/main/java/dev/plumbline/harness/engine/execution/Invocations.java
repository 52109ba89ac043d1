package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.declared.DeclaredTest;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** The ids of the cases that a discovered leaf has yielded. */
final class Invocations {
  /** Whether only some of the cases are selected. */
  final boolean partial;

  /** Set when part of the leaf did not run, so that there may be cases that we never saw. */
  volatile boolean interrupted;

  volatile boolean cancelled;

  private final Map<String, Collection<String>> ids = new HashMap<>(2);

  Invocations(boolean partial) {
    this.partial = partial;
  }

  synchronized void add(DeclaredTest test, String id) {
    ids.computeIfAbsent(test.id(), method -> new TreeSet<>()).add(id);
  }

  synchronized Collection<String> of(DeclaredTest test) {
    return ids.getOrDefault(test.id(), List.of());
  }

  /** Whether a method has yielded nothing, although it should have. */
  synchronized boolean lacks(DeclaredTest test) {
    // A selected case belongs to one method, and a parameterized class may have others.
    return !cancelled && (partial ? ids.isEmpty() : !test.isOptional() && of(test).isEmpty());
  }
}
