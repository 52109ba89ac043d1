package dev.plumbline.conformance.endpoint;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** Whose certificates are trusted: the issuers that Java knows, and those in the user's file. */
final class Trust {
  private static final int LARGEST_FILE = 4 << 20;
  private static final Pattern PEM =
      Pattern.compile("-----BEGIN CERTIFICATE-----[^-]*+-----END CERTIFICATE-----");

  final Optional<String> file;
  private final List<Certificate> added;
  private @Nullable SSLContext context;

  Trust(Optional<String> file) {
    this.file = file;
    this.added = file.map(Trust::certificatesIn).orElse(List.of());
  }

  // Block by block, since such a file often holds a key or comments too.
  private static List<Certificate> certificatesIn(String file) {
    String text = TextFiles.read(Path.of(file), LARGEST_FILE);
    List<Certificate> certificates = new ArrayList<>();
    for (Matcher block = PEM.matcher(text); block.find(); ) {
      try {
        certificates.add(
            CertificateFactory.getInstance("X.509")
                .generateCertificate(new ByteArrayInputStream(block.group().getBytes(US_ASCII))));
      } catch (CertificateException damaged) {
        throw new InputException(
            file,
            TextFiles.lineAt(text, block.start()),
            "this certificate is damaged",
            "Export it again in the PEM format");
      }
    }
    if (certificates.isEmpty()) {
      throw new InputException(
          file,
          "it holds no certificate in the PEM format",
          "Give the issuer's file, which has the line -----BEGIN CERTIFICATE-----");
    }
    return certificates;
  }

  Socket secure(Socket connected, Address address) throws IOException {
    if (context == null) {
      context = newContext();
    }
    SSLSocket socket =
        (SSLSocket)
            context
                .getSocketFactory()
                .createSocket(connected, address.host(), address.port(), true);
    SSLParameters parameters = socket.getSSLParameters();
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    if (address.host().matches("[A-Za-z]([A-Za-z\\d-]{0,61}[A-Za-z\\d])?")) {
      // Left to itself, Java names the host to the server only if the name has a dot.
      parameters.setServerNames(List.of(new SNIHostName(address.host())));
    }
    socket.setSSLParameters(parameters);
    try {
      socket.startHandshake();
    } catch (SSLException failure) {
      throw Obstacle.ofHandshake(failure);
    }
    return socket;
  }

  private SSLContext newContext() {
    try {
      if (added.isEmpty()) {
        return SSLContext.getDefault();
      }
      List<Certificate> all = new ArrayList<>(added);
      all.addAll(List.of(((X509TrustManager) managers(null)[0]).getAcceptedIssuers()));
      KeyStore issuers = KeyStore.getInstance(KeyStore.getDefaultType());
      issuers.load(null, null);
      for (Certificate issuer : all) {
        issuers.setCertificateEntry("issuer " + issuers.size(), issuer);
      }
      SSLContext extended = SSLContext.getInstance("TLS");
      extended.init(null, managers(issuers), null);
      return extended;
    } catch (GeneralSecurityException | IOException unreadable) {
      throw Obstacle.unreadableStore();
    }
  }

  private static TrustManager[] managers(@Nullable KeyStore issuers)
      throws GeneralSecurityException {
    TrustManagerFactory factory =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(issuers);
    return factory.getTrustManagers();
  }
}
