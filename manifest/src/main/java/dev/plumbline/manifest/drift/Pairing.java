package dev.plumbline.manifest.drift;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the items of an older list with those of a newer one, in passes from sure to less sure.
 * Each pass sees only what is still single. An item whose key is null sits a pass out.
 */
final class Pairing<T> {
  // Scoring all pairs is quadratic. Past this many, an item is scored only against those that stand
  // near its own place in the order, and those that share a rare trait with it.
  private static final long MAX_SCORED = 100_000;
  private static final int NEAR = 24;
  private static final int RARE = 4;
  // Scores are estimates. Two pairs that cross have to beat two that do not by about twice the
  // error of the four.
  private static final double WORTH_CROSSING = 1.0 / 3;

  private record Candidate<T>(T before, T after, double score) {}

  private record Group<T>(List<T> before, List<T> after) {}

  private final List<T> before;
  private final List<T> after;
  private final Function<T, Stream<String>> traits;
  private final IdentityHashMap<T, T> forward = new IdentityHashMap<>();
  private final IdentityHashMap<T, T> backward = new IdentityHashMap<>();

  /** Items that are alike are likely to have one of their traits in common. */
  Pairing(List<T> before, List<T> after, Function<T, Stream<String>> traits) {
    this.traits = traits;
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
      pairBest(candidates(group, score, least));
    }
  }

  /** As {@link #byScore}, but where scores are close, neighbours keep their order. */
  void byScoreInOrder(
      Function<T, @Nullable Object> oldKey,
      Function<T, @Nullable Object> newKey,
      ToDoubleBiFunction<T, T> score,
      double least) {
    for (Group<T> group : groups(oldKey, newKey)) {
      pairBest(candidates(group, score, least));
      List<T> paired = group.before().stream().filter(forward::containsKey).toList();
      IdentityHashMap<T, Integer> places = new IdentityHashMap<>();
      group.after().forEach(item -> places.put(item, places.size()));
      for (int i = 1; i < paired.size(); i++) {
        T first = paired.get(i - 1);
        T second = paired.get(i);
        T ofFirst = Objects.requireNonNull(after(first));
        T ofSecond = Objects.requireNonNull(after(second));
        double one = score.applyAsDouble(first, ofSecond);
        double other = score.applyAsDouble(second, ofFirst);
        if (places.getOrDefault(ofFirst, 0) > places.getOrDefault(ofSecond, 0)
            && Math.min(one, other) >= least
            && one + other + WORTH_CROSSING
                > score.applyAsDouble(first, ofFirst) + score.applyAsDouble(second, ofSecond)) {
          pair(first, ofSecond);
          pair(second, ofFirst);
        }
      }
    }
  }

  private List<Candidate<T>> candidates(
      Group<T> group, ToDoubleBiFunction<T, T> score, double least) {
    List<Candidate<T>> candidates = new ArrayList<>();
    IntFunction<IntStream> choices = choices(group);
    for (int i = 0; i < group.before().size(); i++) {
      T older = group.before().get(i);
      choices
          .apply(i)
          .mapToObj(group.after()::get)
          .forEach(
              newer -> {
                double value = score.applyAsDouble(older, newer);
                if (value >= least) {
                  candidates.add(new Candidate<>(older, newer, value));
                }
              });
    }
    return candidates;
  }

  /** Leads from the index of an older item to those of the newer ones that are worth scoring. */
  private IntFunction<IntStream> choices(Group<T> group) {
    int size = group.after().size();
    if ((long) group.before().size() * size <= MAX_SCORED) {
      return index -> IntStream.range(0, size);
    }
    Map<String, List<Integer>> byTrait = new HashMap<>();
    for (int i = 0; i < size; i++) {
      int index = i;
      traits
          .apply(group.after().get(i))
          .distinct()
          .forEach(trait -> byTrait.computeIfAbsent(trait, key -> new ArrayList<>()).add(index));
    }
    return index -> {
      int place = (int) ((long) index * size / group.before().size());
      IntStream sharing =
          traits
              .apply(group.before().get(index))
              .map(trait -> byTrait.getOrDefault(trait, List.of()))
              .filter(holders -> holders.size() <= RARE)
              .flatMapToInt(holders -> holders.stream().mapToInt(Integer::intValue));
      return IntStream.concat(
              IntStream.range(Math.max(0, place - NEAR), Math.min(size, place + NEAR)), sharing)
          .sorted()
          .distinct();
    };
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
