package dev.plumbline.site.internal.render;

import freemarker.core.CommonMarkupOutputFormat;
import freemarker.core.CommonTemplateMarkupOutputModel;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Sends every {@code ${...}} through the escaper, so that no template can forget to. */
final class EscapedFormat extends CommonMarkupOutputFormat<EscapedFormat.Markup> {
  static final EscapedFormat INSTANCE = new EscapedFormat();

  private EscapedFormat() {}

  @Override
  public String getName() {
    return "Escaped";
  }

  @Override
  public String getMimeType() {
    return "text/plain";
  }

  @Override
  public void output(String text, Writer out) throws IOException {
    out.write(Escaper.text(text));
  }

  @Override
  public String escapePlainText(String text) {
    return Escaper.text(text);
  }

  @Override
  public boolean isLegacyBuiltInBypassed(String builtInName) {
    return false;
  }

  @Override
  protected Markup newTemplateMarkupOutputModel(@Nullable String text, @Nullable String markup) {
    return new Markup(text, markup);
  }

  static final class Markup extends CommonTemplateMarkupOutputModel<Markup> {
    private Markup(@Nullable String text, @Nullable String markup) {
      super(text, markup);
    }

    @Override
    public EscapedFormat getOutputFormat() {
      return INSTANCE;
    }
  }
}
