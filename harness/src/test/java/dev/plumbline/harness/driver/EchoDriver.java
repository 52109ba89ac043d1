package dev.plumbline.harness.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.manifest.io.Json;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Echoes each request, after doing what its {@code op} says. */
public final class EchoDriver {
  private EchoDriver() {}

  static List<String> command(boolean pipelining) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-cp",
        System.getProperty("java.class.path"),
        EchoDriver.class.getName(),
        String.valueOf(pipelining));
  }

  public static void main(String[] args) throws Exception {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      Map<Object, Object> answer = new HashMap<>((Map<?, ?>) Json.parse(line));
      switch ((String) answer.get("op")) {
        case "hello" -> {
          answer.putAll(Map.of("name", "echo", "version", "1", "capabilities", List.of()));
          if (Boolean.parseBoolean(args[0])) {
            answer.put("pipelining", true);
          }
        }
        case "peek" -> {
          Thread.sleep(50);
          answer.put("sawAnother", in.ready());
        }
        case "die" -> {
          // So that later requests are already on their way.
          Thread.sleep(200);
          System.exit(7);
        }
        case "babble" -> System.out.println("Listening");
        case "hang" -> Thread.sleep(120_000);
        default -> {}
      }
      System.out.println(Json.write(answer));
    }
  }
}
