package dev.plumbline.manifest;

import dev.plumbline.manifest.io.Nearest;
import dev.plumbline.manifest.io.Node;
import java.util.ArrayList;
import java.util.List;

/** The {@code same-as} references of one file, which can be checked only once all is read. */
final class SameAs {
  private record Reference(Node node, SectionNumber section, String id) {}

  private final List<Reference> references = new ArrayList<>();

  /** Gives the full name, {@code 5.3/some-id}, also for an id of the requirement's own section. */
  String read(Node node, SectionNumber own) {
    String text = node.text();
    int slash = text.indexOf('/');
    SectionNumber section =
        slash < 0
            ? own
            : SectionNumber.tryParse(text.substring(0, slash))
                .orElseThrow(
                    () ->
                        node.error(
                            "\"" + text + "\" names no requirement", "Write it like 5.3/some-id"));
    String id = text.substring(slash + 1);
    references.add(new Reference(node, section, id));
    return section + "/" + id;
  }

  void check(Manifest manifest) {
    for (Reference reference : references) {
      String name = reference.section() + "/" + reference.id();
      List<SpecRequirement> all =
          manifest.section(reference.section()).map(Section::requirements).orElse(List.of());
      SpecRequirement original =
          all.stream().filter(one -> one.id().equals(reference.id())).findFirst().orElse(null);
      if (original == null) {
        List<String> ids = all.stream().map(SpecRequirement::id).toList();
        String cure = Nearest.suggest(reference.id(), ids, "Name one that the manifest lists");
        throw reference.node().error("there is no requirement " + name, cure);
      }
      if (original.sameAs() != null) {
        throw reference
            .node()
            .error(
                name + " has a \"same-as\" itself",
                "Name the one requirement that counts, and give that one no \"same-as\"");
      }
    }
  }
}
