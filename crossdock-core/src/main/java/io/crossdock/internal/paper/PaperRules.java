package io.crossdock.internal.paper;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.rules.Rules;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Names the rules that formulation PAPER lacks, so that none is silently dropped. */
public final class PaperRules {
  private PaperRules() {}

  /**
   * Accepts a day that IP* can state.
   *
   * @throws InvalidInputException naming each rule of the day that it lacks
   */
  public static void require(Day day) {
    Instance instance = day.instance();
    Set<String> fields = new LinkedHashSet<>(instance.format2Fields());
    List<String> lacking = new ArrayList<>();
    for (Limit limit : new Rules(day).limits()) {
      if (!limit.isInPaper()) {
        fields.add(limit.field);
      }
    }
    lacking.addAll(fields);
    if (instance.initialStock().values().stream().anyMatch(pallets -> pallets > 0)) {
      lacking.add("initialStock");
    }
    if (instance.weights().peak() > 0) {
      lacking.add("weights.peak");
    }
    if (instance.doors(DoorPool.FLEXIBLE).max() > 0) {
      lacking.add("doors.flexible");
    }
    if (!day.anchors().isEmpty()) {
      lacking.add("replanning");
    }
    if (!lacking.isEmpty()) {
      lacking.replaceAll(rule -> "formulation PAPER has no " + rule + "; use formulation COMPACT");
      throw new InvalidInputException(lacking);
    }
  }
}
