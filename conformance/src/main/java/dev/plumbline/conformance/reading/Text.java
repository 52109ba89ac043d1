package dev.plumbline.conformance.reading;

import dev.plumbline.conformance.reading.Breach.Unreadable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One GraphQL text of a request. If it breaks the grammar, it has no parts. */
public final class Text {
  public final String source;
  public final List<Token> tokens;
  public final Part top;
  private final List<Part> parts;
  private final @Nullable Unreadable unreadable;

  /** Puts other text in place of a stretch. */
  public record Edit(int start, int end, String text) {
    public static Edit replace(Part part, String text) {
      return new Edit(part.start(), part.end(), text);
    }

    public static Edit replace(Token token, String text) {
      return new Edit(token.start(), token.end(), text);
    }

    public static Edit delete(Part part) {
      return replace(part, " ");
    }

    public static Edit insert(int at, String text) {
      return new Edit(at, at, text);
    }
  }

  private Text(String source, List<Token> tokens, Part top, @Nullable Unreadable unreadable) {
    this.source = source;
    this.tokens = tokens;
    this.top = top;
    this.parts = top.all().skip(1).toList();
    this.unreadable = unreadable;
  }

  public static Text read(String source, String goal) {
    try {
      List<Token> tokens = Lexer.tokens(source);
      return new Text(source, tokens, Parser.parse(source, tokens, goal), null);
    } catch (Unreadable unreadable) {
      return without(source, unreadable);
    }
  }

  static Text without(String source, @Nullable Unreadable unreadable) {
    return new Text(source, List.of(), new Part(Kind.DOCUMENT, source, 0, null), unreadable);
  }

  public Optional<Breach> breach() {
    return Optional.ofNullable(unreadable).map(it -> it.breach);
  }

  /** The part that was being read when the grammar broke. It has no end. */
  public Optional<Part> brokenAt() {
    return Optional.ofNullable(unreadable).map(it -> it.place);
  }

  public Stream<Part> parts() {
    return parts.stream();
  }

  public Stream<Part> parts(Kind... kinds) {
    return parts.stream().filter(part -> part.is(kinds));
  }

  /** What is ignored before the token at that index. */
  public Token gapBefore(int index) {
    int start = index == 0 ? 0 : tokens.get(index - 1).end();
    return new Token(source.substring(start, tokens.get(index).start()), start);
  }

  /** Of edits that overlap, the outer one is made. */
  public String with(List<Edit> edits) {
    StringBuilder edited = new StringBuilder();
    int done = 0;
    for (Edit edit : edits.stream().sorted(Comparator.comparingInt(Edit::start)).toList()) {
      if (edit.start() >= done) {
        edited.append(source, done, edit.start()).append(edit.text());
        done = edit.end();
      }
    }
    return edited.append(source, done, source.length()).toString();
  }

  public List<Edit> edits(Function<Part, Stream<Edit>> each) {
    return parts().flatMap(each).toList();
  }
}
