package dev.plumbline.manifest.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ClaimTest {
  @TempDir Path folder;

  /** Takes a claim, says so, and keeps it until it is killed. */
  static final class Holder {
    public static void main(String[] args) throws IOException {
      Claim.await(Path.of(args[0]), "a");
      System.out.println("held");
      System.in.read();
    }

    private Holder() {}
  }

  @Test
  void another_process_keeps_its_claim_until_it_is_killed() throws Exception {
    Process holder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Holder.class.getName(),
                folder.toString())
            .start();
    try {
      assertThat(holder.inputReader().readLine()).isEqualTo("held");
      assertThat(Claim.attempt(folder, "a")).isEmpty();
      Claim.attempt(folder, "b").orElseThrow().close();
    } finally {
      holder.destroyForcibly().waitFor();
    }

    Claim.attempt(folder, "a").orElseThrow().close();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void threads_take_turns() {
    Path counter = folder.resolve("counter");
    AtomicFiles.write(counter, "");

    IntStream.range(0, 20)
        .parallel()
        .forEach(
            n -> {
              try (Claim unused = Claim.await(folder, "counter")) {
                AtomicFiles.write(counter, TextFiles.read(counter) + "x");
              }
            });

    assertThat(counter).hasSize(20);
  }
}
