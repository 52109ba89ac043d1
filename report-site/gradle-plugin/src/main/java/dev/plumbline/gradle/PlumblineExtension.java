package dev.plumbline.gradle;

import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;

/**
 * The block {@code plumbline}. A property such as {@code -Pplumbline.source} overrides its setting.
 * A path is anything that {@code file()} takes.
 */
public interface PlumblineExtension {
  /** The spec's root document, or its folder. */
  Property<Object> getSource();

  /** The manifest. The default is the one among the test resources. */
  Property<Object> getManifest();

  /** The gaps file, in whose name {spec} stands for the spec's id. */
  Property<Object> getGaps();

  /** Whether the gate's warnings are red. */
  Property<Boolean> getStrict();

  /** Whether this build leaves tests out on purpose. */
  Property<Boolean> getPartial();

  /** Whether a manifest that no longer matches the source is red. */
  Property<Boolean> getFailOnDrift();

  /** Whether the results of this project and its subprojects are taken as one. */
  Property<Boolean> getMergeModules();

  /** The folder of results. */
  Property<Object> getResults();

  /** The site's folder. */
  Property<Object> getOut();

  /** The web address of the tests' source root. */
  Property<String> getSourceUrl();

  /** Earlier results for the site to compare with. */
  Property<Object> getBaseline();

  /** A folder of templates that replace the built-in ones. */
  Property<Object> getTemplates();

  /** The format of the source. */
  Property<String> getFormat();

  /** The AsciiDoc attributes that the spec's own build sets, each as NAME=VALUE. */
  ListProperty<String> getAttributes();

  /** The folder that the root document's includes start from. */
  Property<Object> getIncludeBase();

  /** The spec's own key phrases, each as its words, or as LEVEL=words. */
  ListProperty<String> getKeyPhrases();

  /** Which key words state a requirement. */
  Property<String> getRequirements();

  /** The AsciiDoc role or HTML class that marks a requirement. */
  Property<String> getRequirementRole();

  /** A short name for the spec. */
  Property<String> getId();

  /** The spec's title. */
  Property<String> getTitle();

  /** The edition that an import gives the manifest. */
  Property<String> getEdition();

  /** The address of the published spec. */
  Property<String> getUrl();

  /** Whether the manifest stores each requirement's sentence. */
  Property<Boolean> getKeepWords();

  /** The root of the test sources. */
  Property<Object> getTestSources();

  /** The package of the spec's tests. */
  Property<String> getPackageName();

  /** The only sections to scaffold. */
  ListProperty<String> getSections();

  /** Whether a scaffold quotes each requirement in a comment. */
  Property<Boolean> getWords();
}
