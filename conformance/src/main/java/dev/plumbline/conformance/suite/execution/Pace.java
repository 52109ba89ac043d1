package dev.plumbline.conformance.suite.execution;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.provider.Arguments;

/**
 * When resolvers answer. Executors take other paths for values that are ready and values that are
 * not, and the result has to be the same. A test marks each value that may be late as {@code
 * <...>}.
 */
enum Pace {
  AT_ONCE,
  LATE,
  ODD_ONES_LATE,
  EVEN_ONES_LATE;

  private static final int LONGEST_WAIT_MS = 12;

  /** Each row, whose first argument names it, at once and late. The pace becomes the second. */
  static Stream<Arguments> atOnceAndLate(Arguments... rows) {
    return cross(rows, AT_ONCE, LATE);
  }

  /** As {@link #atOnceAndLate}, and in both mixes as well. */
  static Stream<Arguments> atEachPace(Arguments... rows) {
    return cross(rows, values());
  }

  private static Stream<Arguments> cross(Arguments[] rows, Pace... paces) {
    return Stream.of(rows).flatMap(row -> Stream.of(paces).map(pace -> pace.insertedInto(row)));
  }

  private Arguments insertedInto(Arguments row) {
    List<@Nullable Object> cells = new ArrayList<>(Arrays.asList(row.get()));
    cells.add(1, this);
    return Arguments.of(cells.toArray());
  }

  /** The JSON with its marks resolved. Late values yield in the reverse of their written order. */
  String of(String marked) {
    StringBuilder json = new StringBuilder();
    Deque<String> endings = new ArrayDeque<>();
    int marks = 0;
    for (int i = 0; i < marked.length(); i++) {
      char next = marked.charAt(i);
      if (next == '<') {
        boolean late = delays(++marks);
        json.append(late ? "{$late: " : "");
        endings.push(late ? ", ms: " + Math.max(1, LONGEST_WAIT_MS - marks) + "}" : "");
      } else {
        json.append(next == '>' ? endings.pop() : String.valueOf(next));
      }
    }
    if (marks < (this == AT_ONCE || this == LATE ? 1 : 2)) {
      throw new IllegalArgumentException("Broken test: too few marks for this pace in " + marked);
    }
    return json.toString();
  }

  private boolean delays(int mark) {
    return switch (this) {
      case AT_ONCE -> false;
      case LATE -> true;
      case ODD_ONES_LATE -> mark % 2 == 1;
      case EVEN_ONES_LATE -> mark % 2 == 0;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
