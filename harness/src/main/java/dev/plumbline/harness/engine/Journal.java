package dev.plumbline.harness.engine;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.support.store.Namespace;
import org.junit.platform.engine.support.store.NamespacedHierarchicalStore;

/**
 * Takes ledgers to their files. With several forks Surefire executes each class on its own, so
 * there one journal serves the whole launcher session and writes when that closes.
 */
final class Journal implements AutoCloseable {
  private static final Namespace NAMESPACE = Namespace.create(Journal.class);

  /** Null if no other launcher session belongs to this run. */
  private final @Nullable String runId;

  private final boolean deferred;
  private final Map<List<Object>, ResultsFolder> folders = new HashMap<>();
  private final Map<ResultsFolder.Slot, Ledger> ledgers = new LinkedHashMap<>();
  private final Set<String> told = new HashSet<>();

  private Journal(@Nullable String runId, boolean deferred) {
    this.runId = runId;
    this.deferred = deferred;
  }

  static Journal of(ExecutionRequest request, Settings settings) {
    boolean surefire = Surefire.isCalling();
    NamespacedHierarchicalStore<Namespace> store =
        surefire ? request.getStore().getParent().orElse(request.getStore()) : request.getStore();
    Journal journal = store.get(NAMESPACE, Journal.class, Journal.class);
    if (journal == null) {
      String runId = settings.runId().orElse(null);
      if (runId == null && surefire) {
        runId = Surefire.buildId().orElse(ThisJvm.ID);
      }
      journal = new Journal(runId, surefire);
      store.put(NAMESPACE, Journal.class, journal);
    }
    return journal;
  }

  /** Picks the file for a spec and target, and fails now if it could not be written later. */
  ResultsFolder.Slot open(Path directory, String targetName, String specId) {
    return folders
        .computeIfAbsent(
            List.of(directory, targetName), key -> new ResultsFolder(directory, targetName, runId))
        .slot(specId);
  }

  void add(ResultsFolder.Slot slot, Ledger ledger) {
    Ledger earlier = ledgers.putIfAbsent(slot, ledger);
    if (earlier != null) {
      earlier.append(ledger);
    }
    if (!deferred) {
      slot.write(Objects.requireNonNullElse(earlier, ledger));
    }
  }

  boolean servesSurefire() {
    return deferred;
  }

  /** Maven shows no results file, so its user would never see a notice. */
  void tellOnce(String notice) {
    if (deferred && told.add(notice)) {
      System.err.println(notice);
    }
  }

  @Override
  public void close() {
    if (deferred) {
      ledgers.forEach(ResultsFolder.Slot::write);
    }
  }

  /** Joins a run with its reruns, where nothing names the build. */
  private static final class ThisJvm {
    static final String ID = UUID.randomUUID().toString();
  }
}
