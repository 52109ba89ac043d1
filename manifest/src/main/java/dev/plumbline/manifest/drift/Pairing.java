package dev.plumbline.manifest.drift;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the items of an older list with those of a newer one, in passes from sure to less sure.
 * Each pass sees only what is still single. An item whose key is null sits a pass out.
 */
final class Pairing<T> {
  // Scoring is quadratic. Past this many pairs in one pass, two manifests have little in common.
  private static final long MAX_SCORED = 10_000_000;

  private record Candidate<T>(T before, T after, double score) {}

  private record Group<T>(List<T> before, List<T> after) {}

  private final List<T> before;
  private final List<T> after;
  private final IdentityHashMap<T, T> forward = new IdentityHashMap<>();
  private final IdentityHashMap<T, T> backward = new IdentityHashMap<>();

  Pairing(List<T> before, List<T> after) {
    this.before = before;
    this.after = after;
  }

  @Nullable T after(T item) {
    return forward.get(item);
  }

  @Nullable T before(T item) {
    return backward.get(item);
  }

  /** Pairs items that are alone with their key on each side. */
  void byUniqueKey(Function<T, @Nullable Object> oldKey, Function<T, @Nullable Object> newKey) {
    for (Group<T> group : groups(oldKey, newKey)) {
      if (group.before().size() == 1 && group.after().size() == 1) {
        pair(group.before().get(0), group.after().get(0));
      }
    }
  }

  /** Pairs items with the same key, first with first. */
  void inOrder(Function<T, @Nullable Object> oldKey, Function<T, @Nullable Object> newKey) {
    for (Group<T> group : groups(oldKey, newKey)) {
      for (int i = 0; i < Math.min(group.before().size(), group.after().size()); i++) {
        pair(group.before().get(i), group.after().get(i));
      }
    }
  }

  /** Among items with the same key, pairs the best scores first, down to the least. */
  void byScore(
      Function<T, @Nullable Object> oldKey,
      Function<T, @Nullable Object> newKey,
      ToDoubleBiFunction<T, T> score,
      double least) {
    for (Group<T> group : groups(oldKey, newKey)) {
      if ((long) group.before().size() * group.after().size() <= MAX_SCORED) {
        pairBest(candidates(group, score, least));
      }
    }
  }

  private List<Candidate<T>> candidates(
      Group<T> group, ToDoubleBiFunction<T, T> score, double least) {
    List<Candidate<T>> candidates = new ArrayList<>();
    for (T older : group.before()) {
      for (T newer : group.after()) {
        double value = score.applyAsDouble(older, newer);
        if (value >= least) {
          candidates.add(new Candidate<>(older, newer, value));
        }
      }
    }
    return candidates;
  }

  private void pairBest(List<Candidate<T>> candidates) {
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.score()));
    for (Candidate<T> candidate : candidates) {
      if (!forward.containsKey(candidate.before()) && !backward.containsKey(candidate.after())) {
        pair(candidate.before(), candidate.after());
      }
    }
  }

  private List<Group<T>> groups(
      Function<T, @Nullable Object> oldKey, Function<T, @Nullable Object> newKey) {
    Map<Object, Group<T>> byKey = new HashMap<>();
    List<Group<T>> groups = new ArrayList<>();
    for (T item : before) {
      Object key = forward.containsKey(item) ? null : oldKey.apply(item);
      if (key != null) {
        byKey.computeIfAbsent(key, unused -> newGroup(groups)).before().add(item);
      }
    }
    for (T item : after) {
      Group<T> group = backward.containsKey(item) ? null : byKey.get(newKey.apply(item));
      if (group != null) {
        group.after().add(item);
      }
    }
    return groups;
  }

  private Group<T> newGroup(List<Group<T>> groups) {
    Group<T> group = new Group<>(new ArrayList<>(), new ArrayList<>());
    groups.add(group);
    return group;
  }

  private void pair(T older, T newer) {
    forward.put(older, newer);
    backward.put(newer, older);
  }
}
