package dev.plumbline.conformance.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A generated spec in HTML. Each chapter has ten sections, and is about 13 kB long. */
record SyntheticPage(int chapters) {
  private static final String SECTION =
      """
      <section id="part-%1$d-%2$d"><h3><bdi class="secno">%1$d.%2$d </bdi>Key %1$d-%2$d</h3>
      <p>This part describes the <dfn id="key-%1$d-%2$d">key %1$d-%2$d</dfn>, which opens one lock
      and no other. It follows the terms of <a href="#part-%1$d">its chapter</a>.</p>
      <p>A key of kind %1$d-%2$d <em class="rfc2119">MUST</em> have a <code>bow</code>. Its blade
      <em class="rfc2119">SHOULD</em> be shorter than that of kind %1$d, and a locksmith
      <em class="rfc2119">MAY</em> polish key %1$d-%2$d before it is handed over.</p>
      <p>A lock of kind %1$d-%2$d <em class="rfc2119">MUST</em> refuse a key that:</p>
      <ul><li>is bent, or has lost a tooth;</li><li>was cut for another lock;</li>
      <li>is wider than the <a href="#key-%1$d-%2$d">key</a> that came with it.</li></ul>
      <div class="note"><p>Old keys wear down, and may then turn in more than one lock.</p></div>
      <table><thead><tr><th>part</th><th>length</th><th>metal</th></tr></thead><tbody>
      <tr><td>bow</td><td>%1$d mm</td><td>brass</td></tr>
      <tr><td>blade</td><td>%2$d mm</td><td>steel</td></tr>
      <tr><td>shoulder</td><td>2 mm</td><td>steel</td></tr></tbody></table>
      <aside class="example"><p>A key as a locksmith would order it:</p>
      <pre>{ "kind": "%1$d-%2$d", "bow": "round", "teeth": [3, 1, 4, 1, 5] }</pre></aside>
      <p>The rest of this part is kept for later editions, which are free to add kinds of keys.</p>
      </section>
      """;

  /** Imports the page into a manifest that does not exist yet. */
  ProcessBuilder command() {
    Path page = page();
    Path manifest = Job.WORK.resolve("keys-" + chapters + ".yaml");
    try {
      Files.writeString(page, html());
      Files.deleteIfExists(manifest);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new ProcessBuilder(
        "./plumbline", "manifest", "import", page.toString(), "--out", manifest.toString());
  }

  /** Imports the page, with every section retitled and reworded, over the manifest that it had. */
  ProcessBuilder commandAgain() {
    ProcessBuilder command = command();
    Job.once("import-first", command.command().toArray(String[]::new));
    try {
      Files.writeString(
          page(),
          html()
              .replace("part-", "clause-")
              .replace("</bdi>Key", "</bdi>Pass")
              .replace("</bdi>Kind", "</bdi>Sort")
              .replace("of kind", "in class")
              .replace("This part", "This clause"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return command;
  }

  private Path page() {
    return Job.WORK.resolve("keys-" + chapters + ".html");
  }

  private String html() {
    StringBuilder html = new StringBuilder("<!DOCTYPE html><title>Keys</title><h1>Keys</h1>\n");
    for (int chapter = 1; chapter <= chapters; chapter++) {
      html.append(
          "<section id=\"part-%1$d\"><h2><bdi class=\"secno\">%1$d. </bdi>Kind %1$d</h2>\n"
              .formatted(chapter));
      for (int section = 1; section <= 10; section++) {
        html.append(SECTION.formatted(chapter, section));
      }
      html.append("</section>\n");
    }
    return html.toString();
  }
}
