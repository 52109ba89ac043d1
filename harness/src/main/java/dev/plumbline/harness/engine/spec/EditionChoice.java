package dev.plumbline.harness.engine.spec;

import dev.plumbline.harness.editions.EditionList;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Nearest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.junit.platform.engine.ConfigurationParameters;

/**
 * The edition that a run is judged by: the one that is asked for, or else the one that the user's
 * gaps file records, or else the default.
 *
 * @param id empty if the spec declares no editions
 */
public record EditionChoice(Class<?> coverageClass, Optional<String> asked, String id) {

  /** Each section class asks, and the gaps file is to be read once for a request. */
  private static final Map<ConfigurationParameters, Map<String, Optional<String>>> RECORDED =
      Collections.synchronizedMap(new WeakHashMap<>());

  /**
   * The choice of a test run.
   *
   * @throws InputException if the setting is a slip of the pen
   */
  public static EditionChoice of(Class<?> coverageClass, Settings settings) {
    settings.edition().ifPresent(asked -> refuseSlip(asked, coverageClass));
    return of(coverageClass, settings.edition(), () -> recorded(coverageClass, settings));
  }

  public static EditionChoice of(
      Class<?> coverageClass, Optional<String> asked, Supplier<Optional<String>> recorded) {
    EditionList list = Specification.lineageOf(coverageClass).list();
    String id =
        list.ids().isEmpty()
            ? ""
            : asked
                .flatMap(list::find)
                .or(() -> recorded.get().filter(list.ids()::contains))
                .orElse(list.defaultId());
    return new EditionChoice(coverageClass, asked, id);
  }

  /**
   * A line on what the user may not expect about the choice.
   *
   * @param option what to put before an id in order to ask for that edition
   */
  public Optional<String> notice(String option) {
    EditionList list = Specification.lineageOf(coverageClass).list();
    String newest = list.find(EditionList.LATEST).orElse("");
    if (id.isEmpty() || asked.map(one -> list.find(one).isPresent()).orElse(id.equals(newest))) {
      return Optional.empty();
    }
    String title = Specification.manifestOf(coverageClass).spec().title();
    return Optional.of(
        asked.isPresent()
            ? "%s has no edition %s, so it is judged by %s.".formatted(title, asked.get(), id)
            : "%s has a newer edition than %s. To judge by it, add %s%s."
                .formatted(title, id, option, newest));
  }

  /** Another spec of the build may have the id, but hardly one that is this near to one of ours. */
  private static void refuseSlip(String asked, Class<?> coverageClass) {
    EditionList list = Specification.lineageOf(coverageClass).list();
    List<String> sameDigits = new ArrayList<>(list.ids());
    sameDigits.add(EditionList.LATEST);
    sameDigits.removeIf(id -> !id.replaceAll("\\D", "").equals(asked.replaceAll("\\D", "")));
    Optional<String> meant =
        Nearest.to(asked, sameDigits)
            .or(() -> sameDigits.stream().filter(id -> id.endsWith(asked)).findFirst());
    if (!list.ids().isEmpty() && list.find(asked).isEmpty() && meant.isPresent()) {
      throw new InputException(
          Settings.EDITION,
          "there is no edition \"" + asked + "\"",
          "Did you mean \"" + meant.get() + "\"?");
    }
  }

  private static Optional<String> recorded(Class<?> coverageClass, Settings settings) {
    return RECORDED
        .computeIfAbsent(settings.parameters(), request -> new ConcurrentHashMap<>())
        .computeIfAbsent(
            coverageClass.getName(),
            name -> {
              String specId = Specification.manifestOf(coverageClass).spec().id();
              return KnownGaps.edition(coverageClass, specId, settings);
            });
  }
}
