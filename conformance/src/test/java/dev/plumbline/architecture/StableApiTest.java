package dev.plumbline.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Compares the types that are marked stable with the record of what has been released. */
class StableApiTest {
  private static final Path RECORD = Path.of("src/test/resources/stable-api.txt");
  private static final Path CURRENT = Path.of("target/stable-api.txt");

  private static final Pattern NAME = Pattern.compile("(?:[a-z]\\w*\\.)+[A-Z][\\w$]*");

  private static List<String> released;
  private static List<String> current;

  @BeforeAll
  static void readBoth() throws IOException {
    released = Files.readAllLines(RECORD);
    current =
        Product.CLASSES.stream()
            .filter(StableApiTest::isStable)
            .flatMap(type -> ApiRecord.of(type.reflect()).stream())
            .distinct()
            .sorted()
            .toList();
    Files.write(CURRENT, current);
  }

  @Test
  void all_that_was_released_is_still_there() {
    assertThat(released).isNotEmpty();
    assertThat(without(released, current))
        .as("Users' programs rely on these. Put them back")
        .isEmpty();
  }

  @Test
  void a_released_type_demands_nothing_new_of_its_users() {
    Set<String> releasedTypes =
        released.stream().map(StableApiTest::typeOf).collect(Collectors.toSet());
    assertThat(without(current, released))
        .filteredOn(line -> line.endsWith(ApiRecord.REQUIRED))
        .filteredOn(line -> releasedTypes.contains(typeOf(line)))
        .as("These break users' programs. Give each a default")
        .isEmpty();
  }

  @Test
  void each_addition_is_recorded() {
    assertThat(without(current, released))
        .as("To promise these for good, copy %s to %s", CURRENT, RECORD)
        .isEmpty();
  }

  @Test
  void nothing_stable_takes_or_returns_what_is_not() {
    Set<String> stable = current.stream().map(StableApiTest::typeOf).collect(Collectors.toSet());
    assertThat(current)
        .filteredOn(
            line ->
                !NAME.matcher(line)
                    .results()
                    .map(MatchResult::group)
                    .allMatch(name -> stable.contains(name) || isStableElsewhere(name)))
        .as("Mark the type that these name as stable, or the member as internal")
        .isEmpty();
  }

  /** The JDK is, and so is what JUnit says is. */
  private static boolean isStableElsewhere(String name) {
    try {
      API api = Class.forName(name).getAnnotation(API.class);
      return name.startsWith("java.")
          || name.startsWith("org.opentest4j.")
          || (api != null
              && Set.of(API.Status.STABLE, API.Status.MAINTAINED).contains(api.status()));
    } catch (ClassNotFoundException e) {
      throw new AssertionError(name, e);
    }
  }

  private static boolean isStable(JavaClass type) {
    return type.tryGetAnnotationOfType(API.class)
        .filter(api -> api.status() == API.Status.STABLE)
        .isPresent();
  }

  private static List<String> without(List<String> lines, List<String> others) {
    return lines.stream().filter(line -> !others.contains(line)).toList();
  }

  private static String typeOf(String line) {
    return line.split("[ #]", 2)[0];
  }
}
