package dev.plumbline.conformance.endpoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EndpointSettingsTest {
  private static final String URL = "http://127.0.0.1:1/graphql";

  static EndpointSettings settings(String url, String... more) {
    Map<String, String> parameters = new HashMap<>(Map.of(EndpointSettings.URL, url));
    for (int index = 0; index < more.length; index += 2) {
      parameters.put("plumbline." + more[index], more[index + 1]);
    }
    return new EndpointSettings(
        key -> Optional.ofNullable(parameters.get(key)), Map.of("TOKEN", "t0ken-from-env"));
  }

  @ParameterizedTest
  @CsvSource({
    "http://localhost:1/, 0",
    "http://127.0.0.2:1/, 0",
    "http://[::1]:1/, 0",
    "https://example.org/, 100",
    "http://localhost.example.org/, 100",
    "http://127.0.0.1.example.org/, 100",
    "http://localhost@example.org/, 100"
  })
  void onlyLoopbackIsAskedWithoutPauses(String url, long millis) {
    assertEquals(Duration.ofMillis(millis), settings(url).interval);
  }

  @Test
  void aRerunNamesEachSecretByAPlaceholder(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("headers"), "X-Key: from-a-file\r\n\r\n");
    assertEquals(
        "--url 'a=https://{env:PLUMBLINE_URL_LOGIN}@example.org/{env:TOKEN}?{env:PLUMBLINE_URL_QUERY}'"
            + " --header 'X-Api-Key: {env:PLUMBLINE_X_API_KEY}' --header 'X-Who: Bearer {env:TOKEN}'"
            + " --header 'Cookie: {env:PLUMBLINE_COOKIE}' --header '@"
            + file
            + "' --rate 2",
        settings(
                "https://ann:pass@example.org/{env:TOKEN}?key=abc#part",
                "headers",
                "X-Api-Key: 123\nX-Who: Bearer {env:TOKEN}\nCookie: a=b; c={env:TOKEN}\n@" + file,
                "rate",
                "2")
            .rerunOptions("a"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hunter2",
        "ftp://hunter2@host/",
        "http://u:hunter2@/",
        "http://host/a b?hunter2",
        "http://u:hunter2%@host/",
        "http://u:hunter2/x@host/",
        "http://host:99999/?hunter2"
      })
  void aBadUrlIsRefusedWithoutBeingRepeated(String url) {
    String message = assertThrows(InputException.class, () -> settings(url)).getMessage();
    assertTrue(
        message.contains("https://example.org/graphql") && !message.contains("hunter2"), message);
  }

  @ParameterizedTest
  @CsvSource({
    "Bearer hunter2, Write it as",
    "X-Key: hunter2é, printable ASCII",
    "X-Key:, is empty",
    "Content-Type: hunter2, sets Content-Type itself",
    "host: hunter2, sets host itself",
    "X-Key: hunter2{env:UNSET}, is not set",
    "@no-such-file, no-such-file"
  })
  void aBadHeaderIsRefusedWithoutBeingRepeated(String header, String cure) {
    String message =
        assertThrows(InputException.class, () -> settings(URL, "headers", header)).getMessage();
    assertTrue(message.contains(cure) && !message.contains("hunter2"), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s3cr/et+k=y",
        "S3CR/ET+K=Y",
        "s3cr\\/et+k\\u003dy",
        "s3cr%2Fet%2Bk%3Dy",
        "s3cr&#x2F;et+k&#61;y",
        "t0ken-from-env",
        "crumb-two",
        "pa ss",
        "YW5uOnBhIHNz",
        "in-the-query"
      })
  void anEchoOfASecretIsHiddenHoweverItIsEscaped(String echo) {
    EndpointSettings settings =
        settings(
            "http://ann:pa%20ss@127.0.0.1:1/?k=in-the-query",
            "headers",
            "X-A: Bearer s3cr/et+k=y\nX-B: {env:TOKEN}\nCookie: a=crumb-one; b=crumb-two");
    assertEquals("<•••>", settings.secrets.hideIn("<" + echo + ">"));
  }
}
