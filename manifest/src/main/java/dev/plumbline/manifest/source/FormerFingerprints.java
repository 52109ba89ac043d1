package dev.plumbline.manifest.source;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.Library;
import dev.plumbline.manifest.source.blocks.ListItem;
import dev.plumbline.manifest.source.blocks.Mark;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Reading;
import dev.plumbline.manifest.source.blocks.Text;
import dev.plumbline.manifest.source.html.HtmlFragments;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Takes fingerprints as the first release did, so that its manifests do not look out of date. That
 * release let some markup through: the outer pipes of a table, line breaks, the tags of HTML blocks
 * and entities. This class reads the source again with that markup disguised, and pairs what it
 * finds with today's requirements on the same lines.
 */
final class FormerFingerprints {
  private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32};");
  private static final Pattern ONCE_DECODED = Pattern.compile("&(?:#.*|amp|lt|gt|quot|apos|nbsp);");
  private static final int MAX_ENTITIES = 64;
  private static final Pattern TAG =
      Pattern.compile(
          "(?i)`[^`\n]*+`|</?(?:(br|tt|kbd|samp)|p|div|[uod]l|li|d[dt]|h\\d|t(?:able|head|body|foot|[rhd])"
              + "|caption|blockquote|aside|details|summary|section|fig(?:ure|caption))(?:[ /][^<>\n]*+)?>");
  private static final Pattern TABLE_RULE =
      Pattern.compile("(?m)^(?=[ >]*+[|:-])(?=.*\\|)(?=.*-)[ \t>|:-]++$");
  private static final String PIPE = "\uE000";
  private static final String DASH = "\uE001";
  private static final Pattern DISGUISE = Pattern.compile("[" + PIPE + DASH + "]");

  private final SourceFormat format;
  private final Reading today;
  private final Function<UnaryOperator<String>, Reading> again;

  /** The function reads the source again, with a change to the text of each file. */
  FormerFingerprints(
      SourceFormat format, Reading today, Function<UnaryOperator<String>, Reading> again) {
    this.format = format;
    this.today = today;
    this.again = again;
  }

  /** Leads from each former fingerprint to today's, wherever the two differ. */
  Map<String, String> of(List<Findings.Statement> current, KeyWords keyWords) {
    Map<Place, List<Findings.Statement>> byLine = new HashMap<>();
    for (Findings.Statement statement : current) {
      lines(statement)
          .forEach(line -> byLine.computeIfAbsent(line, at -> new ArrayList<>()).add(statement));
    }
    Set<String> known =
        current.stream().map(Findings.Statement::fingerprint).collect(Collectors.toSet());
    Map<String, String> pairs = new HashMap<>();
    for (Block block : formerBlocks()) {
      Findings found = new Findings();
      new Statements(keyWords, found).in(block, Mark.NONE, "", null);
      for (Findings.Statement former : found.statements) {
        String old = former.fingerprint();
        if (!known.contains(old)) {
          lines(former)
              .flatMap(line -> byLine.getOrDefault(line, List.of()).stream())
              .map(Findings.Statement::fingerprint)
              .max(Comparator.comparing(now -> Fingerprint.similarity(old, now)))
              .ifPresent(now -> pairs.put(old, now));
        }
      }
    }
    addRawEntities(current, pairs);
    pairs.entrySet().removeIf(pair -> pair.getKey().equals(pair.getValue()));
    return Map.copyOf(pairs);
  }

  private List<Block> formerBlocks() {
    List<Block> blocks = new ArrayList<>();
    Map<Place, String> source = new HashMap<>();
    for (Reading.Remark raw : today.raw()) {
      int line = raw.place().line();
      for (String text : raw.text().lines().toList()) {
        source.put(new Place(raw.place().file(), line++), text);
      }
    }
    paragraphs(today).forEach(paragraph -> addListsApart(paragraph, source, blocks));
    if (format == SourceFormat.MARKDOWN || format == SourceFormat.SPEC_MD) {
      try {
        paragraphs(again.apply(FormerFingerprints::disguised))
            .forEach(paragraph -> addAsRead(paragraph, blocks));
      } catch (InputException changedSince) {
        // The files are gone or broken by now, so only what was read before can be paired.
      }
    }
    return blocks;
  }

  // A kramdown definition was a paragraph with its colon, and an AsciiDoc list with an id of its
  // own was no part of the sentence before it.
  private void addListsApart(
      Block.Paragraph paragraph, Map<Place, String> source, List<Block> out) {
    for (ListItem item : paragraph.list()) {
      Place place = item.text().place();
      String above = source.getOrDefault(new Place(place.file(), place.line() - 1), "");
      if (format == SourceFormat.ASCIIDOC && above.startsWith("[")) {
        out.add(new Block.Paragraph(paragraph.text()));
      } else if (source.getOrDefault(place, "").startsWith(": ")) {
        out.add(
            new Block.Paragraph(new Text.Builder(place).append(": ").append(item.text()).build()));
      }
    }
  }

  // A rule <hr> starts a block of HTML as other tags do, but keeps no words apart.
  private static String disguised(String source) {
    String untagged =
        TAG.matcher(source)
            .replaceAll(
                tag ->
                    tag.group().startsWith("`") ? "$0" : tag.group(1) == null ? "<hr>" : "<wbr>");
    return TABLE_RULE
        .matcher(untagged)
        .replaceAll(rule -> rule.group().replace("|", PIPE).replace("-", DASH));
  }

  private static void addAsRead(Block.Paragraph paragraph, List<Block> out) {
    Text text = paragraph.text();
    if (!text.words().contains(PIPE)) {
      out.add(paragraph);
      return;
    }
    List<Text> rows = text.lines();
    rows.forEach(row -> out.add(new Block.Paragraph(row)));
    // A table right under a line of text was not seen to be one.
    if (rows.size() > 2 && !rows.get(1).words().contains(PIPE)) {
      out.add(
          new Block.Paragraph(
              text.replace(DISGUISE, sign -> sign.group().equals(PIPE) ? "|" : "-")));
    }
  }

  private void addRawEntities(List<Findings.Statement> statements, Map<String, String> pairs) {
    List<String> entities =
        today.raw().stream()
            .flatMap(raw -> ENTITY.matcher(raw.text()).results())
            .map(MatchResult::group)
            .distinct()
            .limit(MAX_ENTITIES)
            .toList();
    if (entities.isEmpty() || !Library.JSOUP.isPresent()) {
      return;
    }
    List<String> named = entities.stream().filter(e -> !ONCE_DECODED.matcher(e).matches()).toList();
    for (Map<Integer, String> raw : List.of(byCharacter(entities), byCharacter(named))) {
      for (Findings.Statement statement : statements) {
        if (statement.words().codePoints().anyMatch(raw::containsKey)) {
          pairs.put(statement.fingerprint(words -> encode(words, raw)), statement.fingerprint());
        }
      }
    }
  }

  private static Map<Integer, String> byCharacter(List<String> entities) {
    Map<Integer, String> raw = new HashMap<>();
    for (String entity : entities) {
      String decoded = HtmlFragments.decode(entity);
      if (!decoded.isEmpty() && !decoded.equals(entity)) {
        raw.put(decoded.codePointAt(0), entity);
      }
    }
    return raw;
  }

  private static String encode(String words, Map<Integer, String> raw) {
    return words
        .codePoints()
        .mapToObj(c -> raw.getOrDefault(c, Character.toString(c)))
        .collect(Collectors.joining());
  }

  private static Stream<Block.Paragraph> paragraphs(Reading reading) {
    return reading.blocks().stream()
        .filter(Block.Paragraph.class::isInstance)
        .map(Block.Paragraph.class::cast);
  }

  private static Stream<Place> lines(Findings.Statement statement) {
    return statement.own().lines().stream().map(Text::place);
  }
}
