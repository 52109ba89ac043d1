package dev.plumbline.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

public final class Manifests {
  public static final String HEAD =
      "format: 1\nspec: {id: demo, title: Demo, url: \"https://example.org/demo\"}\nsections:\n";

  private Manifests() {}

  /** The first section is on line 4. */
  public static Manifest withSections(String sections) {
    return parse(HEAD + sections);
  }

  public static Manifest parse(String yaml) {
    return ManifestFile.read(yaml.getBytes(UTF_8), "m.yaml");
  }

  public static Section section(Manifest manifest, String number) {
    return manifest.section(SectionNumber.parse(number)).orElseThrow();
  }
}
