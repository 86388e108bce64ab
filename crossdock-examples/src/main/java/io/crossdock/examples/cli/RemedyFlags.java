package io.crossdock.examples.cli;

import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.Remedy;
import java.util.function.Consumer;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** What to do when a day has no plan. */
final class RemedyFlags {
  /** A remedy that was not verified may uncover another shortage. */
  private static final int MOST_REMEDIES = 3;

  @Option(
      names = "--apply-remedy",
      description = "If no plan exists, make the remedy's changes, list them, and plan that day.")
  private boolean apply;

  /** Plans the day, or else the remedied one, and hands {@code told} each line on the changes. */
  Plan plan(Instance given, Function<Instance, Plan> planner, Consumer<String> told) {
    Instance day = given;
    int changes = 0;
    for (int round = 0; ; round++) {
      try {
        Plan plan = planner.apply(day);
        return round == 0 ? plan : plan.toBuilder().note(note(changes)).build();
      } catch (InfeasibleException none) {
        if (!apply || round == MOST_REMEDIES) {
          throw none;
        }
        Remedy remedy = none.remedy().orElseThrow(() -> none);
        day = remedy.applyTo(day);
        changes += remedy.changes().size();
        told.accept(
            round == 0
                ? "The day as given has no plan, so these changes were made:"
                : "That was not enough, so these were made too:");
        remedy.changes().forEach(change -> told.accept("- " + change));
        told.accept("");
      }
    }
  }

  private static String note(int changes) {
    return "the day as given has no plan; this one is for the day after a remedy of "
        + Words.count(changes, "change");
  }
}
