package dev.plumbline.conformance.examples;

import static org.junit.jupiter.api.Named.named;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.ImportedSpec.Example;
import dev.plumbline.manifest.source.SpecSources;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsProvider;
import org.junit.jupiter.params.support.ParameterDeclarations;

/** The documents among the spec's own examples, if the run was given the spec's source. */
public final class SpecExamples implements ArgumentsProvider {
  private static final String SOURCE = "plumbline.spec.source";

  @Override
  public Stream<Arguments> provideArguments(
      ParameterDeclarations parameters, ExtensionContext context) {
    return context.getConfigurationParameter(SOURCE).stream()
        .flatMap(source -> documentsIn(SpecSources.read(Path.of(source))).stream())
        .map(Arguments::of);
  }

  /** Each document is named after its section and its anchor. */
  static List<Named<String>> documentsIn(ImportedSpec spec) {
    List<Example> examples =
        spec.examples().stream().filter(example -> example.language().equals("graphql")).toList();
    if (examples.isEmpty()) {
      throw new InputException(
          "--spec-source holds no GraphQL example. Give it the source of the GraphQL spec.");
    }
    return examples.stream()
        .flatMap(
            example ->
                ExampleDocuments.of(example).stream()
                    .map(document -> named(example.section() + " " + example.anchor(), document)))
        .toList();
  }
}
