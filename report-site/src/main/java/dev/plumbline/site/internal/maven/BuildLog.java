package dev.plumbline.site.internal.maven;

import dev.plumbline.site.internal.build.BuildSpelling;
import dev.plumbline.site.internal.console.Spelling;
import dev.plumbline.site.internal.console.Terminal;
import dev.plumbline.site.internal.operation.Messages;
import java.util.Locale;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Maven's log. Each line gets its level's prefix, and text from tests cannot steer the terminal.
 */
record BuildLog(Consumer<String> infos, Consumer<String> warnings, Consumer<String> errors) {
  static final Spelling SPELLING =
      new BuildSpelling(
          "-D",
          operation ->
              "mvn plumbline:" + operation.name().toLowerCase(Locale.ROOT).replace('_', '-'));

  Messages messages() {
    return new Messages(this::info, this::warning, SPELLING);
  }

  static BuildLog ofMaven() {
    Logger logger = LoggerFactory.getLogger(BuildLog.class);
    return new BuildLog(logger::info, logger::warn, logger::error);
  }

  void info(String text) {
    print(text, infos);
  }

  void warning(String text) {
    print(text, warnings);
  }

  void error(String text) {
    print(text, errors);
  }

  private static void print(String text, Consumer<String> level) {
    Terminal.printable(text).lines().forEach(level);
  }
}
