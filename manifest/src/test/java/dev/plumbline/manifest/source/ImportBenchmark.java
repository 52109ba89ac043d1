package dev.plumbline.manifest.source;

import dev.plumbline.manifest.io.AtomicFiles;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Prints, for each format, the CPU time of importing a spec ten times the usual size, as a ratio.
 */
public final class ImportBenchmark {
  private static final int USUAL_SECTIONS = 200;
  private static final int ROUNDS = 5;

  private ImportBenchmark() {}

  public static void main(String[] args) throws IOException {
    Path usual = Files.createTempFile("usual", null);
    Path large = Files.createTempFile("large", null);
    for (SourceFormat format : SourceFormat.values()) {
      AtomicFiles.write(usual, spec(format, USUAL_SECTIONS));
      AtomicFiles.write(large, spec(format, 10 * USUAL_SECTIONS));
      long leastUsual = Long.MAX_VALUE;
      long leastLarge = Long.MAX_VALUE;
      for (int round = 0; round < ROUNDS; round++) {
        leastLarge = Math.min(leastLarge, cpuTime(large, format));
        leastUsual = Math.min(leastUsual, cpuTime(usual, format));
      }
      System.out.printf(
          Locale.ROOT, "%-8s %.1f times%n", format.label(), (double) leastLarge / leastUsual);
    }
    Files.delete(usual);
    Files.delete(large);
  }

  private static long cpuTime(Path file, SourceFormat format) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long start = threads.getCurrentThreadCpuTime();
    SpecSources.read(file, format);
    return threads.getCurrentThreadCpuTime() - start;
  }

  private static String spec(SourceFormat format, int sections) {
    StringBuilder text = new StringBuilder(Markup.title(format));
    for (int i = 0; i < sections; i++) {
      String number = (i / 20 + 1) + (i % 20 == 0 ? "" : "." + i % 20);
      text.append(Markup.heading(format, number, "Part " + i))
          .append(
              Markup.paragraph(
                  format, ("Keys vary. Key " + i + " MUST fit its lock.\n").repeat(4).strip()))
          .append(Markup.paragraph(format, "A key is cut by these steps:"))
          .append(Markup.numbered(format, "File it.", "It MAY be polished."))
          .append(Markup.note(format, "It should shine."))
          .append(Markup.table(format, "Part", "Metal", "bow", "It SHOULD be brass."))
          .append(Markup.code(format, "cut(key)"));
    }
    return text.toString();
  }
}
