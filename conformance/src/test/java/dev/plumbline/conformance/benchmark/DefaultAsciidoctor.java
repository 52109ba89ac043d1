package dev.plumbline.conformance.benchmark;

import java.io.File;
import java.util.List;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;

/** Converts a folder of AsciiDoc as a program would that tuned nothing. */
final class DefaultAsciidoctor {
  private DefaultAsciidoctor() {}

  public static void main(String[] args) {
    List<File> sources =
        List.of(new File(args[0]).listFiles((dir, name) -> name.endsWith(".adoc")));
    if (sources.isEmpty()) {
      throw new IllegalStateException("No .adoc files in " + args[0]);
    }
    // The safe mode only lets it write outside the sources' folder.
    Options options =
        Options.builder().toDir(new File(args[1])).mkDirs(true).safe(SafeMode.UNSAFE).build();
    try (Asciidoctor asciidoctor = Asciidoctor.Factory.create()) {
      asciidoctor.convertFiles(sources, options);
    }
  }
}
