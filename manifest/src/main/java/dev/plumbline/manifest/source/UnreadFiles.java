package dev.plumbline.manifest.source;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import dev.plumbline.manifest.source.blocks.DeclaredEncoding;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Reading;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Accounts for the files of a folder that an import did not read. */
final class UnreadFiles {
  private static final int MOST_WARNINGS = 5;

  private final List<Path> files;

  UnreadFiles(SourceFiles source, Reading reading) {
    this.files =
        source.all().stream()
            .filter(file -> !reading.includes().hasRead(file))
            .sorted(Comparator.comparing(file -> !isDocument(file)))
            .toList();
  }

  /** For a look at a file that may not be needed, and need not even be text. */
  static String textOf(Path file) {
    try {
      return DeclaredEncoding.read(file);
    } catch (InputException unreadable) {
      try (InputStream in = Files.newInputStream(file)) {
        return new String(in.readNBytes(TextFiles.MAX_BYTES), StandardCharsets.ISO_8859_1);
      } catch (IOException e) {
        throw unreadable;
      }
    }
  }

  /** Documents come first. */
  List<Path> files() {
    return files;
  }

  /** Counts their key words, and warns of each that seems to state requirements. */
  void accountTo(Findings findings, KeyWords keyWords) {
    Map<Path, List<Place>> byFolder = new LinkedHashMap<>();
    for (Path file : files) { // A licence's disclaimer is all in capitals.
      if (!isDocument(file) || Folder.name(file).matches("(?i)licen.*|.*\\.(?:pdf|docx?|odt)")) {
        continue;
      }
      String text = textOf(file);
      List<String> lines = text.lines().toList();
      Place first = null;
      for (int i = 0; i < lines.size(); i++) {
        Place place = new Place(file.toString(), i + 1);
        for (KeyWords.Hit hit : keyWords.in(lines.get(i))) {
          first = first == null && hit.form() == KeyWords.Form.CAPITALS ? place : first;
          findings.leftOut.add(
              new KeyWordAccount.LeftOut(
                  hit.word(), Omission.UNREAD.reason(), new Passage(hit.word(), place)));
        }
      }
      Place start = new Place(file.toString(), 1);
      if (text.contains("data-include=") && text.contains("respec")) {
        findings.warnings.add(
            new Passage(
                "ReSpec builds the spec from this file, so the published numbers may differ. Import the published page instead.",
                start));
      } else if (first != null || (!Chapters.isAbout(file) && Chapters.demands(text))) {
        byFolder
            .computeIfAbsent(file.resolveSibling("."), folder -> new ArrayList<>())
            .add(first == null ? start : first);
      }
    }
    for (List<Place> places : byFolder.values()) {
      boolean many = places.size() > MOST_WARNINGS;
      String more = many ? " Nor are " + (places.size() - 1) + " more like it in its folder." : "";
      places
          .subList(0, many ? 1 : places.size())
          .forEach(
              place ->
                  findings.warnings.add(
                      new Passage(
                          "this file is not read, although it has key words." + more, place)));
    }
  }

  private static boolean isDocument(Path file) {
    return Detection.byExtension(file).isPresent() || ForeignFormat.hasExtension(file);
  }
}
