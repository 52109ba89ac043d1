package dev.plumbline.conformance.cause;

import dev.plumbline.conformance.session.TargetSession;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.Answer;
import java.util.Optional;

/** Where the experiments on a failed request are run. */
public interface Lab {
  /** Runs no experiment. */
  Lab CLOSED = request -> Optional.empty();

  /** Empty if the target cannot be asked this. */
  Optional<Answer> ask(Request request);

  /** Asks each thing once in a run, since many failures lead to the same small requests. */
  static Lab of(TargetSession library) {
    return LibraryLab.of(library);
  }
}
