package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A user's project. The spec that it can be given has the musts 1/opens and 2/closes. */
record UserProject(Path folder) {
  static final String VERSION = System.getProperty("outside.version");
  static final String PASSES = "Assertions.assertTrue(true);";
  static final String FAILS = "Assertions.fail(\"it jams\");";
  static final String MANIFEST =
      """
      format: 1
      spec: {id: locks, title: Locks}
      sections:
        - {number: 1, title: Opening, requirements: [{id: opens, level: must}]}
        - {number: 2, title: Closing, requirements: [{id: closes, level: must}]}
      """;
  static final String FAILSAFE_VERIFY =
      failsafe("<goal>integration-test</goal><goal>verify</goal>");

  static String block(String settings) {
    return """
    <plugin>
      <groupId>dev.plumbline</groupId><artifactId>plumbline-report-site</artifactId>
      <version>%s</version><extensions>true</extensions><configuration>%s</configuration>
    </plugin>
    """
        .formatted(VERSION, settings);
  }

  static String surefire(String settings) {
    return "<plugin><artifactId>maven-surefire-plugin</artifactId><configuration>%s</configuration></plugin>"
        .formatted(settings);
  }

  static String failsafe(String goals) {
    return """
    <plugin>
      <artifactId>maven-failsafe-plugin</artifactId><version>3.6.1</version>
      <executions><execution><goals>%s</goals></execution></executions>
    </plugin>
    """
        .formatted(goals);
  }

  static String plugins(String... plugins) {
    return "<build><plugins>" + String.join("", plugins) + "</plugins></build>";
  }

  static String property(String name, String value) {
    return "<properties><%s>%s</%s></properties>".formatted(name, value, name);
  }

  /** A parent that holds the block and the dependency, and lists the folders in it as modules. */
  UserProject parent(String settings) {
    String[] folders =
        folder.toFile().list((in, name) -> Files.exists(folder.resolve(name + "/pom.xml")));
    return write(
        "pom.xml",
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>org.example</groupId><artifactId>parent</artifactId><version>1</version>
          <packaging>pom</packaging>
          <modules>%s</modules>
          <properties>
            <maven.compiler.source>17</maven.compiler.source>
            <maven.compiler.target>17</maven.compiler.target>
            <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
            <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
            <surefire>3.6.1</surefire>
          </properties>
          <dependencies>
            <dependency>
              <groupId>dev.plumbline</groupId><artifactId>plumbline-harness</artifactId>
              <version>%s</version>
            </dependency>
          </dependencies>
          <build>
            <plugins>%s</plugins>
            <pluginManagement><plugins>
              <plugin><artifactId>maven-surefire-plugin</artifactId><version>${surefire}</version></plugin>
            </plugins></pluginManagement>
          </build>
        </project>
        """
            .formatted(
                Arrays.stream(folders)
                    .sorted()
                    .map("<module>%s</module>"::formatted)
                    .collect(Collectors.joining()),
                VERSION,
                block(settings)));
  }

  /** A module with no spec. */
  UserProject module(String name, String pom) {
    return new UserProject(folder.resolve(name))
        .write(
            "pom.xml",
            """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <parent>
                <groupId>org.example</groupId><artifactId>parent</artifactId><version>1</version>
              </parent>
              <artifactId>%s</artifactId>
              %s
            </project>
            """
                .formatted(name, pom));
  }

  /** A module in which section 1 passes, and section 2 has no test yet. */
  UserProject half(String name, String pom) {
    return module(name, pom).coverage().opening();
  }

  UserProject whole(String name, String pom) {
    return half(name, pom).closing("ClosingTests", PASSES);
  }

  UserProject coverage() {
    return write("src/test/resources/locks.yaml", MANIFEST)
        .java(
            "test", "locks.CoverageTests", "@SpecCoverage(\"locks.yaml\") class CoverageTests {}");
  }

  UserProject opening() {
    return java("test", "locks.OpeningTests", section("OpeningTests", 1, "opens", PASSES));
  }

  UserProject closing(String className, String body) {
    return java("test", "locks." + className, section(className, 2, "closes", body));
  }

  static String section(String className, int number, String must, String body) {
    return "@SpecSection(\"%d\") class %s { @Test @Requirement(\"%s\") void %s() { %s } }"
        .formatted(number, className, must, must, body);
  }

  UserProject java(String root, String className, String code) {
    return write(
        "src/%s/java/%s.java".formatted(root, className.replace('.', '/')),
        "package %s;\nimport dev.plumbline.harness.*;\nimport org.junit.jupiter.api.*;\n%s\n"
            .formatted(className.substring(0, className.lastIndexOf('.')), code));
  }

  void edit(String path, String old, String replacement) throws IOException {
    String text = Files.readString(folder.resolve(path));
    assertThat(text).contains(old);
    write(path, text.replace(old, replacement));
  }

  UserProject write(String path, String content) {
    try {
      Files.createDirectories(folder.resolve(path).getParent());
      Files.writeString(folder.resolve(path), content);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
