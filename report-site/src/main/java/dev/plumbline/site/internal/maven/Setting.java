package dev.plumbline.site.internal.maven;

/**
 * An element of the plugin block's {@code <configuration>}, and the property that stands for it.
 */
enum Setting {
  RESULTS("results", EngineSettings.RESULTS_DIR),
  PARTIAL("partial", "plumbline.partial"),
  MERGE_MODULES("mergeModules", "plumbline.mergeModules"),
  GAPS("gaps", EngineSettings.GAPS),
  SOURCE("source", "plumbline.source"),
  MANIFEST("manifest", "plumbline.manifest"),
  FAIL_ON_DRIFT("failOnDrift", "plumbline.failOnDrift"),
  OUT("out", "plumbline.out"),
  SOURCE_URL("sourceUrl", "plumbline.sourceUrl"),
  TEMPLATES("templates", "plumbline.templates"),
  BASELINE("baseline", "plumbline.baseline");

  final String element;
  final String property;

  Setting(String element, String property) {
    this.element = element;
    this.property = property;
  }

  boolean isFlag() {
    return this == PARTIAL || this == MERGE_MODULES || this == FAIL_ON_DRIFT;
  }
}
