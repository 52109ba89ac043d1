package dev.plumbline.manifest.source.asciidoc;

import org.asciidoctor.Asciidoctor;

/** Spares the tests of other packages a second start of JRuby. */
public final class SharedAsciidoctor {
  public static final Asciidoctor INSTANCE = AsciiDocImporter.ASCIIDOCTOR;

  private SharedAsciidoctor() {}
}
