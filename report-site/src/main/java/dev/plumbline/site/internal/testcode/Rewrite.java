package dev.plumbline.site.internal.testcode;

import dev.plumbline.site.internal.testcode.TestFile.Value;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** The edits to one file, and what a person has to see to in it. Each line names its place. */
public final class Rewrite {
  private record Edit(int end, String code) {}

  private final TestFile file;
  private final TreeMap<Integer, Edit> edits = new TreeMap<>();
  private final List<String> changes = new ArrayList<>();
  private final List<String> leftToDo = new ArrayList<>();

  Rewrite(TestFile file) {
    this.file = file;
  }

  public TestFile file() {
    return file;
  }

  public boolean changesFile() {
    return !edits.isEmpty();
  }

  public List<String> changes() {
    return List.copyOf(changes);
  }

  public List<String> leftToDo() {
    return List.copyOf(leftToDo);
  }

  public byte[] bytes() {
    StringBuilder text = new StringBuilder(file.text());
    edits.descendingMap().forEach((start, edit) -> text.replace(start, edit.end(), edit.code()));
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Changes nothing if the value is this text already. */
  void replace(Value value, String text) {
    if (!text.equals(value.text())) {
      replace(value, value.code().apply(text), value.text() + " -> " + text);
    }
  }

  void replace(Value value, String code, String change) {
    edits.put(value.start(), new Edit(value.end(), code));
    changes.add(file.place(value) + ": " + change);
  }

  void leave(Value value, String task) {
    if (!task.isEmpty()) {
      leftToDo.add(file.place(value) + ": " + task);
    }
  }

  void leave(String task) {
    leftToDo.add(file.path() + ": " + task);
  }
}
