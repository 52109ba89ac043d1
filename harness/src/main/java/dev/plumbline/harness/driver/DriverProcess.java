package dev.plumbline.harness.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** One life of a driver's process. Neither it nor its children outlive this JVM. */
final class DriverProcess {
  private static final int LONGEST_ANSWER = 16 << 20;
  private static final int BACKLOG_THAT_ALLOWS_A_NAP = 8;
  private static final Duration NAP = Duration.ofMillis(2);
  private static final Set<DriverProcess> ALIVE = ConcurrentHashMap.newKeySet();
  private static boolean exiting;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(DriverProcess::killAll, "plumbline-drivers"));
  }

  private final Process process;
  private final Reader output;
  private final StderrTail stderr;
  private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();
  private final StringBuilder unread = new StringBuilder();
  private final char[] buffer = new char[8192];
  private final AtomicInteger backlog = new AtomicInteger();
  private final ExecutorService writer =
      new ThreadPoolExecutor(
          1,
          1,
          0,
          SECONDS,
          new LinkedBlockingQueue<>(),
          DriverProcess::newWriter,
          new ThreadPoolExecutor.DiscardPolicy());

  private DriverProcess(Process process) {
    this.process = process;
    this.output = new InputStreamReader(process.getInputStream(), UTF_8.newDecoder());
    this.stderr = new StderrTail(process.getErrorStream());
  }

  // Synchronized with killAll, so that a restart cannot slip past Ctrl-C.
  static synchronized DriverProcess start(List<String> command) {
    if (exiting) {
      throw new Trouble("was interrupted");
    }
    try {
      DriverProcess started = new DriverProcess(new ProcessBuilder(command).start());
      ALIVE.add(started);
      return started;
    } catch (IOException e) {
      String program = command.get(0);
      throw new Trouble(
          program.contains("=")
              ? "could not be started: no shell reads its command, so put env before a variable"
              : "could not be started: there is no program \"" + program + "\" that can be run");
    }
  }

  private static synchronized void killAll() {
    exiting = true;
    ALIVE.forEach(DriverProcess::kill);
  }

  void send(String request) {
    try {
      write(request);
    } catch (IOException e) {
      throw died();
    }
  }

  /** Returns at once, though the driver may not read until its earlier answers have been taken. */
  void sendAhead(String request) {
    backlog.incrementAndGet();
    writer.execute(
        () -> {
          try {
            write(request);
          } catch (IOException gone) {
            // It may still have answered earlier requests, so this is for the reader to find.
          }
        });
  }

  private void write(String request) throws IOException {
    OutputStream input = process.getOutputStream();
    input.write((request + "\n").getBytes(UTF_8));
    input.flush();
  }

  String receive() {
    try {
      letAnswersGather();
      return readLine();
    } catch (CharacterCodingException e) {
      throw new Trouble("answered nonsense (not UTF-8)");
    } catch (IOException e) {
      throw died();
    }
  }

  /** A reader that each answer wakes takes the core from a driver that has more to do. */
  private void letAnswersGather() throws IOException {
    int unanswered = backlog.getAndUpdate(count -> Math.max(0, count - 1));
    if (unanswered >= BACKLOG_THAT_ALLOWS_A_NAP && unread.isEmpty() && !output.ready()) {
      LockSupport.parkNanos(NAP.toNanos());
    }
  }

  private String readLine() throws IOException {
    int end = unread.indexOf("\n");
    while (end < 0) {
      int searched = unread.length();
      if (searched > LONGEST_ANSWER) {
        throw new Trouble(
            "flooded its output: over " + (LONGEST_ANSWER >> 20) + " MiB on one line");
      }
      int count = output.read(buffer);
      if (count < 0) {
        throw died();
      }
      end = unread.append(buffer, 0, count).indexOf("\n", searched);
    }
    String line = unread.substring(0, end);
    unread.delete(0, end + 1);
    return line;
  }

  private Trouble died() {
    return Trouble.crash(
        awaitExit() ? "died with exit code " + process.exitValue() : "closed its input or output");
  }

  /** Children cannot be found once their parent is dead, so they are noted while it lives. */
  void noteDescendants() {
    process.descendants().forEach(descendants::add);
  }

  /** Closes its input, as the protocol's sign to exit, and then makes sure. */
  void stop() {
    noteDescendants();
    writer.execute(this::closeInput);
    awaitExit();
    kill();
  }

  private void closeInput() {
    try {
      process.getOutputStream().close();
    } catch (IOException alreadyGone) {
      // Nothing is left to ask nicely.
    }
  }

  /** Returns the end of its standard error. */
  String kill() {
    noteDescendants();
    // Through the handle, since Process would also close the stderr that is still being read.
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    awaitExit();
    writer.shutdownNow();
    ALIVE.remove(this);
    return stderr.text();
  }

  private static Thread newWriter(Runnable work) {
    Thread thread = new Thread(work, "plumbline-driver-input");
    thread.setDaemon(true);
    return thread;
  }

  private boolean awaitExit() {
    try {
      return process.waitFor(1, SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
