package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.site.internal.build.BuildSpelling;
import dev.plumbline.site.internal.console.Spelling;
import dev.plumbline.site.internal.console.Terminal;
import dev.plumbline.site.internal.operation.Messages;
import java.util.Locale;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Maven's log, and Maven's way to spell options. */
record BuildLog(Terminal terminal) {
  static final Spelling SPELLING =
      new BuildSpelling(
          "-D",
          operation ->
              "mvn plumbline:" + operation.name().toLowerCase(Locale.ROOT).replace('_', '-'));

  static BuildLog open() {
    Logger logger = LoggerFactory.getLogger(BuildLog.class);
    return new BuildLog(Terminal.ofLog(logger::info, logger::warn, logger::error, SPELLING));
  }

  static String messageOf(InputException bad) {
    return Terminal.printable(SPELLING.of(bad.phrase()));
  }

  Messages messages() {
    return new Messages(
        terminal::line, text -> terminal.line(Terminal.Colour.YELLOW, text), SPELLING);
  }
}
