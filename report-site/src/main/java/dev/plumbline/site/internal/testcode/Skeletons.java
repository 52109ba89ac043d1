package dev.plumbline.site.internal.testcode;

import static dev.plumbline.site.internal.testcode.JavaText.literal;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;

/**
 * Source for tests that are yet to be written. Disabled, they cover nothing; enabled, they fail.
 */
public record Skeletons(
    Manifest manifest,
    String packageName,
    BiFunction<Section, SpecRequirement, Optional<String>> quotes) {

  public String coverage(String type, String resource) {
    return """
        package %s;

        import dev.plumbline.harness.SpecCoverage;

        @SpecCoverage(%s)
        class %s {}
        """
        .formatted(packageName, literal(resource), type);
  }

  public String section(String type, Section section) {
    List<SpecRequirement> requirements = section.requirements();
    return """
        package %s;

        import static org.junit.jupiter.api.Assertions.fail;

        %simport dev.plumbline.harness.SpecSection;
        import org.junit.jupiter.api.Disabled;
        import org.junit.jupiter.api.Test;

        @SpecSection(value = %s, title = %s)
        class %s {
        %s}
        """
        .formatted(
            packageName,
            requirements.isEmpty() ? "" : "import dev.plumbline.harness.Requirement;\n",
            literal(section.number().toString()),
            literal(section.title()),
            type,
            requirements.isEmpty()
                ? method("", "follows_the_section", section.title(), manifest.link(section))
                : methods(section, requirements));
  }

  private String methods(Section section, List<SpecRequirement> requirements) {
    StringJoiner methods = new StringJoiner("\n");
    Set<String> names = new HashSet<>();
    for (SpecRequirement requirement : requirements) {
      String name = JavaText.methodName(requirement.id());
      for (int n = 2; !names.add(name); n++) {
        name = JavaText.methodName(requirement.id()) + "_" + n;
      }
      String citation = "  @Requirement(" + literal(requirement.id()) + ")\n";
      String subject = Objects.requireNonNullElse(requirement.summary(), requirement.id());
      String comment = quotes.apply(section, requirement).map(JavaText::comment).orElse("");
      methods.add(comment + method(citation, name, subject, manifest.link(section, requirement)));
    }
    return methods.toString();
  }

  private static String method(
      String citation, String name, String subject, Optional<String> link) {
    return """
          @Test
          @Disabled("Not written yet")
        %s  void %s() {
            fail(%s);
          }
        """
        .formatted(
            citation,
            name,
            literal("To test: " + subject + link.map(url -> " (" + url + ")").orElse("")));
  }
}
