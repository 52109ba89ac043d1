package dev.plumbline.conformance.adapter.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.security.CodeSource;
import java.util.Properties;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The version of a library whose jar, like graphql-java's and Apollo's, does not always state it.
 */
public final class LibraryVersion {
  private static final String UNKNOWN = "unknown";

  private LibraryVersion() {}

  /**
   * From the name or the manifest of the jar that holds {@code type}, or from the build that
   * bundled it.
   */
  public static String of(Class<?> type, String artifact) {
    String location = locationOf(type);
    Matcher jar = Pattern.compile(Pattern.quote(artifact) + "-(\\d[^/]*)\\.jar").matcher(location);
    if (jar.find()) {
      return jar.group(1);
    }
    return location.equals(locationOf(LibraryVersion.class))
        ? bundled(artifact)
        : stated(location, artifact);
  }

  private static String stated(String location, String artifact) {
    try (JarFile jar = new JarFile(new File(URI.create(location)))) {
      Manifest manifest = jar.getManifest();
      Attributes main = manifest == null ? new Attributes() : manifest.getMainAttributes();
      String version = main.getValue("Bundle-Version");
      return version != null && artifact.equals(main.getValue("Bundle-Name")) ? version : UNKNOWN;
    } catch (IOException | IllegalArgumentException notAJar) {
      return UNKNOWN;
    }
  }

  private static String locationOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null ? "" : String.valueOf(source.getLocation());
  }

  private static String bundled(String artifact) {
    Properties versions = new Properties();
    try (InputStream file = LibraryVersion.class.getResourceAsStream("bundled.properties")) {
      if (file != null) {
        versions.load(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return versions.getProperty(artifact, UNKNOWN);
  }
}
