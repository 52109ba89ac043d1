package dev.plumbline.manifest.source.rfc;

import static dev.plumbline.manifest.source.Sources.outline;
import static dev.plumbline.manifest.source.Sources.requirements;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.SourceFormat;
import dev.plumbline.manifest.source.Sources;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RfcImporterTest {
  private static final String PAGE_BREAK =
      """


      Example                      Standards Track                    [Page 2]
      \f
      RFC 99999                      Key Format                      June 2001


      """;
  private static final String RFC =
      """
      Network Working Group                                         Example
      Request for Comments: 99999                                 June 2001

                                 The Key Format

      Table of Contents

         1.  Introduction . . . . . . . . . . . . . . . . . . . . . . .  2
         2.  Keys
           2.1.  A Title Too Long for One Line
         Appendix A.  Tables
           A.1.  Sizes

      1.  Introduction

         Key words count when, and only when, they appear in all capitals.
         So this must not.

      2.  Keys

         A reader that meets a case-
         sensitive key MUST
      <break>   keep its case.  It proceeds as follows:

         1.  Trim the key.

         2.  Store the key.

         o  A writer MAY sort
            its keys.
         o  A writer SHOULD NOT pad them.

            |  Note: This MUST NOT count.

         For example:

            KEY MUST-BE "it MUST be"

      2.1.  A Title That Is Far Too Long to Fit on One Line of a Page Like
            This One
      <break>   Keys MUST be short.

      Appendix A.  Tables

      A.1.  Sizes

         Sizes MAY vary.

      Authors' Addresses

         Letters SHOULD be stamped.
      """;

  @TempDir Path folder;

  @Test
  void reads_headings_but_not_the_contents_or_list_items() {
    ImportedSpec spec = read(RFC.replace("<break>", PAGE_BREAK));
    assertThat(outline(spec))
        .containsExactly(
            "1 Introduction #section-1",
            "2 Keys #section-2",
            "2.1 A Title That Is Far Too Long to Fit on One Line of a Page Like This One #section-2.1",
            "A Tables #appendix-A",
            "A.1 Sizes #appendix-A.1");
    assertThat(spec.manifest().spec())
        .isEqualTo(
            new Spec(
                "rfc99999",
                "The Key Format",
                "RFC 99999",
                "https://www.rfc-editor.org/rfc/rfc99999.html"));
    assertThat(spec.warnings())
        .map(warning -> warning.replaceAll(".*spec:| is left out.*", ""))
        .containsExactly("40: MUST", "44: MUST", "44: MUST", "65: SHOULD");
  }

  @Test
  void reads_requirements_across_page_breaks() {
    assertThat(requirements(read(RFC.replace("<break>", PAGE_BREAK))))
        .containsExactly(
            "2/must-1: A reader that meets a case-sensitive key MUST keep its case.",
            "2/rule-1: Trim the key.",
            "2/rule-2: Store the key.",
            "2/may-1: A writer MAY sort its keys.",
            "2/should-1: A writer SHOULD NOT pad them.",
            "2.1/must-1: Keys MUST be short.",
            "A.1/may-1: Sizes MAY vary.");
  }

  @Test
  void pages_and_form_feeds_make_no_difference() {
    ImportedSpec unpaged = read(RFC.replaceFirst("<break>", "").replace("<break>", "\n"));
    assertThat(read(RFC.replace("<break>", PAGE_BREAK)).manifest()).isEqualTo(unpaged.manifest());
    assertThat(read(RFC.replace("<break>", PAGE_BREAK.replace("\f", ""))).manifest())
        .isEqualTo(unpaged.manifest());
  }

  @Test
  void a_running_head_of_several_lines_is_known_by_its_repeats() {
    String page = "\n[Page 1]\n\f\n\n                June 1981\nKey Format\nRules\n\n";
    assertThat(
            requirements(
                read(
                    "1.  Rules\n\n  A key must\n" + page + "  be short\n" + page + "  and new.\n")))
        .containsExactly("1/must-1: A key must be short and new.");
  }

  @Test
  void reads_the_centred_indented_and_run_in_headings_of_old_texts() {
    ImportedSpec spec =
        read(
            """
            TABLE OF CONTENTS

            1.  OVERVIEW ..................................................... 1

              1.1  Scope ..................................................... 1

                                        1.  OVERVIEW

               1.1  Scope

            Hosts must answer within
            30 seconds.

               2. A list item.

               1.2  Terms
               ----------

            2. KEY   A key should be short,
               like this one.

            200 OK
            """);
    assertThat(outline(spec))
        .containsExactly(
            "1 OVERVIEW #section-1",
            "1.1 Scope #section-1.1",
            "1.2 Terms #section-1.2",
            "2 KEY #section-2");
    assertThat(requirements(spec))
        .containsExactly(
            "1.1/must-1: Hosts must answer within 30 seconds.",
            "1.1/rule-1: A list item.",
            "2/should-1: A key should be short, like this one.");
    assertThat(spec.warnings())
        .singleElement()
        .asString()
        .contains("spec:22: this looks like a heading");
  }

  @Test
  void refuses_a_text_that_ends_before_its_contents_do() {
    assertThatThrownBy(() -> read(RFC.substring(0, RFC.indexOf("<break>"))))
        .hasMessageContaining("spec:22: the text ends without section 2.1");
  }

  @Test
  void a_repeated_heading_continues_the_first_with_a_warning() {
    ImportedSpec spec = read("1.  One\n\n   It MUST start.\n\n1.  Again\n\n   It MAY stop.\n");
    assertThat(outline(spec)).containsExactly("1 One #section-1");
    assertThat(requirements(spec)).hasSize(2);
    assertThat(spec.warnings())
        .singleElement()
        .asString()
        .contains("spec:5: section 1 already starts");
  }

  @Test
  void a_text_with_no_numbers_is_numbered_in_order_with_a_warning() {
    ImportedSpec spec =
        read(
            "RFC 99999      Example\n\n      Keys\n\nScope\n-----\n\nIt must start.\n\nFORMAT\n\n   It may stop.\n");
    assertThat(outline(spec)).containsExactly("1 Scope #null", "2 FORMAT #null");
    assertThat(requirements(spec))
        .containsExactly("1/must-1: It must start.", "2/may-1: It may stop.");
    assertThat(spec.manifest().spec().id()).isEqualTo("rfc99999");
    assertThat(spec.warnings()).first().asString().contains("no section numbers");
  }

  @Test
  void an_rfc_with_no_headings_is_one_section() {
    assertThat(requirements(read("RFC 99999      Example\n\n      Keys\n\nIt must start.\n")))
        .containsExactly("1/must-1: It must start.");
  }

  @Test
  void a_centred_chapter_follows_headings_that_are_flush_left() {
    assertThat(outline(read("1.  KEYS\n\n1.1.  Size\n\n                2.  VALUES\n\n2.1.Case\n")))
        .map(line -> line.split(" #", -1)[0])
        .containsExactly("1 KEYS", "1.1 Size", "2 VALUES", "2.1 Case");
  }

  private ImportedSpec read(String text) {
    return Sources.read(folder, SourceFormat.RFC, text);
  }
}
