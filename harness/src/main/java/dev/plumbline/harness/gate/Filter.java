package dev.plumbline.harness.gate;

import dev.plumbline.harness.results.Excuse;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.PreconditionViolationException;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;

/**
 * Something that keeps an execution from running some tests.
 *
 * @param excuse null for what nobody chose, such as a launcher's rule on the names of classes
 * @param explanation what to tell the user about a test that it leaves out
 */
public record Filter(
    @Nullable Excuse excuse,
    Predicate<Expected> leavesOut,
    Function<Expected, Omission> explanation) {

  /** The words are those that its user would know it by, such as {@code -Dgroups=5}. */
  public static Filter chosen(Excuse.Place place, String words, Predicate<Expected> leavesOut) {
    Excuse excuse = new Excuse(place, words);
    return new Filter(excuse, leavesOut, test -> Omission.of(excuse));
  }

  /** A run that is partial on purpose, whatever it leaves out. */
  public static Filter everything(String words) {
    return chosen(Excuse.Place.COMMAND_LINE, words, test -> true);
  }

  public static Filter accident(
      Predicate<Expected> leavesOut, Function<Expected, Omission> explanation) {
    return new Filter(null, leavesOut, explanation);
  }

  /** Leaves out what matches none of JUnit's tag expressions. */
  public static Predicate<Expected> withoutTags(List<String> expressions) {
    try {
      PostDiscoveryFilter filter = TagFilter.includeTags(expressions);
      return test -> filter.apply(descriptorOf(test)).excluded();
    } catch (PreconditionViolationException e) {
      // The launcher reports it, and runs nothing.
      return test -> false;
    }
  }

  /** Leaves out what none of these engines would run. */
  public static Predicate<Expected> withoutEngines(List<String> ids) {
    return test ->
        test.engine().isEmpty()
            ? ids.equals(List.of(Expected.OWN_ENGINE))
            : !ids.contains(test.engine());
  }

  /** Leaves out what is in none of these sections, and cites nothing there. */
  public static Predicate<Expected> outsideOf(List<String> sections) {
    return test -> Collections.disjoint(test.tags(), sections);
  }

  /** Leaves out all but the test, case or class with this id. One case is not its whole method. */
  public static Predicate<Expected> otherThan(String id) {
    return expected ->
        Stream.of("#", ".", "[")
            .noneMatch(next -> (expected.test().id() + next).startsWith(id + next));
  }

  boolean isAt(Excuse.Place place) {
    return excuse != null && excuse.place() == place;
  }

  private static TestDescriptor descriptorOf(Expected test) {
    return new AbstractTestDescriptor(UniqueId.forEngine("expected"), "test") {
      @Override
      public Type getType() {
        return Type.TEST;
      }

      @Override
      public Set<TestTag> getTags() {
        return test.tags().stream()
            .filter(TestTag::isValid)
            .map(TestTag::create)
            .collect(Collectors.toSet());
      }
    };
  }
}
