package dev.plumbline.conformance.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** A server in this JVM, on a free port of loopback. It remembers what it was asked. */
public final class LocalServer implements AutoCloseable {
  static {
    // Otherwise each answer waits 40 ms for an acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Request(String method, String query, Map<String, List<String>> headers, byte[] body) {
    String header(String name) {
      return String.join(", ", headers.getOrDefault(name, List.of()));
    }

    String text() {
      return new String(body, UTF_8) + URLDecoder.decode(query, UTF_8);
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Answer(int status, Map<String, String> headers, byte[] body) {
    static Answer of(int status, String mediaType, String body) {
      return new Answer(status, Map.of("Content-Type", mediaType), body.getBytes(UTF_8));
    }
  }

  interface Handler {
    Answer answer(Request request);
  }

  final List<Request> requests = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  private LocalServer(Function<LocalServer, HttpHandler> handler) {
    this(listening(), handler);
  }

  private static HttpServer listening() {
    try {
      return HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private LocalServer(HttpServer server, Function<LocalServer, HttpHandler> handler) {
    this.server = server;
    server.createContext("/", handler.apply(this));
    server.setExecutor(threads);
    server.start();
  }

  /** Serves GraphQL over HTTP rightly, but for these faults. */
  public static LocalServer start(Fault... faults) {
    return answering(protocol(faults));
  }

  static LocalProtocol protocol(Fault... faults) {
    return new LocalProtocol(new LocalEngine(LocalEngine.SCHEMA, error -> false), Set.of(faults));
  }

  static LocalServer raw(HttpHandler handler) {
    return new LocalServer(self -> handler);
  }

  static LocalServer answering(Handler handler) {
    return answering(listening(), handler);
  }

  static LocalServer answering(HttpServer server, Handler handler) {
    return new LocalServer(server, self -> exchange -> self.handle(exchange, handler));
  }

  private void handle(HttpExchange exchange, Handler handler) throws IOException {
    try (exchange) {
      Request request =
          new Request(
              exchange.getRequestMethod(),
              Objects.toString(exchange.getRequestURI().getRawQuery(), ""),
              exchange.getRequestHeaders(),
              exchange.getRequestBody().readAllBytes());
      requests.add(request);
      Answer answer = handler.answer(request);
      answer.headers().forEach(exchange.getResponseHeaders()::add);
      exchange.sendResponseHeaders(
          answer.status(), answer.body().length == 0 ? -1 : answer.body().length);
      exchange.getResponseBody().write(answer.body());
    }
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/graphql";
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  /** Prints its URL, and serves until its input closes. */
  public static void main(String[] arguments) throws IOException {
    try (LocalServer server = start()) {
      System.out.println(server.url());
      System.in.transferTo(OutputStream.nullOutputStream());
    }
  }
}
