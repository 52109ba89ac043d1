package dev.plumbline.manifest.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Takes fingerprints as the first release did, where it let markup through: the outer pipes of a
 * table, line breaks and entities. Manifests that hold those must not look out of date.
 */
final class FormerFingerprints {
  private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32};");
  private static final Pattern ONCE_DECODED = Pattern.compile("&(?:#.*|amp|lt|gt|quot|apos|nbsp);");
  private static final int MAX_ENTITIES = 64;

  private final Set<String> entities = new LinkedHashSet<>();

  /** Pairs each former statement with the most similar one that its block has just given. */
  static void pair(
      List<Findings.Statement> former, List<Findings.Statement> all, Map<String, String> pairs) {
    if (former.isEmpty()) {
      return;
    }
    Place start = former.get(0).own().place();
    List<String> current = new ArrayList<>();
    for (int i = all.size() - 1; i >= 0 && isFrom(start, all.get(i).own().place()); i--) {
      current.add(0, all.get(i).fingerprint());
    }
    for (int i = 0; i < former.size() && !current.isEmpty(); i++) {
      String old = former.get(i).fingerprint();
      pairs.put(
          old,
          current.size() == former.size()
              ? current.get(i)
              : Collections.max(
                  current, Comparator.comparing(c -> Fingerprint.similarity(old, c))));
    }
  }

  void notice(String source) {
    Matcher entity = ENTITY.matcher(source);
    while (entities.size() < MAX_ENTITIES && entity.find()) {
      entities.add(entity.group());
    }
  }

  /** Adds the fingerprints of statements as they read with their entities left raw. */
  void withRawEntities(List<Findings.Statement> statements, Map<String, String> pairs) {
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

  private static Map<Integer, String> byCharacter(Iterable<String> entities) {
    Map<Integer, String> raw = new HashMap<>();
    for (String entity : entities) {
      String decoded = HtmlText.decode(entity);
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

  private static boolean isFrom(Place start, Place place) {
    return place.file().equals(start.file()) && place.line() >= start.line();
  }
}
