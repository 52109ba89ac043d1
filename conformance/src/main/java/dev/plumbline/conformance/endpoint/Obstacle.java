package dev.plumbline.conformance.endpoint;

import java.net.ConnectException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertificateException;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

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

  Obstacle(String what) {
    this(what, false);
  }

  Obstacle(String what, boolean endsTheRun) {
    super(what);
    this.endsTheRun = endsTheRun;
  }

  /** What the failure means; nothing for a dropped connection, which is worth a second try. */
  static Optional<Obstacle> of(Throwable failure) {
    if (has(failure, BoundedBody.TooLargeException.class)) {
      return cure(
          "sent a body of over " + (BoundedBody.LIMIT >> 20) + " MiB.",
          "Check that the URL is that of a GraphQL endpoint, and not of a stream or a download.");
    }
    if (has(failure, CertificateException.class)) {
      return cure(
          "has a certificate that is not trusted, has expired, or is for another host.",
          "Correct the certificate, or trust its issuer with the Java option"
              + " -Djavax.net.ssl.trustStore=FILE (in PLUMBLINE_JAVA_OPTIONS for the launcher).");
    }
    if (has(failure, SSLException.class)) {
      return cure(
          "did not complete a TLS handshake.",
          "Check whether the URL should start with http, or a client certificate is needed.");
    }
    if (has(failure, UnresolvedAddressException.class)) {
      return cure("has a host name that cannot be found.", "Check its spelling.");
    }
    if (has(failure, ConnectException.class)) {
      return cure("refused the connection.", "Start the server, or correct the host and port.");
    }
    return Optional.empty();
  }

  /** A reply that is never the service's verdict on a request, whatever was asked. */
  static Optional<Obstacle> in(Reply reply) {
    int status = reply.status();
    if (status == 407 || status == 511) {
      return cure("is behind a proxy that wants a login (status " + status + ").", CREDENTIALS);
    }
    boolean fromAGateway = status == 502 || status == 504 || status >= 520;
    if (fromAGateway && !reply.hasData()) {
      return cure(
          "is behind a proxy that could not reach it (status " + status + ").",
          "Check the server behind the proxy, or give that server's own URL.");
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

  private static Optional<Obstacle> cure(String what, String cure) {
    return Optional.of(new Obstacle(what + " " + cure));
  }

  private static boolean has(Throwable failure, Class<? extends Throwable> kind) {
    return Stream.iterate(failure, cause -> cause != null, Throwable::getCause)
        .limit(20)
        .anyMatch(kind::isInstance);
  }
}
