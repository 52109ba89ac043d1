package dev.plumbline.conformance.cause;

import dev.plumbline.conformance.reading.Input;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Something that an input holds.
 *
 * @param grammar the sections that say how it is written, parted by spaces
 * @param meaning the sections that say what it does, and when it is valid
 */
record Feature(Rank rank, String phrase, String grammar, String meaning) {
  /** The rarest features of a smallest failing input are taken to be what it fails on. */
  enum Rank {
    BASIC,
    COMMON,
    RARE
  }

  static Feature basic(String phrase, String grammar, String meaning) {
    return new Feature(Rank.BASIC, phrase, grammar, meaning);
  }

  static Feature common(String phrase, String grammar, String meaning) {
    return new Feature(Rank.COMMON, phrase, grammar, meaning);
  }

  static Feature rare(String phrase, String grammar, String meaning) {
    return new Feature(Rank.RARE, phrase, grammar, meaning);
  }

  String homes(Stage stage) {
    return stage == Stage.PARSING ? grammar : grammar + " " + meaning;
  }

  static Set<Feature> allIn(Input input) {
    Set<Feature> found = new LinkedHashSet<>();
    input.texts().forEach(text -> TokenFeatures.addTo(found, text));
    input.parts().forEach(part -> PartFeatures.of(part, input).forEach(found::add));
    PartFeatures.addResults(found, input.request.members().get("root"));
    return found;
  }

  static List<Feature> rarest(Collection<Feature> features) {
    Rank top = features.stream().map(Feature::rank).max(Rank::compareTo).orElse(Rank.BASIC);
    return features.stream().filter(feature -> feature.rank == top).toList();
  }
}
