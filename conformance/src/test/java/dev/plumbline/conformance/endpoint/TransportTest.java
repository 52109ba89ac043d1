package dev.plumbline.conformance.endpoint;

import static dev.plumbline.conformance.endpoint.Call.JSON;
import static dev.plumbline.conformance.endpoint.Endpoint.SIMPLEST;
import static dev.plumbline.conformance.endpoint.EndpointSettingsTest.settings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.plumbline.conformance.endpoint.LocalServer.Answer;
import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.manifest.io.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reaching a server, reading its replies, and what comes of no reply. */
class TransportTest {
  private static final String BODY = "{\"data\":{\"__typename\":\"Q\"}}";
  private static final Answer DATA = Answer.of(200, JSON, BODY);
  private static final Call OTHER = Call.post("{}");

  private static Endpoint open(String url, String... settings) {
    return new Endpoint(settings(url, settings), why -> {});
  }

  private static Reply read(String response) throws IOException {
    byte[] bytes = response.replace("|", "\r\n").getBytes(UTF_8);
    return new ReplyReader(new ByteArrayInputStream(bytes)).read();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "HTTP/1.1 200 OK|content-length: 3||[1]more",
        "HTTP/1.0 200||[1]",
        "HTTP/1.1 100 Continue||HTTP/1.1 103 Hints|Link: x||HTTP/1.1 200 OK|Content-Length:3||[1]",
        "HTTP/1.1 200 OK|Transfer-Encoding: Chunked||01;a=b|[|2|1]|0|Trailer: x||"
      })
  void eachFramingIsRead(String response) throws IOException {
    assertThat(read(response).text()).isEqualTo("[1]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SSH-2.0|",
        "HTTP/1.1 200 OK|Content-Length: 4||[1]",
        "HTTP/1.1 200 OK|Content-Length: -1||[1]",
        "HTTP/1.1 200 OK|Transfer-Encoding: chunked||3|[1]|"
      })
  void aBrokenResponseIsNoReply(String response) {
    assertThatThrownBy(() -> read(response)).isInstanceOf(IOException.class);
  }

  private static Answer packed(String coding, byte[] body) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        coding.equals("gzip")
            ? new GZIPOutputStream(bytes)
            : new DeflaterOutputStream(bytes, new Deflater(6, coding.equals("Deflate")))) {
      out.write(body);
    }
    return new Answer(200, Map.of("Content-Encoding", coding), bytes.toByteArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "deflate", "Deflate"})
  void aBodyIsUnpackedWhetherOrNotThatWasAskedFor(String coding) throws IOException {
    Answer answer = packed(coding, BODY.getBytes(UTF_8));
    try (LocalServer server = LocalServer.answering(request -> answer)) {
      assertThat(open(server.url()).send(SIMPLEST).reply().text()).isEqualTo(BODY);
      open(server.url(), "headers", "Accept-Encoding: gzip");
      assertThat(server.requests)
          .extracting(request -> request.header("Accept-encoding"))
          .containsExactly("identity", "gzip");
    }
  }

  @ParameterizedTest
  @CsvSource({"br, 1, compresses with br", "gzip, 17000000, over 16 MiB"})
  void aBodyThatCannotBeUnpackedIsAnErrorAndNoVerdict(String coding, int size, String cure)
      throws IOException {
    Answer answer = packed(coding, new byte[size]);
    try (LocalServer server =
        LocalServer.answering(request -> request.text().equals("{}") ? answer : DATA)) {
      assertThatThrownBy(() -> open(server.url()).send(OTHER))
          .isInstanceOf(NoAnswerException.class)
          .hasMessageContaining(cure);
    }
  }

  @Test
  void localhostIsFoundOnEitherAddress() throws IOException {
    InetAddress six = InetAddress.getAllByName("::1")[0];
    assumeTrue(NetworkInterface.getByInetAddress(six) != null, "This machine has no IPv6.");
    HttpServer onSix = HttpServer.create(new InetSocketAddress(six, 0), 0);
    try (LocalServer server = LocalServer.answering(onSix, request -> DATA)) {
      open(server.url().replace("127.0.0.1", "localhost"));
      open(server.url().replace("127.0.0.1", "[::1]"));
      assertThat(server.requests).hasSize(2);
    }
  }

  @Test
  void aHostMayHaveAnUnderscore() {
    Address address = settings("http://my_api:4000").address;
    assertThat(List.of(address.host(), address.port(), address.target("a=b")))
        .isEqualTo(List.of("my_api", 4000, "/?a=b"));
  }

  @Test
  void aCertificateIsTrustedByItsPemFileAndForItsHostAlone(@TempDir Path folder) throws Exception {
    KeyStore keys = selfSigned(folder.resolve("keys.p12"));
    String pem =
        "# A note\n-----BEGIN PRIVATE KEY-----\nAAAA\n-----END PRIVATE KEY-----\n"
            + "-----BEGIN CERTIFICATE-----\n%s\n-----END CERTIFICATE-----\n"
                .formatted(
                    Base64.getMimeEncoder().encodeToString(keys.getCertificate("a").getEncoded()));
    String file = Files.writeString(folder.resolve("ca.pem"), pem).toString();
    try (LocalServer server = LocalServer.answering(secured(keys), request -> DATA)) {
      String byAddress = server.url().replace("http:", "https:");
      String url = byAddress.replace("127.0.0.1", "localhost");

      assertThatThrownBy(() -> open(url)).hasMessageContaining("--ca-cert FILE");
      assertThatThrownBy(() -> open(byAddress, "caCert", file))
          .hasMessageContaining("not meant for this host");
      assertThat(server.requests).isEmpty();
      assertThat(open(url, "caCert", file).send(SIMPLEST).witness().request())
          .contains("--cacert '" + file + "'");
      assertThat(settings(url, "caCert", file).rerunOptions("a")).contains("--ca-cert '" + file);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a note, ca.pem: it holds no certificate",
    "|-----BEGIN CERTIFICATE-----|AAAA|-----END CERTIFICATE-----, ca.pem:2: this certificate"
  })
  void aBadPemFileIsRefused(String text, String message, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("ca.pem"), text.replace('|', '\n'));
    assertThatThrownBy(() -> settings("https://localhost:1", "caCert", file.toString()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static KeyStore selfSigned(Path store) throws Exception {
    List<String> keytool = new ArrayList<>();
    keytool.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    keytool.addAll(
        List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=localhost", "-alias", "a"));
    keytool.addAll(List.of("-keystore", store.toString(), "-storepass", "unimportant"));
    assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
    return KeyStore.getInstance(store.toFile(), "unimportant".toCharArray());
  }

  private static HttpsServer secured(KeyStore store) throws Exception {
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, "unimportant".toCharArray());
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    HttpsServer server =
        HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(context));
    return server;
  }

  private static Answer dropped() {
    throw new IllegalStateException("The server closes the connection for this.");
  }

  private static Answer never() {
    try {
      Thread.sleep(60_000);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return DATA;
  }

  @ParameterizedTest
  @ValueSource(strings = {"closed the connection", "did not finish", "could not reach it"})
  void aRequestThatIsNeverAnsweredFailsItsTestsAndIsNotSentForEach(String how) {
    LocalServer.Handler trouble =
        request ->
            how.startsWith("closed")
                ? dropped()
                : how.startsWith("did") ? never() : Answer.of(502, "text/plain", "");
    try (LocalServer server =
        LocalServer.answering(
            request -> request.text().equals("{}") ? trouble.answer(request) : DATA)) {
      Endpoint endpoint = open(server.url(), "timeout", "2");
      assertThatThrownBy(() -> endpoint.send(OTHER))
          .isInstanceOf(AssertionError.class)
          .hasMessageContainingAll("--data-raw '{}'", how);
      int sent = server.requests.size();

      assertThatThrownBy(() -> endpoint.send(OTHER)).isInstanceOf(AssertionError.class);
      assertThat(server.requests).hasSize(sent);
      assertThat(endpoint.send(Call.post("[]")).reply().hasData()).isTrue();
    }
  }

  @Test
  void aRequestThatIsDroppedOnceIsNoFinding() {
    AtomicInteger requests = new AtomicInteger();
    try (LocalServer server =
        LocalServer.answering(request -> requests.incrementAndGet() == 2 ? dropped() : DATA)) {
      Call unusual = SIMPLEST.delivered(Delivery.ONE_CHUNK);
      assertThat(open(server.url()).send(unusual).reply().hasData()).isTrue();
    }
  }

  @Test
  void aServerThatDoesNotRecoverIsAnError() {
    AtomicInteger requests = new AtomicInteger();
    Answer gone = Answer.of(404, "text/plain", "");
    try (LocalServer server =
        LocalServer.answering(
            request ->
                requests.incrementAndGet() == 1
                    ? DATA
                    : request.text().equals("{}") ? dropped() : gone)) {
      assertThatThrownBy(() -> open(server.url()).send(OTHER))
          .isInstanceOf(NoAnswerException.class);
    }
  }
}
