package io.crossdock;

import static io.crossdock.internal.text.Arguments.allGiven;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** It is proven that no plan exists. The message lists the reasons and the remedy. */
public final class InfeasibleException extends CrossdockException {
  private static final long serialVersionUID = 1;
  private static final int LINES_IN_MESSAGE = 12;

  private final List<Reason> reasons;
  private final @Nullable Remedy remedy;

  /** Creates the exception for one or more reasons, with a remedy if one was found. */
  public InfeasibleException(List<Reason> reasons, @Nullable Remedy remedy) {
    super(describe(allGiven(reasons, "reasons"), remedy), null);
    this.reasons = List.copyOf(reasons);
    this.remedy = remedy;
  }

  /** Returns why no plan exists; never empty. */
  public List<Reason> reasons() {
    return reasons;
  }

  /** Returns the reasons as lines for a person, with many of one kind summed up in one. */
  public List<String> summary() {
    return Summaries.ofReasons(reasons);
  }

  /** Returns the smallest remedy found in the time given. */
  public Optional<Remedy> remedy() {
    return Optional.ofNullable(remedy);
  }

  private static String describe(List<Reason> reasons, @Nullable Remedy remedy) {
    if (reasons.isEmpty()) {
      throw new IllegalArgumentException("reasons is empty; give at least one");
    }
    String why = "no plan exists:" + lines(Summaries.ofReasons(reasons));
    if (remedy == null) {
      return why + "\nNo remedy was found; loosen a rule, or allow more time to look for one.";
    }
    return why
        + (remedy.isVerified()
            ? "\nA plan exists if you:"
            : "\nThis may be enough, though no plan was found with it:")
        + lines(remedy.summary());
  }

  private static String lines(List<?> items) {
    StringBuilder text = new StringBuilder();
    int shown = Math.min(items.size(), LINES_IN_MESSAGE);
    for (Object item : items.subList(0, shown)) {
      text.append("\n- ").append(item);
    }
    return text + (shown < items.size() ? "\n- and " + (items.size() - shown) + " more" : "");
  }
}
