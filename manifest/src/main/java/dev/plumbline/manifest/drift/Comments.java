package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.io.YamlNode;
import dev.plumbline.manifest.io.YamlText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** People's comments in a manifest's text, each tied to the section or requirement it is about. */
public final class Comments {
  private static final String HEADER = "";

  private final Map<String, List<String>> byOwner = new TreeMap<>();

  /** Takes the text of a manifest that has been read without error. */
  public Comments(String manifest) {
    List<String> lines = manifest.lines().toList();
    NavigableMap<Integer, String> owners = owners(manifest);
    int subject = 0;
    for (Map.Entry<Integer, String> comment : YamlText.comments(manifest).entrySet()) {
      subject = Math.max(subject, comment.getKey());
      while (subject < lines.size() && !holdsValue(lines.get(subject - 1))) {
        subject++;
      }
      Map.Entry<Integer, String> owner = owners.floorEntry(subject);
      byOwner
          .computeIfAbsent(owner == null ? HEADER : owner.getValue(), unused -> new ArrayList<>())
          .add(comment.getValue());
    }
  }

  /** The names that have comments and no new name. */
  public List<String> orphans(Map<String, String> newNames) {
    return byOwner.keySet().stream()
        .filter(name -> !name.equals(HEADER) && !newNames.containsKey(name))
        .toList();
  }

  /** Puts each comment above its owner in a newly written manifest. */
  public String insertInto(String manifest, Map<String, String> newNames) {
    Map<String, List<String>> renamed = new HashMap<>();
    byOwner.forEach(
        (name, texts) -> renamed.put(name.equals(HEADER) ? name : newNames.get(name), texts));
    Map<Integer, String> owners = owners(manifest);
    List<String> lines = manifest.lines().toList();
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String indent = " ".repeat(line.length() - line.stripLeading().length());
      if (owners.containsKey(i + 1)) {
        for (String comment : renamed.getOrDefault(owners.get(i + 1), List.of())) {
          out.append(indent).append(comment).append('\n');
        }
      }
      out.append(line).append('\n');
    }
    return out.toString();
  }

  private static boolean holdsValue(String line) {
    return !line.isBlank() && !line.stripLeading().startsWith("#");
  }

  private static NavigableMap<Integer, String> owners(String manifest) {
    YamlNode root = YamlNode.parse(manifest, "manifest");
    NavigableMap<Integer, String> owners = new TreeMap<>();
    owners.put(root.line(), HEADER);
    for (YamlNode section : root.optionalItems("sections")) {
      String number = SectionNumber.parse(section.get("number").text()).toString();
      owners.put(section.line(), number);
      for (YamlNode requirement : section.optionalItems("requirements")) {
        owners.putIfAbsent(requirement.line(), number + "/" + requirement.get("id").text());
      }
    }
    return owners;
  }
}
