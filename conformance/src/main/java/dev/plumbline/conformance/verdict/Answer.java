package dev.plumbline.conformance.verdict;

import dev.plumbline.conformance.target.Request;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a target said to a request. */
public record Answer(Request request, Map<String, @Nullable Object> members) {

  /** What the target did with the request, whatever was expected. */
  public enum Reaction {
    /** It hung, or its process ended. */
    STOPPED,
    THREW,
    REFUSED_SCHEMA,
    REFUSED_DOCUMENT,
    ACCEPTED
  }

  public @Nullable Object get(String member) {
    return members.get(member);
  }

  public Map<?, ?> response() {
    return get("response") instanceof Map<?, ?> response ? response : Map.of();
  }

  /** The errors, wherever the operation puts them. */
  public List<Map<?, ?>> errors() {
    Object errors = get("schemaErrors") != null ? get("schemaErrors") : get("errors");
    return JsonValues.objects(errors != null ? errors : response().get("errors"));
  }

  public Reaction reaction() {
    if (get("stopped") != null) {
      return Reaction.STOPPED;
    }
    if (get("exception") != null) {
      return Reaction.THREW;
    }
    boolean ran = response().get("data") != null || !JsonValues.objects(get("calls")).isEmpty();
    if (errors().isEmpty() || ran) {
      return Reaction.ACCEPTED;
    }
    return get("schemaErrors") != null || request.operation().equals("build-schema")
        ? Reaction.REFUSED_SCHEMA
        : Reaction.REFUSED_DOCUMENT;
  }
}
