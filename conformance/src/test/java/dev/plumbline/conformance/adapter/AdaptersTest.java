package dev.plumbline.conformance.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.conformance.adapter.apollo.ApolloKotlinTarget;
import dev.plumbline.conformance.adapter.graphqljava.GraphQlJavaTarget;
import dev.plumbline.conformance.target.GraphQlTarget;
import dev.plumbline.conformance.target.Request;
import graphql.introspection.GoodFaithIntrospection;
import graphql.parser.InvalidSyntaxException;
import graphql.parser.Parser;
import graphql.parser.ParserOptions;
import graphql.validation.QueryComplexityLimits;
import java.lang.reflect.InvocationTargetException;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdaptersTest {
  private static final String SCHEMA =
      """
      scalar Any
      type Query { slow: Int quick: Int items: [Int] old: Int @deprecated echo(value: Any): Any }
      type Subscription { tick: Int }
      """;

  @ParameterizedTest
  @ValueSource(classes = {GraphQlJavaTarget.class, ApolloKotlinTarget.class})
  void a_provider_gives_its_name_without_its_library(Class<?> provider) throws Exception {
    URL[] ownClasses = {provider.getProtectionDomain().getCodeSource().getLocation()};
    try (var loader = new URLClassLoader(ownClasses, ClassLoader.getPlatformClassLoader())) {
      Object target = loader.loadClass(provider.getName()).getConstructor().newInstance();

      assertThat(target.getClass().getMethod("name").invoke(target))
          .isIn("graphql-java", "apollo-kotlin");
      assertThatThrownBy(() -> target.getClass().getMethod("start").invoke(target))
          .isInstanceOf(InvocationTargetException.class)
          .hasCauseInstanceOf(NoClassDefFoundError.class);
    }
  }

  @Test
  void versions_are_found() {
    assertThat(new GraphQlJavaTarget().start().version()).matches("\\d+\\.\\d+");
    assertThat(new ApolloKotlinTarget().start().version()).matches("\\d+\\.\\d+\\.\\d+");
  }

  @Test
  void graphql_java_runs_without_its_guards() {
    String document = "{ a: __schema { types { name } } b: __schema { types { name } } }";

    assertThat(ask(new GraphQlJavaTarget(), "validate", document, Map.of()))
        .isEqualTo(Map.of("errors", List.of()));
    assertThat(response(ask(new GraphQlJavaTarget(), "execute", document, Map.of())).keySet())
        .isEqualTo(Set.of("data"));
  }

  @Test
  void graphql_java_keeps_its_guards_for_the_rest_of_the_jvm() {
    String manyTokens = "{" + " quick".repeat(ParserOptions.MAX_QUERY_TOKENS) + " }";
    GraphQlTarget target = new GraphQlJavaTarget();
    target.start();

    assertThat(target.answer(parse("document", manyTokens))).containsOnlyKeys("tree");
    assertThatThrownBy(() -> Parser.parse(manyTokens)).isInstanceOf(InvalidSyntaxException.class);
    assertThat(GoodFaithIntrospection.isEnabledJvmWide()).isTrue();
    assertThat(QueryComplexityLimits.getDefaultLimits()).isSameAs(QueryComplexityLimits.DEFAULT);
  }

  @Test
  void a_guard_that_cannot_be_switched_off_is_no_refusal() {
    GraphQlTarget target = new GraphQlJavaTarget();
    target.start();

    assertThat(target.answer(parse("type", "[".repeat(600) + "A" + "]".repeat(600))))
        .containsOnlyKeys("unsupported");
  }

  @Test
  void graphql_java_is_not_credited_with_an_error_that_the_adapter_would_write() {
    Map<String, ?> root = Map.of("items", List.of(1, Map.of("$error", "lost")));

    assertThat(ask(new GraphQlJavaTarget(), "execute", "{ items }", root))
        .containsOnlyKeys("unsupported");
    assertThat(ask(new GraphQlJavaTarget(), "execute", "{ quick }", root)).containsKey("response");
  }

  @Test
  void graphql_java_gets_numbers_as_from_a_json_library() {
    List<BigInteger> numbers =
        List.of(BigInteger.ONE, BigInteger.TWO.pow(31), BigInteger.TWO.pow(63));

    Map<String, ?> answer =
        ask(new GraphQlJavaTarget(), "execute", "{ echo }", Map.of("echo", numbers));

    assertThat(response(answer).get("data"))
        .isEqualTo(Map.of("echo", List.of(1, 1L << 31, BigInteger.TWO.pow(63))));
  }

  @Test
  void late_values_yield_in_the_order_of_their_times() {
    Map<String, ?> root =
        Map.of("slow", Map.of("$late", 1, "ms", 9), "quick", Map.of("$late", 2, "ms", 3));

    List<?> calls =
        (List<?>) ask(new GraphQlJavaTarget(), "execute", "{ slow quick }", root).get("calls");

    assertThat(calls.subList(2, 4))
        .isEqualTo(
            List.of(
                Map.of("event", "finish", "path", List.of("quick")),
                Map.of("event", "finish", "path", List.of("slow"))));
  }

  @Test
  void a_source_stream_fails_only_after_its_late_events() {
    Map<String, ?> event = Map.of("tick", Map.of("$late", 7, "ms", 5));
    Map<String, ?> root = Map.of("tick", Map.of("$stream", List.of(event), "then", "error"));

    Map<String, ?> answer =
        ask(new GraphQlJavaTarget(), "subscribe", "subscription { tick }", root);

    assertThat(answer.get("events")).isEqualTo(List.of(Map.of("data", Map.of("tick", 7))));
    assertThat(answer.get("end")).isEqualTo("error");
  }

  @Test
  void apollos_warnings_and_own_rules_are_no_errors() {
    assertThat(ask(new ApolloKotlinTarget(), "validate", "{ old }", Map.of()))
        .isEqualTo(Map.of("errors", List.of()));
    assertThat(
            (List<?>) ask(new ApolloKotlinTarget(), "validate", "{ no }", Map.of()).get("errors"))
        .hasSize(1);
  }

  private static Map<String, ?> ask(
      GraphQlTarget target, String operation, String document, Map<String, ?> root) {
    target.start();
    return target.answer(
        Request.of(operation).with("schema", SCHEMA).with("document", document).with("root", root));
  }

  private static Request parse(String kind, String source) {
    return Request.of("parse").with("kind", kind).with("source", source);
  }

  private static Map<?, ?> response(Map<String, ?> answer) {
    return (Map<?, ?>) answer.get("response");
  }
}
