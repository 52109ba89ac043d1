package dev.plumbline.site.internal.view;

import static java.util.Objects.requireNonNull;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.SectionNumber;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sections in reading order, with a page for every number that a test or a section names. */
public final class Tree {
  /** Shown on each side of a section, so that a long flat spec does not grow as its square. */
  private static final int NEIGHBOURS = 20;

  private static final String UNKNOWN = "(not in the manifest)";

  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<String, Node> unnumbered = new TreeMap<>();
  private final Map<String, List<Node>> children = new HashMap<>();
  private final Map<Node, Integer> positions = new HashMap<>();
  private final List<Node> sections = new ArrayList<>();
  private final Map<Node, Integer> inOrder = new HashMap<>();

  Tree(Manifest manifest, Set<String> sectionsOfTests) {
    SortedMap<SectionNumber, String> titles = new TreeMap<>();
    manifest.sections().forEach(section -> titles.put(section.number(), section.title()));
    for (String section : sectionsOfTests) {
      SectionNumber.tryParse(section)
          .ifPresentOrElse(
              number -> titles.putIfAbsent(number, UNKNOWN),
              () -> unnumbered.put(section, Node.of(section, UNKNOWN, 0)));
    }
    for (SectionNumber number : List.copyOf(titles.keySet())) {
      for (SectionNumber above : number.ancestors()) {
        titles.putIfAbsent(above, above.depth() == 1 ? "Chapter" : "Section");
      }
    }
    titles.forEach(this::add);
  }

  private void add(SectionNumber number, String title) {
    Node node = Node.of(number.toString(), title, number.depth());
    nodes.put(node.number(), node);
    inOrder.put(node, sections.size());
    sections.add(node);
    String parent = number.parent().map(SectionNumber::toString).orElse("");
    List<Node> siblings = children.computeIfAbsent(parent, key -> new ArrayList<>());
    positions.put(node, siblings.size());
    siblings.add(node);
  }

  public List<Node> sections() {
    return Collections.unmodifiableList(sections);
  }

  public List<Node> chapters() {
    return children.getOrDefault("", List.of());
  }

  /** The sections, and the pages of tests whose section is not even a number. */
  public List<Node> pages() {
    return Stream.concat(nodes.values().stream(), unnumbered.values().stream()).toList();
  }

  /** The chapters, unfolded down to a section and its children. */
  public List<Node> around(@Nullable Node current) {
    List<Node> shown = new ArrayList<>();
    unfold(chapters(), current == null ? List.of() : lineage(current), shown);
    return shown;
  }

  private void unfold(List<Node> siblings, List<Node> path, List<Node> shown) {
    int centre = path.isEmpty() ? 0 : positions.getOrDefault(path.get(0), 0);
    int from = Math.max(0, centre - NEIGHBOURS);
    for (Node node : siblings.subList(from, Math.min(siblings.size(), from + 2 * NEIGHBOURS))) {
      shown.add(node);
      if (!path.isEmpty() && node.equals(path.get(0))) {
        unfold(children(node), path.subList(1, path.size()), shown);
      }
    }
  }

  /** The section so many places further on in reading order, if there is one. */
  @Nullable Node step(Node from, int places) {
    Integer position = inOrder.get(from);
    int wanted = position == null ? -1 : position + places;
    return wanted >= 0 && wanted < sections.size() ? sections.get(wanted) : null;
  }

  List<Node> children(Node node) {
    return node.depth() == 0 ? List.of() : children.getOrDefault(node.number(), List.of());
  }

  /** From the chapter down to the node itself. */
  List<Node> lineage(Node node) {
    return SectionNumber.tryParse(node.number()).map(SectionNumber::lineage).stream()
        .flatMap(List::stream)
        .map(number -> node(number.toString()))
        .toList();
  }

  Node node(String section) {
    Node node = nodes.getOrDefault(section, unnumbered.get(section));
    return node != null ? node : requireNonNull(nodes.get(SectionNumber.parse(section).toString()));
  }
}
