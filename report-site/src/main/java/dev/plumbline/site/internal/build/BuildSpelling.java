package dev.plumbline.site.internal.build;

import dev.plumbline.manifest.io.Operation;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.console.Spelling;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Options and commands as a build tool spells them.
 *
 * @param prefix what sets a property on its command line, such as {@code -D}
 */
public record BuildSpelling(String prefix, Function<Operation, String> commands)
    implements Spelling {
  @Override
  public String of(Option option) {
    return prefix + BuildSettings.propertyOf(option);
  }

  @Override
  public String of(Option.Given given) {
    return of(given.option()) + "=" + Spelling.word(given.value());
  }

  @Override
  public String of(Operation.Call call) {
    return Stream.concat(
            Stream.of(commands.apply(call.operation())), call.options().stream().map(this::of))
        .collect(Collectors.joining(" "));
  }
}
