package dev.plumbline.site.internal.console;

import dev.plumbline.harness.driver.CommandWords;
import dev.plumbline.manifest.io.Operation;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;

/** How one front writes the options and commands that a {@link Phrase} names. */
public interface Spelling {
  /** For words that are shown where there is no front. */
  Spelling PLAIN =
      new Spelling() {
        @Override
        public String of(Option option) {
          return option.toString();
        }

        @Override
        public String of(Option.Given given) {
          return given.toString();
        }

        @Override
        public String of(Operation.Call call) {
          return call.toString();
        }
      };

  String of(Option option);

  String of(Option.Given given);

  String of(Operation.Call call);

  default String of(Phrase phrase) {
    return phrase.spelled(
        part -> {
          if (part instanceof Option option) {
            return of(option);
          }
          if (part instanceof Option.Given given) {
            return of(given);
          }
          return part instanceof Operation.Call call ? of(call) : part.toString();
        });
  }

  /** A value as one word of a command that the user can paste. */
  static String word(Object value) {
    return CommandWords.quote(value.toString());
  }
}
