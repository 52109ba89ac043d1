package dev.plumbline.harness.scaffold;

import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredClass;
import dev.plumbline.manifest.testcode.CompiledTests;
import java.nio.file.Path;
import java.util.List;

/** Gives {@code manifest diff --tests} the harness's reading of compiled tests. */
public final class DeclaredTests implements CompiledTests {

  @Override
  public List<TestClass> scan(Path folderOrJar, List<Path> classPath) {
    return Declarations.scan(folderOrJar, classPath).classes().stream()
        .map(DeclaredTests::describe)
        .toList();
  }

  private static TestClass describe(DeclaredClass declared) {
    return new TestClass(
        declared.type().getName(),
        declared.section(),
        declared.title(),
        declared.tests().stream().flatMap(test -> test.citations().stream()).sorted().toList());
  }
}
