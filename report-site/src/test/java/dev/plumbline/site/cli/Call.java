package dev.plumbline.site.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;

/** One call of the command line, in this JVM, with all that it printed. */
record Call(int exit, String output) {

  /** An array among the arguments stands for its items. */
  static Call of(Object... arguments) {
    StringWriter output = new StringWriter();
    String[] words =
        Arrays.stream(arguments)
            .flatMap(each -> each instanceof Object[] more ? Arrays.stream(more) : Stream.of(each))
            .map(Object::toString)
            .toArray(String[]::new);
    int exit = Main.execute(new PrintWriter(output), new PrintWriter(output), words);
    return new Call(exit, output.toString());
  }

  /** The output, once the exit code is as expected. */
  String exiting(int expected) {
    if (exit != expected) {
      throw new AssertionError("Expected exit code " + expected + ", got " + exit + ":\n" + output);
    }
    return output;
  }
}
