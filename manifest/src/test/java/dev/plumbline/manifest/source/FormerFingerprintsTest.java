package dev.plumbline.manifest.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.SpecRequirement.Kind;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fingerprint here is the one that the first release took of the same text. */
class FormerFingerprintsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          MARKDOWN ; e6177a54-a615f29a2886bb14a0f87ded ; | a | b |~|-|-|~| key | It MUST fit. |
          MARKDOWN ; 07771c1a-519735bf7fca8e008c36d8b9 ; A key MUST be<br>short.
          MARKDOWN ; 61832cd6-20a42398029e3d7486faef67 ; <table><tr><td>key</td><td>It MUST fit.</td></tr></table>
          SPEC_MD  ; 23b87e83-a615f29a2886bb14a0f87ded ; |a|b|~|-|-|~|key|It MUST fit.|
          SPEC_MD  ; e3de6a42-48b3057ff8021b84aa22b888 ; 'A key MUST be &lt; a cl&eacute;.'
          ASCIIDOC ; 7d029b67-48b3a377f90b1b94ae22f898 ; 'A key MUST be &lt; a cl&eacute;.'
          ASCIIDOC ; cd4020b1-418725feff021a04ae36f898 ; A key MUST be:~~[#kinds]~* short
          """)
  void still_leads_to_its_words(SourceFormat format, String former, String body) {
    ImportedSpec spec =
        Sources.read(
            folder,
            format,
            Markup.title(format)
                + Markup.heading(format, "1", "Keys")
                + body.replace('~', '\n')
                + "\n\n"
                + Markup.heading(format, "2", "Locks"));
    String current = spec.manifest().sections().get(0).requirements().get(0).fingerprint();
    assertThat(spec.formerFingerprints()).containsEntry(former, current);
    SpecRequirement stored =
        new SpecRequirement("must-1", Level.MUST, Kind.STATEMENT, null, former, null, null, null);
    assertThat(spec.words(SectionNumber.parse("1"), stored)).get().asString().contains("MUST");
  }
}
