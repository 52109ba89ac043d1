package dev.plumbline.site.internal.render;

import freemarker.core.CommonMarkupOutputFormat;
import freemarker.core.CommonTemplateMarkupOutputModel;
import java.io.IOException;
import java.io.Writer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Sends every {@code ${...}} through the escaper, so that no template can forget to. */
final class EscapedFormat extends CommonMarkupOutputFormat<EscapedFormat.Markup> {
  static final EscapedFormat INSTANCE = new EscapedFormat("Escaped", Escaper::text);
  static final EscapedFormat MARKDOWN = new EscapedFormat("Markdown", Escaper::markdown);

  private final String name;
  private final UnaryOperator<String> escaper;

  private EscapedFormat(String name, UnaryOperator<String> escaper) {
    this.name = name;
    this.escaper = escaper;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getMimeType() {
    return "text/plain";
  }

  @Override
  public void output(String text, Writer out) throws IOException {
    out.write(escaper.apply(text));
  }

  @Override
  public String escapePlainText(String text) {
    return escaper.apply(text);
  }

  @Override
  public boolean isLegacyBuiltInBypassed(String builtInName) {
    return false;
  }

  @Override
  protected Markup newTemplateMarkupOutputModel(@Nullable String text, @Nullable String markup) {
    return new Markup(text, markup);
  }

  final class Markup extends CommonTemplateMarkupOutputModel<Markup> {
    private Markup(@Nullable String text, @Nullable String markup) {
      super(text, markup);
    }

    @Override
    public EscapedFormat getOutputFormat() {
      return EscapedFormat.this;
    }
  }
}
