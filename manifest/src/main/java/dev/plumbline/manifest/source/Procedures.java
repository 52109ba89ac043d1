package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.source.blocks.ListItem;
import dev.plumbline.manifest.source.blocks.Prose;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the steps that bind an implementation from lists that are merely numbered. */
final class Procedures {
  private static final Pattern STEP = Pattern.compile("Let |For (?:each|every) ");
  private static final Pattern LOOP = Pattern.compile("For (?:each|every) [^,]*+");
  private static final Pattern ANNOUNCES =
      Pattern.compile(
          "(?i)\\b(?:steps|algorithm|procedure|rules|requirements|following order"
              + "|(?:proceeds?|(?:is|are) (?:\\w+ly )?\\w+ed) as follows)\\b|^To \\w+ .*:$");
  private static final Pattern NARRATES =
      Pattern.compile(
          "(?i)\\b(?:typical(?:ly)?|examples?|samples?|attack\\w*|might|could|illustrat\\w+)\\b");
  private static final Pattern DRAWING = Pattern.compile("-->|<--|\\+--|==>|-→|←-");

  private Procedures() {}

  /**
   * The level of the items that have no key word, or null if they are no rules.
   *
   * @param lead the sentence before the list, or else the heading
   * @param stated the level of that sentence's key word
   * @param inherited the level of the steps that these belong to
   */
  static @Nullable Level levelOfSteps(
      List<ListItem> items, String lead, @Nullable Level stated, @Nullable Level inherited) {
    if (inherited != null) {
      return stated == null || items.stream().noneMatch(ListItem::numbered) ? inherited : stated;
    }
    // Specs often write steps with bullets, and leave the numbering to the renderer.
    boolean pseudocode = items.stream().anyMatch(item -> STEP.matcher(item.words()).lookingAt());
    if (!pseudocode && items.stream().noneMatch(ListItem::numbered)) {
      return null;
    }
    if (stated != null && (lead.endsWith(":") || !pseudocode)) {
      return stated;
    }
    boolean announced = ANNOUNCES.matcher(lead).find() && !NARRATES.matcher(lead).find();
    return pseudocode || announced ? Level.MUST : null;
  }

  /** A loop may govern the steps after it without their being nested in it. */
  static boolean setsUp(String step, boolean mayBeLoop) {
    return step.startsWith("Let ") || (mayBeLoop && LOOP.matcher(step).matches());
  }

  static boolean isStep(String item) {
    return !item.isEmpty() && !DRAWING.matcher(Prose.maskCode(item)).find();
  }
}
