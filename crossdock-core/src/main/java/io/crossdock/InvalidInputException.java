package io.crossdock;

import java.util.List;

/** Input was refused. It lists every fault found, each with its field, its value and a remedy. */
public final class InvalidInputException extends CrossdockException {
  private static final long serialVersionUID = 1;
  private static final int FAULTS_IN_MESSAGE = 100;

  private final List<String> faults;

  /** Creates the exception for one or more faults. */
  public InvalidInputException(List<String> faults) {
    super(describe(faults), null);
    this.faults = List.copyOf(faults);
  }

  /** Returns every fault, one sentence each. The message shows the first hundred. */
  public List<String> faults() {
    return faults;
  }

  private static String describe(List<String> faults) {
    if (faults.size() == 1) {
      return faults.get(0);
    }
    int shown = Math.min(faults.size(), FAULTS_IN_MESSAGE);
    return faults.size()
        + " faults:\n- "
        + String.join("\n- ", faults.subList(0, shown))
        + (shown < faults.size() ? "\n- and " + (faults.size() - shown) + " more" : "");
  }
}
