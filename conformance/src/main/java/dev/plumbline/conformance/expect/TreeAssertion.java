package dev.plumbline.conformance.expect;

import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.conformance.verdict.Answer;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.conformance.verdict.JsonText;
import dev.plumbline.conformance.verdict.JsonValues;
import java.util.Collections;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A source that parsed. Go on to say what it must have parsed to. */
@API(status = STABLE, since = "0.1.0")
public final class TreeAssertion {
  private final Exchange exchange;

  TreeAssertion(Question question, String source) {
    this.exchange = question.expectAccepted(source);
  }

  /** The tree is this one, in the protocol's form. */
  public void toEqual(Map<String, ? extends @Nullable Object> tree) {
    requireTree(tree);
  }

  /** The tree is this one, written as JSON. */
  public void toEqual(String json) {
    requireTree(JsonText.read(json));
  }

  private void requireTree(@Nullable Object tree) {
    Object expected = NormalTree.of(tree);
    Object actual = NormalTree.of(exchange.get("tree"));
    if (!JsonValues.equal(expected, actual)) {
      Due due = Due.of(Due.Kind.TREE, JsonText.show(expected), other -> false).being(expected);
      Answer normal =
          new Answer(exchange.answer().request(), Collections.singletonMap("tree", actual));
      throw exchange.failure(due.words(), Exchange.diagnosis(normal, due));
    }
  }
}
