package dev.plumbline.site.internal.operation.manifest;

import dev.plumbline.harness.declared.CitationRules;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestDocument;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.drift.Comments;
import dev.plumbline.manifest.drift.SectionFingerprint;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.Operation;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.manifest.source.KeyWordAccount;
import dev.plumbline.site.internal.console.Terminal;
import dev.plumbline.site.internal.operation.Messages;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes a manifest from a spec's source, or updates one and keeps what people added to it.
 *
 * @param keepWords whether to store each requirement's words, or null to do as last time
 * @param listLeftOut whether to list the key words that gave no requirement
 */
public record ManifestImport(
    Path out,
    SourceOptions options,
    Naming naming,
    @Nullable Boolean keepWords,
    boolean listLeftOut) {
  private static final int MOST_WARNINGS = 20;
  private static final int MOST_ALIKE = 3;
  private static final int MOST_FILES = 20;

  /** What the user wants in the header. What is null stays, or comes from the source. */
  public record Naming(
      @Nullable String id, @Nullable String title, @Nullable String edition, @Nullable String url) {
    public static final Naming NONE = new Naming(null, null, null, null);

    Spec over(Spec spec) {
      return new Spec(
          id == null ? spec.id() : id,
          title == null ? spec.title() : title,
          edition == null ? spec.edition() : edition,
          url == null ? spec.url() : url);
    }
  }

  /**
   * Imports, and reports what changed.
   *
   * @param renumber the tests to rewrite for the new manifest, or null to leave them
   * @return false if the tests need changes by hand
   */
  public boolean run(@Nullable Renumber renumber, Messages messages) {
    ManifestOutput output = ManifestOutput.at(out);
    ManifestDocument earlier = output.earlier();
    SpecSource source = SpecSource.read(out, earlier, options);
    warn(source.spec().warnings(), messages);
    source.warnIfMostlyUnread(messages);
    Manifest manifest;
    boolean done = true;
    if (earlier == null) {
      manifest = SectionFingerprint.addTo(source.spec());
      AtomicFiles.write(out, render(manifest, source, output));
    } else {
      Update update = new Update(out, earlier, source, messages);
      manifest = update.after();
      done = replace(output, update, source, renumber, messages);
    }
    summarize(manifest, source, messages);
    return done;
  }

  private boolean replace(
      ManifestOutput output,
      Update update,
      SpecSource source,
      @Nullable Renumber renumber,
      Messages messages) {
    Manifest after = update.after();
    Map<String, String> newNames = update.reimport().newNames();
    Comments comments = new Comments(output.text());
    String rendered = render(after, source, output);
    List<String> changes = update.describe(naming.over(after.spec()));
    // Planned first, so that tests which cannot be read leave the manifest as it was.
    CitationRules rules = CitationRules.of(Objects.requireNonNull(output.earlier()));
    Renumber.Plan plan =
        renumber == null ? null : renumber.plan(update.before(), after, rules, List.of(out));
    Set<String> orphans = new LinkedHashSet<>(update.reimport().orphans());
    orphans.addAll(comments.orphans(newNames));
    boolean renamed = update.reimport().renamesSomething();
    Path backup =
        orphans.isEmpty() && !renamed
            ? null
            : AtomicFiles.backUp(out, output.text().getBytes(StandardCharsets.UTF_8));
    // The manifest comes last, so that a run that was stopped finds the same work when it is
    // repeated.
    if (plan != null) {
      plan.write();
    }
    AtomicFiles.write(out, output.isJson() ? rendered : comments.insertInto(rendered, newNames));
    if (!orphans.isEmpty()) {
      messages.warning(
          "these had labels or comments and are gone from the source: %s. The earlier manifest is now %s."
              .formatted(String.join(", ", orphans), backup));
    }
    changes.forEach(messages::line);
    warnOfHeader(update, source, messages);
    if (plan == null && renamed) {
      messages.line(
          Phrase.of(
              "Numbers or titles have changed. To rewrite your tests, run: ",
              Operation.RENUMBER.with(
                  Option.BEFORE.is(Objects.requireNonNull(backup)), Option.MANIFEST.is(out))));
    } else if (renamed && orphans.isEmpty()) {
      messages.line("The earlier manifest is now " + backup + ".");
    }
    if (renumber != null && !renamed && asksToRenumber(renumber, messages)) {
      return false;
    }
    return plan == null || plan.describe(messages);
  }

  /** An earlier import may have moved the sections and left the tests as they were. */
  private boolean asksToRenumber(Renumber renumber, Messages messages) {
    Optional<Path> due =
        AtomicFiles.lastBackup(out).filter(backup -> renumber.isDueSince(backup, out, messages));
    due.ifPresent(
        backup ->
            messages.line(
                Phrase.of(
                    "An earlier import moved sections, and some tests have not changed since. If they are right, delete ",
                    backup,
                    ". Otherwise run: ",
                    Operation.RENUMBER.with(Option.BEFORE.is(backup), Option.MANIFEST.is(out)))));
    return due.isPresent();
  }

  private void warnOfHeader(Update update, SpecSource source, Messages messages) {
    Spec old = update.before().spec();
    Spec now = naming.over(update.after().spec());
    Spec stated = source.spec().manifest().spec();
    boolean sameEdition = Objects.equals(old.edition(), now.edition());
    if (sameEdition
        && naming.edition() == null
        && now.edition() != null
        && update.hasAnotherSource()
        && !update.changesNothing()) {
      messages.warning(
          Phrase.of(
              "the header still says edition \""
                  + now.edition()
                  + "\". If this is a new one, import it with ",
              Option.EDITION,
              " and ",
              Option.URL,
              "."));
    } else if (!sameEdition
        && naming.id() == null
        && now.id().matches("rfc\\d+")
        && !now.id().equals(stated.id())) {
      messages.warning(
          Phrase.of(
              "the spec's id is still "
                  + now.id()
                  + ", since gaps files and results may name it. To change it, import with ",
              Option.ID.is(stated.id()),
              "."));
    }
  }

  // Many of one kind must not crowd out a single one of another.
  private void warn(List<String> warnings, Messages messages) {
    Map<String, Integer> alike = new HashMap<>();
    List<String> shown =
        listLeftOut || warnings.size() <= MOST_WARNINGS
            ? warnings
            : warnings.stream()
                .filter(
                    one ->
                        alike.merge(one.replaceFirst(".*?:\\d+: ", ""), 1, Integer::sum)
                            <= MOST_ALIKE)
                .limit(MOST_WARNINGS)
                .toList();
    shown.forEach(messages::warning);
    if (shown.size() < warnings.size()) {
      messages.warning(
          Phrase.of(
              "... and " + (warnings.size() - shown.size()) + " more. ",
              Option.LEFT_OUT,
              " lists them all."));
    }
  }

  private void summarize(Manifest manifest, SpecSource source, Messages messages) {
    KeyWordAccount keyWords = source.spec().keyWords();
    if (listLeftOut) {
      keyWords
          .leftOut()
          .forEach(word -> messages.line(word + " \"" + word.sentence().text() + "\""));
    }
    nameUnread(source, messages);
    int requirements = manifest.sections().stream().mapToInt(s -> s.requirements().size()).sum();
    messages.line(
        "Wrote %s: %s and %s, read as %s."
            .formatted(
                out,
                Terminal.count(manifest.sections().size(), "section"),
                Terminal.count(requirements, "requirement"),
                source.origin().format()));
    messages.line(
        listLeftOut || keyWords.leftOut().isEmpty()
            ? Phrase.of(keyWords)
            : Phrase.of(keyWords, " ", Option.LEFT_OUT, " lists those."));
  }

  private void nameUnread(SpecSource source, Messages messages) {
    List<Path> files = source.spec().unread();
    if (files.isEmpty()) {
      return;
    }
    int shown = listLeftOut ? files.size() : Math.min(files.size(), MOST_FILES);
    String named =
        "Left out "
            + Terminal.count(files.size(), "file")
            + ": "
            + files.stream()
                .limit(shown)
                .map(file -> source.path().relativize(file).toString())
                .collect(Collectors.joining(", "));
    messages.line(
        shown == files.size()
            ? Phrase.of(named, ".")
            : Phrase.of(named, ", and more. ", Option.LEFT_OUT, " lists them all."));
  }

  private String render(Manifest manifest, SpecSource source, ManifestOutput output) {
    boolean keep = keepWords == null ? source.origin().keepWords() : keepWords;
    Manifest stored =
        keep
            ? source.wording().addTo(manifest)
            : manifest.withEachRequirement(
                (s, r) -> r.fingerprint() == null ? r : r.withWords(r.fingerprint(), null));
    return output.render(
        new Manifest(naming.over(manifest.spec()), stored.sections()),
        source.origin().withKeepWords(keep));
  }
}
