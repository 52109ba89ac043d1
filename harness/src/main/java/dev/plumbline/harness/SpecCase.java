package dev.plumbline.harness;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.function.Executable;

/** One test that a {@link SpecCases} method makes from data. It never changes. */
@API(status = STABLE, since = "0.1.0")
public final class SpecCase {
  private final String id;
  private final Executable body;
  private final List<String> citations;
  private final String link;

  private SpecCase(String id, Executable body, List<String> citations, String link) {
    this.id = Objects.requireNonNull(id, "A case needs an id.");
    this.body = Objects.requireNonNull(body, "A case needs a body.");
    this.citations = List.copyOf(citations);
    this.link = Objects.requireNonNull(link, "A link cannot be null.");
  }

  /**
   * A case that passes if its body returns.
   *
   * @param id unique among the method's cases. Gaps files store it, so take it from the data.
   */
  public static SpecCase of(String id, Executable body) {
    return new SpecCase(id, body, List.of(), "");
  }

  /**
   * The same case, which also proves these: each like {@code 5.3}, {@code 5.3/id} or {@code
   * #anchor}.
   */
  public SpecCase cites(String... more) {
    return new SpecCase(
        id, body, Stream.concat(citations.stream(), Stream.of(more)).toList(), link);
  }

  /** The same case, with the address of its example or file. */
  public SpecCase link(String url) {
    return new SpecCase(id, body, citations, url);
  }

  public String id() {
    return id;
  }

  public Executable body() {
    return body;
  }

  public List<String> citations() {
    return citations;
  }

  /** Empty if it has none. */
  public String link() {
    return link;
  }
}
