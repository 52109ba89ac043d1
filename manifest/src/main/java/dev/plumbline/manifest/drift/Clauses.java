package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.source.Fingerprint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A sentence that gains or loses a long clause shares few words with what it was. Where the words
 * of the longer one are at hand, some run of its clauses still has the other's fingerprint.
 */
final class Clauses {
  private static final Pattern ASIDE = Pattern.compile(" ?\\([^()]*+\\)");
  private static final Pattern BREAK =
      Pattern.compile("[,;:.] | (?=(?:and|or|but|unless|except|if|when) )");
  private static final int MOST_CLAUSES = 12;

  // Past this many, the two manifests have little in common, and looking on would be slow.
  private static final int MOST_COMPARED = 50_000;

  private final Map<String, List<String>> runs = new HashMap<>();
  private int compared;

  /** From 0 to 1: how well either requirement matches a part of the other. */
  double likeness(SpecRequirement one, SpecRequirement other) {
    return ++compared > MOST_COMPARED ? 0 : Math.max(within(one, other), within(other, one));
  }

  private double within(SpecRequirement part, SpecRequirement whole) {
    String fingerprint = part.fingerprint();
    if (fingerprint == null || whole.words() == null) {
      return 0;
    }
    return runs.computeIfAbsent(whole.words(), Clauses::fingerprintsOfRuns).stream()
        .mapToDouble(run -> Fingerprint.similarity(fingerprint, run))
        .max()
        .orElse(0);
  }

  // The sentence itself comes last, after the steps that lead to it.
  private static List<String> fingerprintsOfRuns(String words) {
    List<String> clauses = BREAK.splitAsStream(ASIDE.matcher(words).replaceAll("")).toList();
    List<String> fingerprints = new ArrayList<>();
    for (int from = Math.max(0, clauses.size() - MOST_CLAUSES); from < clauses.size(); from++) {
      for (int to = from + 1; to <= clauses.size(); to++) {
        fingerprints.add(Fingerprint.of(String.join(" ", clauses.subList(from, to))));
      }
    }
    return fingerprints;
  }
}
