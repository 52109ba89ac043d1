package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.source.blocks.Mark;
import dev.plumbline.manifest.source.blocks.Omission;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a text stands.
 *
 * @param context the steps that lead to it
 * @param lowerCase why only capitals count there, if so
 * @param all why no key word counts there, if so
 * @param rules the level of a step with no key word, or null if such a step is no rule
 */
record Scope(
    List<String> context,
    Mark mark,
    @Nullable Omission lowerCase,
    @Nullable Omission all,
    @Nullable Level rules) {
  private static final int MAX_CONTEXT = 32;

  Scope after(String step) {
    List<String> longer = new ArrayList<>(context);
    longer.add(step);
    int from = Math.max(0, longer.size() - MAX_CONTEXT);
    return new Scope(longer.subList(from, longer.size()), mark, lowerCase, all, rules);
  }

  Scope marked(Mark other) {
    return new Scope(context, other, lowerCase, all, rules);
  }
}
