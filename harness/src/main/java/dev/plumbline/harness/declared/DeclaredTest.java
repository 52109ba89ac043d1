package dev.plumbline.harness.declared;

import dev.plumbline.harness.declared.classfile.AnnotationInfo;
import dev.plumbline.harness.declared.classfile.ClassFile;
import dev.plumbline.harness.declared.classfile.MethodInfo;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.citation.Citation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.support.descriptor.MethodSource;

/**
 * A spec test: a method, a case that is made from data, or a test that only its engine can list.
 *
 * @param id such as {@code Class#method}
 * @param section in its usual spelling if it is a section number at all, and otherwise as written.
 *     It is empty until {@code unresolved} is resolved, if no {@code @SpecSection} gives it.
 * @param requirements ids in its own section, {@code 6.4.3/id} for those of another, and {@code
 *     6.4.3/} for another section as a whole
 * @param unresolved what else it cites, as written. Only a manifest can tell what that means.
 * @param gap the reason in {@code @SpecGap}
 * @param advice the reason in {@code @Advice}
 * @param isOptional whether it has {@code @OptionalCases}
 * @param hasCases whether it has cases that are known only when it runs, as a parameterized test
 */
public record DeclaredTest(
    String id,
    TestCode code,
    String section,
    List<String> requirements,
    List<Citation> unresolved,
    @Nullable String gap,
    @Nullable String advice,
    boolean disabled,
    boolean isOptional,
    boolean hasCases) {

  /** Stands for the section of a test that names none. */
  public static final String NO_SECTION = "none";

  /** Whether it counts as a test of its section and of what it cites. */
  public boolean covers() {
    return !disabled && advice == null && !isOptional;
  }

  /** The same test, with what a manifest makes of its citations. */
  public DeclaredTest citing(String otherSection, List<String> others) {
    return new DeclaredTest(
        id, code, otherSection, others, List.of(), gap, advice, disabled, isOptional, hasCases);
  }

  public List<ClassFile> classes() {
    return code.classes();
  }

  /** The class that a launcher must select to run it, or empty if it has none. */
  public String className() {
    return classes().isEmpty() ? "" : classes().get(0).name();
  }

  public boolean isMirrored() {
    return code instanceof TestCode.OfMethod method && method.isMirrored();
  }

  public boolean isOf(Framework framework) {
    return code instanceof TestCode.OfMethod method && method.framework() == framework;
  }

  /** Why the cases that it stands in for could not be listed, or empty. */
  public String trouble() {
    return code instanceof TestCode.OfCase cases ? cases.trouble() : "";
  }

  public boolean hasEmptyBody() {
    return code instanceof TestCode.OfMethod written && written.method().isEmpty();
  }

  /** The tags that its own annotations give it. */
  public Set<String> tags() {
    MethodInfo method = code.method();
    Set<String> tags = new LinkedHashSet<>();
    if (method != null) {
      classes().forEach(type -> tags.addAll(CitationRules.tagsIn(type.annotations())));
      tags.addAll(CitationRules.tagsIn(method.annotations()));
    }
    return tags;
  }

  /** Compares by name, since the class that runs may come from another loader. */
  public boolean standsIn(List<String> classNames) {
    if (classNames.size() != classes().size()) {
      return false;
    }
    for (int i = 0; i < classNames.size(); i++) {
      if (!classes().get(i).name().equals(classNames.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Whether this is the method that an engine names. One may leave out the parameters. */
  public boolean isFor(MethodSource source) {
    MethodInfo method = code.method();
    String parameters = source.getMethodParameterTypes();
    return method != null
        && nameOf(method).equals(source.getMethodName())
        && (parameters == null
            || !nameOf(method).equals(method.name())
            || parameters.replace(" ", "").equals(String.join(",", method.parameterTypes())));
  }

  /** What engines call a method. Spock renames its features when it compiles them. */
  public static String nameOf(MethodInfo method) {
    AnnotationInfo feature =
        method.name().startsWith("$")
            ? method.annotations().find("org.spockframework.runtime.model.FeatureMetadata")
            : null;
    return feature == null ? method.name() : feature.text("name");
  }

  /** The requirements that it cites, each as {@code section/id}. */
  public List<String> citations() {
    return requirements.stream().map(id -> id.contains("/") ? id : section + "/" + id).toList();
  }

  /** Whether it is a test of a section or of one below that, or cites something there. */
  public boolean isIn(List<SectionNumber> sections) {
    return Stream.concat(Stream.of(section + "/"), citations().stream())
        .flatMap(cited -> SectionNumber.tryParse(cited.substring(0, cited.indexOf('/'))).stream())
        .anyMatch(own -> sections.stream().anyMatch(wanted -> wanted.contains(own)));
  }

  /** Whether an id names this test, one of its cases, or a method or class that it stands in. */
  public boolean isSelectedBy(String wanted) {
    return id.equals(wanted)
        || TestResult.methodId(wanted).equals(id)
        || (id.startsWith(wanted) && "#.[".indexOf(id.charAt(wanted.length())) >= 0);
  }

  /** The part of an id that names the class. */
  public static String classId(String id) {
    int hash = id.indexOf('#');
    return hash < 0 ? id : id.substring(0, hash);
  }
}
