package dev.plumbline.harness.results;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Words with numbers that say what they count, so that a page can link each to those things. */
public record Sentence(List<Part> parts) {
  public Sentence {
    parts = List.copyOf(parts);
  }

  /** A number with the words that go with it, or only words if it counts nothing. */
  public record Part(String text, @Nullable Counted counted) {}

  public enum Counted {
    JUDGED_REQUIREMENTS,
    HOLDING_REQUIREMENTS,
    REQUIREMENTS_IN_PART,
    FAILING_REQUIREMENTS,
    REQUIREMENT_GAPS,
    UNJUDGED_REQUIREMENTS,
    JUDGED_TESTS,
    PASSING_TESTS,
    FAILING_TESTS,
    TEST_GAPS,
    ERRORS,
    STALE_GAPS,
    UNJUDGED_TESTS,
    CAUSES,
    TO_COVER,
    COVERED
  }

  /** Empty if there is nothing to say. */
  public String text() {
    return parts.stream().map(Part::text).collect(Collectors.joining());
  }
}
