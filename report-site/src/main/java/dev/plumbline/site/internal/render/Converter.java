package dev.plumbline.site.internal.render;

import dev.plumbline.manifest.source.asciidoc.AsciiDocImporter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;
import org.asciidoctor.jruby.AsciidoctorJRuby;

/** AsciidoctorJ, started in the background and run on several threads. */
public final class Converter implements AutoCloseable {
  /** Loading Asciidoctor from here spares starting RubyGems, which is most of JRuby's start-up. */
  static final String GEM = AsciiDocImporter.GEM;

  private static final Map<String, String> JRUBY_OPTIONS =
      Map.of(
          "jruby.cli.did_you_mean.enable", "false",
          "jruby.native.enabled", "false",
          // It would reach each field through a method handle, which only a slow compiler removes.
          "jruby.reify.variables", "false",
          // A run is short, so only the hottest methods repay compiling.
          "jruby.jit.threshold", "200");

  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          Math.min(4, Runtime.getRuntime().availableProcessors()), Converter::newThread);
  private final CompletableFuture<Asciidoctor> asciidoctor =
      CompletableFuture.supplyAsync(Converter::start, threads);

  /** Returns the HTML of a document's title and body, with no page around it. */
  public CompletableFuture<String> toHtml(Supplier<String> asciiDoc) {
    return asciidoctor.thenApplyAsync(started -> convert(started, asciiDoc.get()), threads);
  }

  @Override
  public void close() {
    threads.shutdown();
    if (asciidoctor.isDone() && !asciidoctor.isCompletedExceptionally()) {
      asciidoctor.join().close();
    }
  }

  // JRuby takes these options from system properties only, and reads them as it starts.
  private static synchronized Asciidoctor start() {
    Map<String, String> options = new HashMap<>(JRUBY_OPTIONS);
    if (Converter.class.getResource("/" + GEM + "/asciidoctor.rb") != null) {
      options.put("jruby.cli.rubygems.enable", "false");
    }
    options.keySet().removeIf(System.getProperties()::containsKey);
    options.forEach(System::setProperty);
    try {
      Asciidoctor started = AsciidoctorJRuby.Factory.create(List.of("uri:classloader:/" + GEM));
      convert(started, warmUp());
      return started;
    } finally {
      options.keySet().forEach(System::clearProperty);
    }
  }

  /** Asciidoctor loads parts of itself on first use, which must not happen on two threads. */
  private static String warmUp() {
    return """
      = a

      [#b.c]
      == d

      .e [.f]#g#
      [%collapsible]
      ====
      * xref:h.adoc#i[j] link:++https://example.org++[k] image:l.svg[]

      ----
      m
      ----
      ====

      [cols="1,1",options=header]
      |===
      |n |o
      |p |q
      |===
      """;
  }

  private static String convert(Asciidoctor asciidoctor, String asciiDoc) {
    Options options = Options.builder().safe(SafeMode.SECURE).standalone(false).build();
    options.setAttributes(Map.of("showtitle", ""));
    return asciidoctor.convert(asciiDoc, options);
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "plumbline-site");
    thread.setDaemon(true);
    // JRuby finds its Ruby files through this loader, and inside Maven the caller's has none.
    thread.setContextClassLoader(Converter.class.getClassLoader());
    return thread;
  }
}
