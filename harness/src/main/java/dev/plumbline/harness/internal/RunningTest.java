package dev.plumbline.harness.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * What the engine shares with the code of a test, or of a class, while that runs on a thread.
 *
 * <p>A framework such as Quarkus loads the tests, and this class with them, a second time. The two
 * copies share one thread-local, whose value therefore holds only types of the JDK.
 */
public final class RunningTest {
  private static final int MAX_EVIDENCE = 100;
  private static final int MAX_TEXT = 50_000;
  private static final ThreadLocal<@Nullable Map<String, Object>> CURRENT = sharedThreadLocal();

  private final Map<String, Object> state;

  // A worker that waits inside one test may run another meanwhile.
  private final @Nullable Map<String, Object> interrupted = CURRENT.get();

  /**
   * Where a test stands in its spec.
   *
   * @param specId empty if no coverage class names a manifest
   * @param requirements ids in its own section, or {@code 6.4.3/id} for those of another
   */
  public record Place(String specId, String section, List<String> requirements) {}

  private RunningTest(Map<String, Object> state) {
    this.state = state;
  }

  /**
   * Binds a test to this thread until {@link #end}.
   *
   * @param id empty for a class or another container
   * @param veto thrown in place of running the test's code
   */
  public static RunningTest begin(
      String id,
      @Nullable Place place,
      @Nullable Object provider,
      @Nullable RuntimeException veto) {
    Map<String, Object> state = new HashMap<>();
    state.put("id", id);
    if (place != null) {
      state.put("spec", place.specId());
      state.put("section", place.section());
      state.put("requirements", place.requirements());
    }
    if (provider != null) {
      state.put("provider", provider);
    }
    if (veto != null) {
      state.put("veto", veto);
    }
    return resume(Collections.synchronizedMap(state));
  }

  static RunningTest resume(Map<String, Object> state) {
    RunningTest test = new RunningTest(state);
    CURRENT.set(state);
    return test;
  }

  static @Nullable Map<String, Object> state() {
    return CURRENT.get();
  }

  public void end() {
    CURRENT.set(interrupted);
  }

  /** Each record as input, expected and actual. */
  public List<List<String>> evidence() {
    return evidenceIn(state);
  }

  public String likelyCause() {
    return (String) state.getOrDefault("cause", "");
  }

  @SuppressWarnings("unchecked") // Only setLikelyCause writes it.
  public List<String> seen() {
    return (List<String>) state.getOrDefault("seen", List.of());
  }

  /** Whether set-up is over, so that a failure is the test's own. */
  public boolean isSetUp() {
    return state.containsKey("setUp");
  }

  public boolean tearDownThrew(@Nullable Throwable thrown) {
    return thrown != null && thrown.equals(state.get("tearDown"));
  }

  /** The id, as in the results, of the test on this thread. Empty if there is none. */
  public static String currentId() {
    return get("id") instanceof String id ? id : "";
  }

  @SuppressWarnings("unchecked") // Only begin writes it.
  public static Optional<Place> currentPlace() {
    return get("spec") instanceof String spec
            && get("section") instanceof String section
            && get("requirements") instanceof List<?> requirements
        ? Optional.of(new Place(spec, section, (List<String>) requirements))
        : Optional.empty();
  }

  /** Says which of its spec's editions the test is judged by. */
  public void judgeBy(String edition, List<String> editions) {
    state.put("edition", edition);
    state.put("editions", editions);
  }

  /** Empty if the spec of the test on this thread declares no editions. */
  public static String edition() {
    return get("edition") instanceof String edition ? edition : "";
  }

  @SuppressWarnings("unchecked") // Only judgeBy writes it.
  public static List<String> editions() {
    return get("editions") instanceof List<?> editions ? (List<String>) editions : List.of();
  }

  /** Says that the test is expected to fail. */
  public void markKnownGap() {
    state.put("knownGap", true);
  }

  public static boolean isKnownGap() {
    return get("knownGap") != null;
  }

  /** The provider of the test on this thread, or else the only one of this type that is live. */
  public static @Nullable Object provider(Class<?> type) {
    throwVeto();
    return CURRENT.get() == null ? LiveProviders.theOnly(type) : get("provider");
  }

  public static void addEvidence(String input, String expected, String actual) {
    Map<String, Object> state = CURRENT.get();
    if (state != null) {
      List<List<String>> evidence = new ArrayList<>(evidenceIn(state));
      // The latest are kept, since a failure comes last.
      if (evidence.size() == MAX_EVIDENCE) {
        evidence.remove(0);
      }
      evidence.add(List.of(clip(input), clip(expected), clip(actual)));
      state.put("evidence", evidence);
    }
  }

  public static void setLikelyCause(String cause) {
    setLikelyCause(cause, List.of());
  }

  /** With what was seen of the failure, as the texts of an observation. */
  public static void setLikelyCause(String cause, List<String> seen) {
    put("cause", clip(cause));
    put("seen", seen.stream().map(RunningTest::clip).toList());
  }

  /**
   * For a test that stays with its own engine, which only code inside that engine can overrule.
   *
   * @param review takes what the test threw, or null, and gives what its engine should see
   */
  public void reviewWith(UnaryOperator<@Nullable Throwable> review) {
    state.put("review", review);
  }

  @SuppressWarnings("unchecked") // Only reviewWith writes it.
  static @Nullable Throwable review(@Nullable Throwable thrown) {
    return get("review") instanceof UnaryOperator<?> review
        ? ((UnaryOperator<@Nullable Throwable>) review).apply(thrown)
        : thrown;
  }

  static void markSetUp() {
    put("setUp", true);
  }

  static void markTearDownFailure(Throwable thrown) {
    put("tearDown", thrown);
  }

  static void throwVeto() {
    if (get("veto") instanceof RuntimeException veto) {
      throw veto;
    }
  }

  /** Cuts text to a size that a results file can carry. */
  public static String clip(@Nullable String text) {
    if (text == null) {
      return "";
    }
    if (text.length() <= MAX_TEXT) {
      return text;
    }
    int end = Character.isLowSurrogate(text.charAt(MAX_TEXT)) ? MAX_TEXT - 1 : MAX_TEXT;
    return text.substring(0, end) + "... (" + (text.length() - end) + " more characters)";
  }

  private static @Nullable Object get(String key) {
    Map<String, Object> state = CURRENT.get();
    return state == null ? null : state.get(key);
  }

  private static void put(String key, Object value) {
    Map<String, Object> state = CURRENT.get();
    if (state != null) {
      state.put(key, value);
    }
  }

  @SuppressWarnings("unchecked") // Only addEvidence writes it.
  private static List<List<String>> evidenceIn(Map<String, Object> state) {
    return (List<List<String>>) state.getOrDefault("evidence", List.of());
  }

  /** The engine's copy of this class is the one that stands beside JUnit. */
  @SuppressWarnings("unchecked") // It is this very field.
  private static ThreadLocal<@Nullable Map<String, Object>> sharedThreadLocal() {
    try {
      Class<?> engines =
          Class.forName(RunningTest.class.getName(), true, ExtensionContext.class.getClassLoader());
      if (engines == RunningTest.class) {
        return new ThreadLocal<>();
      }
      var field = engines.getDeclaredField("CURRENT");
      field.setAccessible(true);
      return (ThreadLocal<@Nullable Map<String, Object>>) field.get(null);
    } catch (ReflectiveOperationException onlyCopy) {
      return new ThreadLocal<>();
    }
  }
}
