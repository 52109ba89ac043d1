package dev.plumbline.manifest.source;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.source.blocks.Includes;
import dev.plumbline.manifest.source.blocks.Link;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Prose;
import dev.plumbline.manifest.source.blocks.RawText;
import dev.plumbline.manifest.source.specmd.SpecMdSigns;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses, among the files of a folder, the spec's root document or its chapters. */
final class Chapters {
  private static final Pattern ABOUT =
      Pattern.compile(
          "(?i:(?:readme|licen[cs]e|changelog).*|(?:contributing|code.of.conduct)\\.\\w+)"
              + "|(?:NOTICE|COPYING|COPYRIGHT|AUTHORS|CONTRIBUTORS|MAINTAINERS|EMERITUS|OWNERS|GOVERNANCE|CHARTER|HACKING|BUILDING"
              + "|RELEAS[A-Z_-]*|CHANGES|HISTORY|SECURITY|SUPPORT|ROADMAP|TODO|SUMMARY|[A-Z_]*TEMPLATE)\\.\\w+");
  private static final Pattern OUTPUT = Pattern.compile("(?:^|/)(?:target|vendor|_build|_site)/");
  private static final Pattern CONTENTS =
      Pattern.compile("(?i)(?:_?index|spec|specification|summary)\\.\\w+");
  private static final Pattern ENTRY =
      Pattern.compile(" *+(?:[-*+]|\\d++[.)]) ++[*_]*+\\[[^]]*+]\\(<?([^()<>#]++)");
  private static final Pattern INCLUDE =
      Pattern.compile("include::(.*\\.(?:adoc|asciidoc|asc|txt))\\[");
  private static final Pattern INTO_FOLDER =
      Pattern.compile("(?i)(?:href=[\"']?|xref:|link:|<<)(?:\\./)?(\\w[\\w.-]*+/)");
  private static final Pattern DEMAND =
      Pattern.compile(Prose.KEY_WORD.pattern() + "|\\s(?:must|shall)\\s");

  private final Path folder;
  private final List<Path> all;
  private final @Nullable SourceFormat format;
  private final Map<Path, Boolean> demanding = new HashMap<>();
  private List<Link> entries = List.of();

  Chapters(Path folder, List<Path> all, @Nullable SourceFormat format) {
    this.folder = folder;
    this.all = all;
    this.format = format;
  }

  /** Whether a file is about the project, as a README or a licence is. */
  static boolean isAbout(Path file) {
    return ABOUT.matcher(Folder.name(file)).matches();
  }

  /** Whether a text seems to state a requirement. */
  static boolean demands(String text) {
    return DEMAND.matcher(text).find();
  }

  /** One file is the root document. */
  List<Path> choose() {
    List<Path> documents = documents();
    if (documents.size() > Includes.MAX_FILES) {
      throw new InputException(
          folder.toString(),
          "more files than the limit of " + Includes.MAX_FILES,
          "Name the root document, or split the spec");
    }
    List<Path> top = outermost(documents);
    Optional<Path> root = root(top);
    if (root.isPresent()) {
      return List.of(root.get());
    }
    // Files that state nothing do not decide what the spec is written in.
    List<Path> deciding =
        top.stream().anyMatch(this::demands) || documents.stream().noneMatch(this::demands)
            ? top
            : outermost(documents.stream().filter(this::demands).toList());
    if (deciding.stream().map(Detection::byExtension).distinct().count() > 1) {
      throw SourceFiles.noRoot(folder);
    }
    Optional<SourceFormat> family = Detection.byExtension(deciding.get(0));
    List<Path> alike =
        documents.stream().filter(file -> Detection.byExtension(file).equals(family)).toList();
    return root(outermost(alike))
        .map(List::of)
        .orElseGet(
            () ->
                family.equals(Optional.of(SourceFormat.MARKDOWN))
                    ? markdown(alike)
                    : withLinkedFolders(alike));
  }

  /** The entries of the table of contents that ordered the chosen files, if one did. */
  List<Link> entries() {
    return entries;
  }

  private List<Path> documents() {
    List<Path> readable =
        all.stream()
            .filter(file -> Detection.byExtension(file).isPresent() && fitsFormat(file))
            .filter(file -> !OUTPUT.matcher(Folder.relative(folder, file)).find())
            .filter(file -> !isSearchPage(file))
            .toList();
    List<Path> documents =
        readable.stream()
            .filter(
                file -> !isAbout(file) || (isReadme(file) && depth(file) > 0 && hasCapitals(file)))
            .toList();
    List<Path> inSpec =
        documents.stream().filter(file -> file.startsWith(folder.resolve("spec"))).toList();
    if (documents.stream().noneMatch(this::demands)) {
      all.stream()
          .filter(file -> ForeignFormat.hasExtension(file) && !isAbout(file))
          .filter(file -> documents.isEmpty() || demands(file))
          .findFirst()
          .ifPresent(ForeignFormat::refuse);
      List<Path> readme =
          readable.stream()
              .filter(
                  file ->
                      isReadme(file)
                          && depth(file) == 0
                          && (documents.isEmpty() || hasCapitals(file)))
              .limit(1)
              .toList();
      if (!readme.isEmpty()) {
        return readme;
      }
    }
    if (documents.isEmpty()) {
      throw SourceFiles.noRoot(folder);
    }
    return inSpec.isEmpty() ? documents : inSpec;
  }

  // Any format may be in a .txt file.
  private boolean fitsFormat(Path file) {
    SourceFormat own = Detection.byExtension(file).orElseThrow();
    return format == null
        || own == SourceFormat.RFC
        || own == (format == SourceFormat.SPEC_MD ? SourceFormat.MARKDOWN : format);
  }

  // A chapter may include a part of its own, so a root must not itself be included. Nor is it one
  // if it leaves more chapters aside than it includes.
  private Optional<Path> root(List<Path> files) {
    Map<Path, List<String>> includes = new LinkedHashMap<>();
    files.forEach(file -> includes.put(file, includes(file)));
    Set<String> included =
        includes.values().stream()
            .flatMap(List::stream)
            .map(target -> target.replaceFirst(".*[/}]", ""))
            .collect(Collectors.toSet());
    List<Path> free = files.stream().filter(file -> !included.contains(Folder.name(file))).toList();
    List<Path> roots =
        free.stream().filter(file -> !includes.getOrDefault(file, List.of()).isEmpty()).toList();
    if (roots.size() > 1 && free.size() < files.size()) {
      throw SourceFiles.noRoot(folder);
    }
    long aside =
        format == SourceFormat.SPEC_MD
            ? 0
            : free.stream().filter(file -> !roots.contains(file) && demands(file)).count();
    return roots.size() == 1 && aside <= included.size()
        ? Optional.of(roots.get(0))
        : Optional.empty();
  }

  private List<String> includes(Path file) {
    if (Detection.byExtension(file).equals(Optional.of(SourceFormat.HTML))) {
      return List.of();
    }
    String text = UnreadFiles.textOf(file);
    List<String> targets = new ArrayList<>();
    text.lines()
        .map(INCLUDE::matcher)
        .filter(Matcher::lookingAt)
        .forEach(line -> targets.add(line.group(1)));
    if (format != SourceFormat.MARKDOWN) {
      targets.addAll(
          SpecMdSigns.includes(
              text, format == SourceFormat.SPEC_MD || SpecMdSigns.hasSyntax(text)));
    }
    return targets;
  }

  // Subfolders often hold older editions or tests. They are chapters only if the files above link
  // into them, and state less than they do.
  private List<Path> withLinkedFolders(List<Path> files) {
    List<Path> top = outermost(files);
    if (top.stream().map(Path::getParent).distinct().count() > 1) {
      throw SourceFiles.noRoot(folder);
    }
    Path above = Folder.around(top);
    Set<String> linked =
        all.stream()
            .filter(file -> !Folder.relative(above, file).contains("/"))
            .filter(file -> Detection.byExtension(file).isPresent())
            .flatMap(file -> INTO_FOLDER.matcher(UnreadFiles.textOf(file)).results())
            .map(link -> link.group(1))
            .collect(Collectors.toSet());
    linked.add("");
    List<Path> whole =
        files.stream()
            .filter(
                file ->
                    linked.contains(
                        Folder.relative(above, file).replaceFirst("(?<=/).*|^[^/]*$", "")))
            .toList();
    return whole.size() > top.size() && demandsIn(whole) > 2 * demandsIn(top) ? whole : top;
  }

  private static long demandsIn(List<Path> files) {
    return files.stream()
        .flatMap(file -> DEMAND.matcher(UnreadFiles.textOf(file)).results())
        .count();
  }

  // Subfolders that state nothing hold examples and the like.
  private List<Path> markdown(List<Path> files) {
    List<Path> top = outermost(files);
    Set<Path> outer = Set.copyOf(top);
    boolean nested = files.stream().anyMatch(file -> !outer.contains(file) && demands(file));
    Path around = Folder.around(files);
    return all.stream()
        .filter(
            file ->
                CONTENTS.matcher(Folder.name(file)).matches()
                    && (Folder.name(file).equals("SUMMARY.md")
                        || !Folder.relative(around, file).contains("/")))
        .map(contents -> listedIn(contents, files))
        .flatMap(Optional::stream)
        .findFirst()
        .orElse(nested ? files : top);
  }

  /** The chapters as a table of contents orders them, if it lists most. */
  private Optional<List<Path>> listedIn(Path contents, List<Path> files) {
    Map<Path, Path> known = new HashMap<>();
    files.forEach(file -> known.put(file.normalize(), file));
    Set<Path> chapters =
        new LinkedHashSet<>(files.contains(contents) ? List.of(contents) : List.of());
    int own = chapters.size();
    List<Link> links = new ArrayList<>();
    int number = 0;
    for (String line : RawText.outsideCode(UnreadFiles.textOf(contents))) {
      Matcher entry = ENTRY.matcher(line);
      number++;
      if (entry.lookingAt() && Link.isLocal(entry.group(1))) {
        Link link =
            new Link("", entry.group(1).strip(), true, new Place(contents.toString(), number));
        links.add(link);
        link.path().map(file -> known.get(file.normalize())).ifPresent(chapters::add);
      }
    }
    if (2 * (chapters.size() - own) <= files.size() - own) {
      return Optional.empty();
    }
    entries = links;
    Path book = Folder.around(List.of(contents));
    files.stream()
        .filter(file -> !Folder.relative(book, file).startsWith("../") && demands(file))
        .forEach(chapters::add);
    return Optional.of(List.copyOf(chapters));
  }

  private List<Path> outermost(List<Path> files) {
    int least = files.stream().mapToInt(this::depth).min().orElseThrow();
    return files.stream().filter(file -> depth(file) == least).toList();
  }

  private int depth(Path file) {
    return folder.relativize(file).getNameCount() - 1;
  }

  private boolean demands(Path file) {
    return demanding.computeIfAbsent(file, unread -> demands(UnreadFiles.textOf(unread)));
  }

  // Sphinx adds these to every site.
  private static boolean isSearchPage(Path file) {
    return Folder.name(file).matches("(?:search|genindex)\\.html")
        && Files.exists(file.resolveSibling("searchindex.js"));
  }

  private static boolean isReadme(Path file) {
    return Folder.name(file).toLowerCase(Locale.ROOT).startsWith("readme.");
  }

  private static boolean hasCapitals(Path file) {
    return Prose.KEY_WORD.matcher(UnreadFiles.textOf(file)).find();
  }
}
