package dev.plumbline.harness.internal;

import dev.plumbline.harness.Evidence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the engine shares with the code of a test, for as long as it runs on a thread. */
public final class RunningTest {
  private static final int MAX_EVIDENCE = 100;
  private static final int MAX_TEXT = 50_000;
  private static final ThreadLocal<@Nullable RunningTest> CURRENT = new ThreadLocal<>();

  // A worker that waits inside one test may run another meanwhile.
  private final @Nullable RunningTest interrupted = CURRENT.get();
  private final String id;
  private final @Nullable RuntimeException veto;
  private final List<Evidence> evidence = new ArrayList<>(0);

  private RunningTest(String id, @Nullable RuntimeException veto) {
    this.id = id;
    this.veto = veto;
  }

  /** Binds a test to this thread. A veto is thrown in place of running the test's code. */
  public static RunningTest begin(String id, @Nullable RuntimeException veto) {
    RunningTest test = new RunningTest(id, veto);
    CURRENT.set(test);
    return test;
  }

  public List<Evidence> end() {
    CURRENT.set(interrupted);
    return evidence;
  }

  /** The id, as in the results, of the test on this thread. Empty if there is none. */
  public static String currentId() {
    RunningTest test = CURRENT.get();
    return test == null ? "" : test.id;
  }

  public static void addEvidence(String input, String expected, String actual) {
    RunningTest test = CURRENT.get();
    if (test == null) {
      return;
    }
    // The latest are kept, since a failure comes last.
    if (test.evidence.size() == MAX_EVIDENCE) {
      test.evidence.remove(0);
    }
    test.evidence.add(new Evidence(clip(input), clip(expected), clip(actual)));
  }

  /** Cuts text to a size that a results file can carry for every test. */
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

  static void throwVeto() {
    RunningTest test = CURRENT.get();
    if (test != null && test.veto != null) {
      throw test.veto;
    }
  }
}
