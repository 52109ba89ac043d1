package dev.plumbline.site.cli;

import dev.plumbline.manifest.ManifestFile;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.drift.Located;
import dev.plumbline.manifest.drift.Wording;
import dev.plumbline.manifest.drift.Wording.Quote;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.site.internal.console.Terminal;
import dev.plumbline.site.internal.operation.Messages;
import dev.plumbline.site.internal.operation.manifest.Sections;
import dev.plumbline.site.internal.operation.manifest.SpecSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "list",
    description = "Prints number, title and anchor of each section, tab-separated.")
@SuppressWarnings("NullAway.Init") // Set by picocli.
final class ListCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "The manifest.")
  private Path file;

  @Option(
      names = "--requirements",
      description = "Prints each requirement instead: its name, level, file and line, and words.")
  private boolean requirements;

  @Option(names = "--source", paramLabel = "SOURCE", description = SourceOption.SOURCE)
  private @Nullable Path source;

  @Option(
      names = "--section",
      paramLabel = "N",
      description = "Only this section and those below it.")
  private List<String> only = new ArrayList<>();

  @Override
  public Integer call() {
    List<Section> sections = Sections.select(ManifestFile.read(file), only, file);
    Terminal out = Flags.out(command);
    if (requirements) {
      listRequirements(sections, out);
    } else {
      sections.forEach(
          s -> out.fields(s.number().toString(), s.title(), Objects.toString(s.anchor(), "")));
    }
    return ExitCode.AS_EXPECTED;
  }

  private void listRequirements(List<Section> sections, Terminal out) {
    Messages messages = Flags.messages(command);
    Optional<SpecSource> found = SpecSource.atHand(file, source, messages::warning);
    Wording wording = found.map(SpecSource::wording).orElse(Wording.NONE);
    int wordless = 0;
    for (Section section : sections) {
      for (SpecRequirement requirement : section.requirements()) {
        Optional<Quote> quote = wording.of(section, requirement);
        wordless += quote.isEmpty() && requirement.fingerprint() != null ? 1 : 0;
        out.fields(
            new Located(section, requirement).name(),
            requirement.level().label(),
            quote.map(Quote::place).map(Place::toString).orElse(""),
            quote.map(Quote::text).orElse(Objects.toString(requirement.summary(), "")));
      }
    }
    if (wordless > 0) {
      messages.warning(
          "the spec's words are missing for "
              + Terminal.count(wordless, "requirement")
              + (found.isEmpty()
                  ? ". Name the spec's source with --source."
                  : ", since the source has changed. See plumbline manifest check."));
    }
  }
}
