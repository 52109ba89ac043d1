package dev.plumbline.manifest.source.blocks;

import dev.plumbline.manifest.Spec;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a manifest calls the spec. */
public final class SpecHeaders {
  private SpecHeaders() {}

  public static Spec titled(@Nullable String documentTitle, Path source) {
    String name = String.valueOf(source.toAbsolutePath().normalize().getFileName());
    String fileName = Files.isDirectory(source) ? name : name.replaceFirst("(?<=.)\\.\\w+$", "");
    String title =
        Prose.oneLine(documentTitle == null || documentTitle.isBlank() ? fileName : documentTitle);
    String id = Prose.slug(title);
    return new Spec(id.isEmpty() ? "spec" : id, title.isEmpty() ? "Spec" : title, null, null);
  }

  public static Spec rfc(String number, Spec titled) {
    String id = "rfc" + number;
    return new Spec(
        id, titled.title(), "RFC " + number, "https://www.rfc-editor.org/rfc/" + id + ".html");
  }
}
