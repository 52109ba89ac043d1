package dev.plumbline.site.internal.render;

import dev.plumbline.manifest.io.InputException;
import freemarker.cache.ClassTemplateLoader;
import freemarker.cache.ConditionalTemplateConfigurationFactory;
import freemarker.cache.FileNameGlobMatcher;
import freemarker.cache.FileTemplateLoader;
import freemarker.cache.MultiTemplateLoader;
import freemarker.cache.TemplateLoader;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.core.TemplateConfiguration;
import freemarker.ext.beans.ZeroArgumentNonVoidMethodPolicy;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapperBuilder;
import freemarker.template.ObjectWrapper;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateScalarModel;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The built-in FreeMarker templates, behind those of the user's folder. */
public final class Templates {
  private static final String BUILT_IN = "/dev/plumbline/site/templates";
  private static final String CURE = "Mend the template, or remove it to use the built-in one";

  private final Configuration freeMarker = new Configuration(Configuration.VERSION_2_3_34);
  private final @Nullable Path overrides;

  public Templates(@Nullable Path overrides) {
    this.overrides = overrides;
    TemplateLoader builtIn = new ClassTemplateLoader(Templates.class, BUILT_IN);
    freeMarker.setTemplateLoader(
        overrides == null
            ? builtIn
            : new MultiTemplateLoader(new TemplateLoader[] {open(overrides), builtIn}));
    freeMarker.setObjectWrapper(callsEveryMethodAlike());
    freeMarker.setOutputFormat(EscapedFormat.INSTANCE);
    TemplateConfiguration markdown = new TemplateConfiguration();
    markdown.setOutputFormat(EscapedFormat.MARKDOWN);
    freeMarker.setTemplateConfigurations(
        new ConditionalTemplateConfigurationFactory(new FileNameGlobMatcher("*.md.ftl"), markdown));
    freeMarker.setInterpolationSyntax(Configuration.DOLLAR_INTERPOLATION_SYNTAX);
    freeMarker.setDefaultEncoding("UTF-8");
    freeMarker.setLocale(Locale.ROOT);
    freeMarker.setLocalizedLookup(false);
    freeMarker.setNumberFormat("c");
    freeMarker.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
    freeMarker.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    freeMarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    freeMarker.setLogTemplateExceptions(false);
    define("listing", arguments -> markup(Escaper.listing(text(arguments, 0))));
    define("link", arguments -> markup(Escaper.link(text(arguments, 0), text(arguments, 1))));
  }

  public String fill(String template, Map<String, Object> model) {
    StringWriter out = new StringWriter();
    try {
      freeMarker.getTemplate(template).process(model, out);
      return out.toString();
    } catch (TemplateException e) {
      rejectSyntaxError(e);
      String name = Objects.requireNonNullElse(e.getTemplateSourceName(), template);
      int line = Objects.requireNonNullElse(e.getLineNumber(), 1);
      throw mistake(name, line, e.getMessageWithoutStackTop(), e);
    } catch (IOException e) {
      rejectSyntaxError(e);
      throw InputException.cannot("read", template, e);
    }
  }

  /** FreeMarker wraps one that it meets in an import, or has met before on another thread. */
  private void rejectSyntaxError(Exception thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof ParseException e) {
        throw mistake(e.getTemplateName(), e.getLineNumber(), e.getEditorMessage(), e);
      }
    }
  }

  /** Puts Asciidoctor's HTML into the page that surrounds it. */
  public String frame(Map<String, Object> model, String html) {
    Map<String, Object> withBody = new HashMap<>(model);
    try {
      withBody.put("body", markup(html));
    } catch (TemplateModelException e) {
      throw new IllegalStateException(e);
    }
    return fill("page.html.ftl", withBody);
  }

  private RuntimeException mistake(String template, int line, String message, Exception cause) {
    if (overrides == null) {
      return new IllegalStateException("The built-in template " + template + " failed", cause);
    }
    Path file = overrides.resolve(template);
    // FreeMarker follows its first paragraph with tips and a stack of templates.
    String problem = message.split("\n\n", 2)[0].replace('\n', ' ').strip();
    return new InputException(Files.exists(file) ? file.toString() : template, line, problem, CURE);
  }

  /** By default a record's methods are properties too, which hides their overloads. */
  private static ObjectWrapper callsEveryMethodAlike() {
    DefaultObjectWrapperBuilder wrapper =
        new DefaultObjectWrapperBuilder(Configuration.VERSION_2_3_34);
    wrapper.setRecordZeroArgumentNonVoidMethodPolicy(ZeroArgumentNonVoidMethodPolicy.METHOD_ONLY);
    return wrapper.build();
  }

  private static TemplateLoader open(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          folder.toString(), "there is no such folder of templates", "Check the path");
    }
    try (Stream<Path> files = Files.list(folder)) {
      if (files.noneMatch(Templates::isBuiltIn)) {
        throw new InputException(
            folder.toString(),
            "no file here has the name of a built-in template",
            "Name one such as theme.css or section.adoc.ftl; docs/site.md lists them");
      }
      return new FileTemplateLoader(folder.toFile());
    } catch (IOException e) {
      throw InputException.cannot("read", folder, e);
    }
  }

  private static boolean isBuiltIn(Path file) {
    return Templates.class.getResource(BUILT_IN + "/" + file.getFileName()) != null;
  }

  private void define(String name, TemplateMethodModelEx function) {
    freeMarker.setSharedVariable(name, function);
  }

  private static Object markup(String markup) throws TemplateModelException {
    return EscapedFormat.INSTANCE.fromMarkup(markup);
  }

  private static String text(List<?> arguments, int index) throws TemplateModelException {
    if (index < arguments.size() && arguments.get(index) instanceof TemplateScalarModel text) {
      return text.getAsString();
    }
    throw new TemplateModelException("Argument " + (index + 1) + " must be plain text");
  }
}
