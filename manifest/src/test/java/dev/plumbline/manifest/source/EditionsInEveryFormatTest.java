package dev.plumbline.manifest.source;

import static dev.plumbline.manifest.source.Markup.heading;
import static dev.plumbline.manifest.source.Markup.paragraph;
import static dev.plumbline.manifest.source.Markup.title;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.drift.ManifestDiff;
import dev.plumbline.manifest.drift.SectionFingerprint;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Sections are followed into a new edition, whatever anchors their format gives them. */
class EditionsInEveryFormatTest {
  private static final String HOME = "A key MUST be cut from a brass blank.";
  private static final String HOTEL = "Each card MUST expire when its guest leaves.";

  @TempDir Path folder;

  @InProseFormats
  void the_first_of_two_namesakes_is_followed(SourceFormat format) {
    assertThat(pairs(format, HOME)).containsExactly("1.1 -> 1");
    assertThat(pairs(format, HOME.replace("brass", "new brass"))).containsExactly("1.1 -> 1");
  }

  @InProseFormats
  void the_second_of_two_namesakes_is_followed(SourceFormat format) {
    assertThat(pairs(format, HOTEL)).containsExactly("3 -> 1");
  }

  private List<String> pairs(SourceFormat format, String kept) {
    String before =
        heading(format, "1", "Homes")
            + heading(format, "1.1", "Cutting")
            + paragraph(format, HOME)
            + heading(format, "2", "Hotels")
            + heading(format, "3", "Cutting")
            + paragraph(format, HOTEL);
    String after = heading(format, "1", "Cutting") + paragraph(format, kept);
    return ManifestDiff.between(
            SectionFingerprint.addTo(Sources.read(folder, format, title(format) + before)),
            SectionFingerprint.addTo(Sources.read(folder, format, title(format) + after)))
        .sections()
        .stream()
        .filter(change -> change.before() != null && change.after() != null)
        .map(change -> change.before().number() + " -> " + change.after().number())
        .toList();
  }
}
