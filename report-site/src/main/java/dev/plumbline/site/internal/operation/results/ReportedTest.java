package dev.plumbline.site.internal.operation.results;

import java.util.List;

/**
 * One {@code testcase} of a JUnit XML report.
 *
 * @param place the report's file and line
 * @param suites the names of the suites around it, outermost first
 * @param properties the values of its properties named {@code spec}
 * @param file where it is written, or empty
 * @param line in that file, or 0
 */
record ReportedTest(
    String place,
    List<String> suites,
    String className,
    String name,
    List<String> properties,
    Ending ending,
    String message,
    String file,
    int line) {

  /** Of several that one test shows, the last in this order counts. */
  enum Ending {
    PASSED,
    PASSED_ON_RERUN,
    SKIPPED,
    FAILED,
    /** It failed, and its runner was told to expect that. */
    FAILED_AS_EXPECTED,
    ERROR,
    /** It stands for a file or class whose tests could not be listed or run to their end. */
    LOST_TESTS
  }
}
