package dev.plumbline.conformance.catalog;

import dev.plumbline.conformance.target.GraphQlTarget;
import java.util.List;

/** How a target is reached. */
public sealed interface Launch {
  record InProcess(GraphQlTarget target) implements Launch {}

  record Driver(List<String> command) implements Launch {}

  /**
   * It cannot be reached.
   *
   * @param cure what is missing, and the command that installs it
   */
  record NotInstalled(String cure) implements Launch {}
}
