package dev.plumbline.site.internal.view;

import dev.plumbline.harness.results.TestResult;
import java.util.regex.Pattern;

/**
 * A test's display name as words, split into what its method's cases share and what is its own.
 *
 * @param label empty if the method has no cases
 */
record TestName(String title, String label) {
  private static final int LONGEST_LABEL = 200;
  private static final Pattern POSSESSIVE = Pattern.compile("(?<=[a-z])_s(?![^_])");

  static TestName of(TestResult test) {
    String name = test.name().isBlank() ? test.id() : test.name();
    String method = test.source() == null ? "" : test.source().method();
    int endOfSignature =
        !method.isEmpty() && name.startsWith(method + "(") ? name.indexOf(')') : -1;
    String sentence = POSSESSIVE.matcher(method).replaceAll("’s").replace('_', ' ').strip();
    String caseId = test.id().substring(methodId(test).length());
    if (caseId.isEmpty()) {
      return new TestName(
          endOfSignature == name.length() - 1 && !sentence.isEmpty() ? sentence : name, "");
    }
    String label = name.substring(endOfSignature + 1).strip();
    return new TestName(
        sentence.isEmpty() ? methodId(test) : sentence,
        label.isEmpty() || label.length() > LONGEST_LABEL ? caseId : label);
  }

  static String methodId(TestResult test) {
    String id = TestResult.methodId(test.id());
    return id.isEmpty() ? test.id() : id;
  }

  String full() {
    return label.isEmpty() ? title : title + ": " + label;
  }
}
