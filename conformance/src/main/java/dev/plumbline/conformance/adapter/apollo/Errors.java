package dev.plumbline.conformance.adapter.apollo;

import com.apollographql.apollo.ast.DifferentShape;
import com.apollographql.apollo.ast.FragmentCycle;
import com.apollographql.apollo.ast.GraphQLIssue;
import com.apollographql.apollo.ast.Issue;
import com.apollographql.apollo.ast.ParsingError;
import com.apollographql.apollo.ast.SourceLocation;
import com.apollographql.apollo.ast.UnknownDirective;
import com.apollographql.apollo.ast.UnusedFragment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Apollo's issues, in the protocol's terms. As in its own {@code checkValidGraphQL}, only a {@link
 * GraphQLIssue} is an error; the others are warnings, or rules of its code generator.
 */
final class Errors {
  // Apollo reports all other rules as OtherValidationIssue.
  private static final Map<Class<?>, String> SECTIONS =
      Map.of(
          ParsingError.class, "2",
          DifferentShape.class, "5.3.2",
          UnusedFragment.class, "5.5.1.4",
          FragmentCycle.class, "5.5.2.2",
          UnknownDirective.class, "5.7.1");

  private Errors() {}

  static List<Map<String, Object>> among(List<Issue> issues) {
    return errorsIn(issues)
        .map(issue -> of(issue.getMessage(), issue.getSourceLocation()))
        .toList();
  }

  static List<Map<String, Object>> withRules(List<Issue> issues) {
    return errorsIn(issues).map(Errors::withRule).toList();
  }

  static Map<String, Object> of(String message, @Nullable SourceLocation place) {
    Map<String, Object> error = new LinkedHashMap<>();
    error.put("message", message);
    if (place != null) {
      error.put("locations", List.of(Map.of("line", place.getLine(), "column", place.getColumn())));
    }
    return error;
  }

  private static Map<String, Object> withRule(Issue issue) {
    Map<String, Object> error = of(issue.getMessage(), issue.getSourceLocation());
    String section = SECTIONS.get(issue.getClass());
    if (section != null) {
      error.put("rules", List.of(section));
    }
    return error;
  }

  private static Stream<Issue> errorsIn(List<Issue> issues) {
    return issues.stream().filter(GraphQLIssue.class::isInstance);
  }
}
