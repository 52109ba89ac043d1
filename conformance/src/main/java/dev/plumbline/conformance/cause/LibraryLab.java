package dev.plumbline.conformance.cause;

import dev.plumbline.conformance.session.TargetSession;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.Answer;
import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.UnsupportedByTarget;
import dev.plumbline.harness.internal.RunningTest;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;

/** A library, which can be given any schema and asked about each stage apart. */
record LibraryLab(TargetSession session, Map<Request, Optional<Answer>> known) implements Lab {
  /** The setting of the fault tool's driver, which has another fault for each test. */
  private static final String VARIES = "varies by test";

  private static final Map<TargetSession, Map<Request, Optional<Answer>>> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  static Lab of(TargetSession session) {
    return new LibraryLab(
        session,
        session.handshake().settings().containsKey(VARIES)
            ? new HashMap<>()
            : KNOWN.computeIfAbsent(session, any -> new ConcurrentHashMap<>()));
  }

  @Override
  public Optional<Answer> ask(Request request) {
    Optional<Answer> answer = known.get(request);
    if (answer != null) {
      return answer;
    }
    try {
      answer =
          Optional.of(
              new Answer(request, session.ask(request.with("test", RunningTest.currentId()))));
    } catch (UnsupportedByTarget cannotBeAsked) {
      answer = Optional.empty();
    } catch (NoAnswerException trouble) {
      answer = Optional.of(new Answer(request, Map.of("stopped", "")));
    }
    known.put(request, answer);
    return answer;
  }
}
