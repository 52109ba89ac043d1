package dev.plumbline.conformance.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.conformance.adapter.graphqljava.GraphQlJavaTarget;
import dev.plumbline.conformance.session.Capabilities;
import dev.plumbline.conformance.target.GraphQlTarget;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.harness.driver.CommandWords;
import dev.plumbline.manifest.io.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A driver that is broken on purpose. Its arguments are a habit and a folder in which it notes its
 * process ids. A habit that ends in {@code -once} shows at the first request of its first life, and
 * from then on it serves graphql-java faithfully.
 */
public final class FakeDriver {
  private static final List<Map<String, String>> NO = List.of(Map.of("message", "no"));

  private FakeDriver() {}

  public static String command(String habit, Path notes) {
    return Stream.concat(java().stream(), Stream.of(habit, notes.toString()))
        .map(CommandWords::quote)
        .collect(Collectors.joining(" "));
  }

  private static List<String> java() {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-cp",
        System.getProperty("java.class.path"),
        FakeDriver.class.getName());
  }

  static List<Long> processIds(Path notes) throws IOException {
    try (Stream<Path> files = Files.list(notes)) {
      return files.map(file -> Long.valueOf(file.getFileName().toString())).toList();
    }
  }

  @SuppressWarnings("unchecked") // JSON keys are always strings.
  public static void main(String[] args) throws Exception {
    Path notes = Files.createDirectories(Path.of(args[1]));
    boolean once = args[0].endsWith("-once");
    String habit = once && !processIds(notes).isEmpty() ? "faithful" : args[0].replace("-once", "");
    Files.createFile(notes.resolve(String.valueOf(ProcessHandle.current().pid())));
    System.err.println("fake driver: " + habit);
    if (habit.equals("cannot-start")) {
      System.exit(9);
    } else if (habit.equals("child")) {
      Thread.sleep(120_000);
    }
    GraphQlTarget real = new GraphQlJavaTarget();
    if (List.of("faithful", "overtakes", "chokes").contains(habit)) {
      real.start();
    }
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      if (habit.equals("overtakes") && line.contains("$late")) {
        Thread.sleep(100);
        line = in.ready() ? in.readLine() : line;
      }
      Request request = new Request((Map<String, Object>) Json.parse(line));
      Map<String, Object> answer = new HashMap<>(Map.of("id", request.members().get("id")));
      answer.putAll(
          request.operation().equals("hello") ? hello(habit) : answer(habit, request, real, args));
      System.out.println(Json.write(answer));
    }
  }

  private static Map<String, ?> hello(String habit) {
    return Map.of(
        "protocol",
        habit.equals("from-the-future") ? 2 : 1,
        "pipelining",
        habit.equals("overtakes"),
        "name",
        "fake",
        "version",
        "0.1",
        "capabilities",
        habit.equals("faithful")
            ? List.of("parse-document", "build-schema", "validate", "execute", "subscribe")
            : Capabilities.ALL);
  }

  private static Map<String, ?> answer(
      String habit, Request request, GraphQlTarget real, String[] args) throws Exception {
    switch (habit) {
      case "dies" -> System.exit(7);
      case "chokes" -> {
        // The first document that it is asked to validate, in this life or a later one.
        Path poison = Path.of(args[1]).resolveSibling("poison");
        String document = String.valueOf(request.members().get("document"));
        if (request.operation().equals("validate") && !Files.exists(poison)) {
          Files.writeString(poison, document);
        }
        if (Files.exists(poison) && Files.readString(poison).equals(document)) {
          System.exit(7);
        }
        return real.answer(request);
      }
      case "parrots" -> {
        return Map.of("errors", List.of(Map.of("message", "cannot log in as " + args[3])));
      }
      case "hangs" -> hangWithAChild(Path.of(args[1]));
      case "floods" -> {
        for (int i = 0; i < 1024; i++) {
          System.out.print("x".repeat(1 << 16));
        }
      }
      case "babbles" -> System.out.println("Listening on \u001b[31mport 4000");
      case "miscounts" -> System.out.println("{\"id\": -1, \"errors\": []}");
      case "blurts" -> {
        System.err.println("cannot log in with " + List.of(args));
        System.exit(7);
      }
      case "sloppy" -> {
        return Map.of(
            "errors",
            List.of(Map.of("message", "no", "locations", "1:1")),
            "response",
            Map.of(),
            "calls",
            List.of(Map.of("event", "call")));
      }
      case "shrugs" -> {
        return Map.of();
      }
      case "accepts" -> {
        return Map.of(
            "errors", List.of(),
            "tree", Map.of("kind", "Document"),
            "text", "",
            "element", Map.of(),
            "response", Map.of("data", Map.of()),
            "calls", List.of());
      }
      case "rejects" -> {
        return Map.of("errors", NO, "response", Map.of("errors", NO), "calls", List.of());
      }
      default -> {
        return real.answer(request);
      }
    }
    return Map.of();
  }

  private static void hangWithAChild(Path notes) throws Exception {
    Process child = new ProcessBuilder(CommandWords.split(command("child", notes))).start();
    child.waitFor();
  }
}
