package dev.plumbline.manifest.source;

import java.util.EnumSet;
import java.util.Set;

/** Writes the same document in any format. */
public final class Markup {
  public static final Set<SourceFormat> FORMATS =
      EnumSet.complementOf(EnumSet.of(SourceFormat.TCK_AUDIT));

  private Markup() {}

  public static String title(SourceFormat format) {
    return switch (format) {
      case SPEC_MD, MARKDOWN -> "# T\n\n";
      case ASCIIDOC -> "= T\n:sectnums:\n\n";
      case RFC -> "Request for Comments: 99999\n\n            T\n\n";
      default -> "<!DOCTYPE html>\n<h1>T</h1>\n";
    };
  }

  /** The number has to be the next in order, as some formats do not write it. */
  public static String heading(SourceFormat format, String number, String title) {
    int depth = number.split("\\.", -1).length;
    return switch (format) {
          case SPEC_MD -> "#".repeat(depth) + " " + title;
          case MARKDOWN -> "#".repeat(depth + 1) + " " + title;
          case ASCIIDOC -> "=".repeat(depth + 1) + " " + title;
          case RFC -> number + ".  " + title;
          default ->
              "<h"
                  + (depth + 1)
                  + " id=s"
                  + number
                  + ">"
                  + number
                  + " "
                  + title
                  + "</h"
                  + (depth + 1)
                  + ">";
        }
        + "\n\n";
  }

  public static String paragraph(SourceFormat format, String text) {
    return switch (format) {
          case RFC -> "   " + text.replace("\n", "\n   ");
          case HTML -> "<p>" + text + "</p>";
          default -> text;
        }
        + "\n\n";
  }

  public static String numbered(SourceFormat format, String... items) {
    StringBuilder list = new StringBuilder(format == SourceFormat.HTML ? "<ol>\n" : "");
    for (int i = 0; i < items.length; i++) {
      list.append(
          switch (format) {
            case SPEC_MD, MARKDOWN -> (i + 1) + ". " + items[i] + "\n";
            case ASCIIDOC -> ". " + items[i] + "\n";
            case RFC -> "   " + (i + 1) + ".  " + items[i] + "\n\n";
            default -> "<li>" + items[i] + "\n";
          });
    }
    return list + (format == SourceFormat.HTML ? "</ol>\n" : "\n");
  }

  /** One item with several paragraphs. In spec-md, which has no such items, they follow it. */
  public static String item(SourceFormat format, String... paragraphs) {
    return switch (format) {
          case SPEC_MD -> "- " + String.join("\n\n", paragraphs);
          case MARKDOWN -> "- " + String.join("\n\n  ", paragraphs);
          case ASCIIDOC -> "* " + String.join("\n+\n", paragraphs);
          case RFC -> "   *  " + String.join("\n\n      ", paragraphs);
          default -> "<ul><li><p>" + String.join("\n<p>", paragraphs) + "</ul>";
        }
        + "\n\n";
  }

  /** Two columns, of which the first row is the header. */
  public static String table(SourceFormat format, String... cells) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < cells.length; i += 2) {
      String tag = i == 0 ? "<th>" : "<td>";
      rows.append(
          switch (format) {
            case HTML -> "<tr>" + tag + cells[i] + tag + cells[i + 1] + "\n";
            case ASCIIDOC -> "| " + cells[i] + " | " + cells[i + 1] + (i == 0 ? "\n\n" : "\n");
            case RFC -> "   | " + cells[i] + " | " + cells[i + 1] + " |\n";
            default -> "| " + cells[i] + " | " + cells[i + 1] + (i == 0 ? " |\n|--|--|\n" : " |\n");
          });
    }
    return switch (format) {
      case HTML -> "<table>\n" + rows + "</table>\n";
      case ASCIIDOC -> "|===\n" + rows + "|===\n\n";
      default -> rows + "\n";
    };
  }

  public static String code(SourceFormat format, String code) {
    return switch (format) {
          case SPEC_MD, MARKDOWN -> "```\n" + code + "\n```";
          case ASCIIDOC -> "----\n" + code + "\n----";
          case RFC -> "      " + code;
          default -> "<pre>" + code + "</pre>";
        }
        + "\n\n";
  }

  public static String note(SourceFormat format, String text) {
    return switch (format) {
          case SPEC_MD -> "Note: " + text;
          case MARKDOWN -> "> [!NOTE]\n> " + text;
          case ASCIIDOC -> "NOTE: " + text;
          case RFC -> "      |  Note: " + text;
          default -> "<div class=note>" + text + "</div>";
        }
        + "\n\n";
  }

  public static String anchor(SourceFormat format, String name) {
    return format == SourceFormat.ASCIIDOC ? "[[" + name + "]]" : "<a name=\"" + name + "\"></a>";
  }
}
