package io.crossdock;

import io.crossdock.internal.text.Arguments;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Input was refused. It lists every fault found, each with its field, its value and a remedy. */
public final class InvalidInputException extends CrossdockException {
  private static final long serialVersionUID = 1;
  private static final int FAULTS_IN_MESSAGE = 100;

  private final List<String> faults;

  /** Null in an exception that was made from sentences alone. */
  private final @Nullable List<Fault> details;

  /** Creates the exception for one or more faults. */
  public InvalidInputException(List<String> faults) {
    this(Arguments.allGiven(faults, "faults"), null);
  }

  private InvalidInputException(List<String> faults, @Nullable List<Fault> details) {
    super(describe(faults), null);
    this.faults = faults;
    this.details = details;
  }

  /** Returns the exception for one or more faults that have their parts. */
  public static InvalidInputException of(List<Fault> faults) {
    List<Fault> details = Arguments.allGiven(faults, "faults");
    return new InvalidInputException(details.stream().map(Fault::toString).toList(), details);
  }

  /** Returns every fault, one sentence each. The message shows the first hundred. */
  public List<String> faults() {
    return faults;
  }

  /** Returns the same faults in the same order, each with its kind, its place and its field. */
  public List<Fault> details() {
    return details != null
        ? details
        : faults.stream().map(text -> Fault.builder(Fault.Kind.OTHER, text).build()).toList();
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
