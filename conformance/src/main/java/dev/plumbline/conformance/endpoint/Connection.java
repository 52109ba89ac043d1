package dev.plumbline.conformance.endpoint;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The connection to the endpoint, which is opened when it is needed and kept while it is sound.
 * Java's own HTTP client cannot choose how a request is cut into pieces, tries only one address of
 * a host, and refuses a host with an underscore.
 */
final class Connection implements AutoCloseable {
  private static final long PAUSE_MILLIS = 40;

  private final EndpointSettings settings;
  private volatile @Nullable Socket plain;
  private @Nullable Socket socket;
  private InputStream in = InputStream.nullInputStream();
  private @Nullable InetAddress reached;

  Connection(EndpointSettings settings) {
    this.settings = settings;
  }

  boolean isOpen() {
    return socket != null;
  }

  /**
   * @throws SocketTimeoutException if all of this takes longer than the timeout
   */
  Reply exchange(Call call, Duration timeout) throws IOException, InterruptedException {
    // An unusual request may be misread, and what is left of it must not spoil the next.
    boolean usual = call.delivery() == Delivery.AT_ONCE;
    if (!usual || (socket != null && in.available() > 0)) {
      close();
    }
    CompletableFuture<Boolean> timedOut = new CompletableFuture<>();
    CompletableFuture<?> unused =
        timedOut
            .completeOnTimeout(true, timeout.toMillis(), MILLISECONDS)
            .thenAccept(this::hangUpIf);
    boolean keep = false;
    try {
      write(RequestBytes.of(call, settings), socket == null ? open() : socket);
      ReplyReader reader = new ReplyReader(in);
      Reply reply = reader.read();
      keep = usual && reader.staysOpen();
      return reply;
    } catch (IOException failure) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      throw timedOut.isDone() ? new SocketTimeoutException() : failure;
    } finally {
      if (!timedOut.complete(false) || !keep) {
        close();
      }
    }
  }

  private static void write(List<byte[]> pieces, Socket to)
      throws IOException, InterruptedException {
    to.getOutputStream().write(pieces.get(0));
    try {
      for (byte[] piece : pieces.subList(1, pieces.size())) {
        Thread.sleep(PAUSE_MILLIS);
        to.getOutputStream().write(piece);
      }
    } catch (IOException answeredEarly) {
      // Reading tells whether it did.
    }
  }

  private Socket open() throws IOException {
    Socket connected = connect();
    connected.setTcpNoDelay(true);
    Address address = settings.address;
    Socket opened = address.isSecure() ? settings.trust.secure(connected, address) : connected;
    in = new BufferedInputStream(opened.getInputStream());
    socket = opened;
    return opened;
  }

  private Socket connect() throws IOException {
    List<InetAddress> candidates = settings.address.lookUp(reached);
    int patience = (int) Math.max(1, settings.timeout.toMillis() / candidates.size());
    IOException first = null;
    for (InetAddress candidate : candidates) {
      // A channel's socket goes through no proxy, and an interrupt ends its waiting.
      Socket attempt = SocketChannel.open().socket();
      plain = attempt;
      try {
        attempt.connect(new InetSocketAddress(candidate, settings.address.port()), patience);
        reached = candidate;
        return attempt;
      } catch (IOException | UnsupportedAddressTypeException failure) {
        attempt.close();
        first = first == null && failure instanceof IOException io ? io : first;
      }
    }
    throw first instanceof SocketTimeoutException ? first : new ConnectException();
  }

  private void hangUpIf(boolean due) {
    Socket open = plain;
    try {
      if (due && open != null) {
        open.close();
      }
    } catch (IOException alreadyBroken) {
      // It is of no more use either way.
    }
  }

  @Override
  public void close() {
    hangUpIf(true);
    socket = null;
  }
}
