package dev.plumbline.conformance.endpoint;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.ConnectException;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.InvalidAlgorithmParameterException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * Something stands between Plumbline and the GraphQL service, so there is nothing to judge. The
 * message completes "The endpoint ...", and ends with the cure.
 */
final class Obstacle extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final String CREDENTIALS =
      "Give valid credentials, for example with --header 'Authorization: Bearer {env:TOKEN}'.";

  /** Whether sending anything more would be impolite or pointless. */
  final boolean endsTheRun;

  private final @Nullable String silence;

  Obstacle(String what) {
    this(what, false);
  }

  Obstacle(String what, boolean endsTheRun) {
    this(what, endsTheRun, null);
  }

  private Obstacle(String what, boolean endsTheRun, @Nullable String silence) {
    super(what);
    this.endsTheRun = endsTheRun;
    this.silence = silence;
  }

  private static Obstacle silence(String what, String cure) {
    return new Obstacle(what + " " + cure, false, what);
  }

  /** What the server did in place of answering, if the request itself may be to blame. */
  Optional<String> silence() {
    return Optional.ofNullable(silence);
  }

  static Obstacle of(IOException failure, Duration timeout) {
    if (failure instanceof SocketTimeoutException) {
      String seconds =
          BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
      return new Obstacle(
          "did not finish its answer in "
              + seconds
              + " s. Check the URL, or allow more time with --timeout.",
          false,
          "did not finish its answer in time.");
    }
    if (failure instanceof UnknownHostException) {
      return new Obstacle("has a host name that cannot be found. Check its spelling.");
    }
    if (failure instanceof ConnectException) {
      return new Obstacle(
          "refused the connection. Start the server, or correct the host and port.");
    }
    return silence(
        failure instanceof ProtocolException
            ? "sent something that is not HTTP."
            : "closed the connection without a whole answer.",
        "Check the port, whether the URL should start with https, and the server's log.");
  }

  static Obstacle ofHandshake(SSLException failure) {
    if (has(failure, InvalidAlgorithmParameterException.class)) {
      return unreadableStore();
    }
    if (has(failure, CertificateExpiredException.class)
        || has(failure, CertificateNotYetValidException.class)) {
      return new Obstacle("has a certificate that has expired, or is not valid yet. Renew it.");
    }
    if (has(failure, CertPathBuilderException.class)
        || has(failure, CertPathValidatorException.class)) {
      return new Obstacle(
          "has a certificate that is not trusted. To trust its issuer, give the issuer's PEM file"
              + " with --ca-cert FILE.");
    }
    if (has(failure, CertificateException.class)) {
      return new Obstacle(
          "has a certificate that is not meant for this host. Use a name that it lists.");
    }
    return new Obstacle(
        "did not complete a TLS handshake. Check whether the URL should start with http, or a"
            + " client certificate is needed.");
  }

  static Obstacle unreadableStore() {
    return new Obstacle(
        "cannot be checked, since Java cannot read the store that javax.net.ssl.trustStore or"
            + " keyStore names. Give its password too, or drop that option and give the issuer's"
            + " PEM file with --ca-cert FILE.");
  }

  /** A reply that is never the service's verdict on a request, whatever was asked. */
  static Optional<Obstacle> in(Reply reply) {
    int status = reply.status();
    if (status == 407 || status == 511) {
      return Optional.of(
          new Obstacle(
              "is behind a proxy that wants a login (status " + status + "). " + CREDENTIALS));
    }
    boolean fromAGateway = status == 502 || status == 504 || status >= 520;
    if (fromAGateway && !reply.hasData()) {
      return Optional.of(
          silence(
              "is behind a proxy that could not reach it (status " + status + ").",
              "Check the server behind the proxy, or give that server's own URL."));
    }
    return Optional.empty();
  }

  /** Why the simplest of requests got this reply, which has no data. */
  static String explain(Reply reply) {
    String status = " (status " + reply.status() + "). ";
    if (reply.statusIn(3)) {
      return "redirects, and Plumbline follows no redirect"
          + status
          + "Give the URL that it leads to, or credentials if that is a login page.";
    }
    if (reply.status() == 401) {
      return "asks for authentication" + status + CREDENTIALS;
    }
    if (reply.status() == 403) {
      return "forbids the request" + status + CREDENTIALS;
    }
    if (reply.looksLikeGraphQl()) {
      return "refuses to run { __typename }"
          + status
          + "It may need credentials or another --header, or may take only persisted operations.";
    }
    if (reply.statusIn(5)) {
      return "fails on { __typename }" + status + "See the log of the server or of its proxy.";
    }
    if (reply.statusIn(2) && reply.mediaType().equals("text/html")) {
      return "answers with a web page, perhaps a login page"
          + status
          + "Check the URL's path. "
          + CREDENTIALS;
    }
    return "does not answer with GraphQL"
        + status
        + "Check the URL's path, which is often /graphql.";
  }

  private static boolean has(Throwable failure, Class<? extends Throwable> kind) {
    return Stream.iterate(failure, cause -> cause != null, Throwable::getCause)
        .limit(20)
        .anyMatch(kind::isInstance);
  }
}
