package io.crossdock.io.report;

import io.crossdock.Cost;
import io.crossdock.DoorPool;
import io.crossdock.FirstStep;
import io.crossdock.Plan;
import io.crossdock.Revision;
import io.crossdock.Route;
import io.crossdock.Status;
import io.crossdock.Visit;
import io.crossdock.Workload;
import java.util.List;

/** The cost term by term, what is proven about it, and how the plan was made. */
final class CostSection {
  private final PlanView view;
  private final Plan plan;
  private final Html html;

  CostSection(PlanView view, Html html) {
    this.view = view;
    this.html = html;
    plan = view.plan();
  }

  void write() {
    html.section("cost", "Cost").open("div", "class", "pair");
    terms();
    html.open("div");
    plan.revision().ifPresent(this::revision);
    proof();
    html.close().close().close();
  }

  private void terms() {
    Cost cost = plan.cost();
    List<Workload> workload = plan.workload();
    long stored = workload.stream().mapToLong(Workload::toStorage).sum();
    int left = workload.get(workload.size() - 1).stock();
    int peak = workload.stream().mapToInt(Workload::total).max().orElseThrow();
    html.open("table", "class", "list terms", "aria-label", "Cost by term").open("tbody");
    term("Inbound early or late", offWish(DoorPool.INBOUND), cost.inbound());
    term("Outbound early or late", offWish(DoorPool.OUTBOUND), cost.outbound());
    term("Put in storage", Numbers.count(stored, "pallet"), cost.storage());
    term("Left behind", Numbers.count(left, "pallet"), cost.leftBehind());
    term("Busiest period", Numbers.count(peak, "pallet"), cost.peak());
    furtherTerms(cost);
    html.close().open("tfoot");
    row("Total", "", cost.total(), Numbers.amount(cost.total()), "total");
    if (plan.revision().isEmpty()) {
      plan.bound().ifPresent(value -> row("Lower bound", "", value, Numbers.bound(value), "bound"));
    }
    html.close().close();
  }

  /** The terms of format 2 are listed only where they arise. */
  private void furtherTerms(Cost cost) {
    long overdue = plan.overdue().stream().mapToLong(Route::pallets).sum();
    long missing = plan.shortLoads().stream().mapToLong(Visit::shortBy).sum();
    long paid =
        plan.visits().stream()
            .filter(visit -> visit.truck().stayCost() > 0)
            .mapToLong(visit -> visit.slot().length())
            .sum();
    termIfAny("Overdue", overdue, "pallet", cost.overdue());
    termIfAny("Short of minimum loads", missing, "pallet", cost.shortLoad());
    termIfAny("Paid time at doors", paid, "period", cost.stay());
    termIfAny("Skipped", plan.skipped().size(), "truck", cost.skipped());
    plan.travelDistance().ifPresent(way -> term("Travel", Numbers.amount(way), cost.travel()));
  }

  private void termIfAny(String name, long count, String noun, double cost) {
    if (count > 0) {
      term(name, Numbers.count(count, noun), cost);
    }
  }

  private String offWish(DoorPool side) {
    return Numbers.count(
        plan.visits().stream()
            .filter(visit -> visit.truck().side() == side)
            .mapToLong(visit -> (long) visit.earliness() + visit.tardiness())
            .sum(),
        "period");
  }

  private void term(String name, String quantity, double cost) {
    row(name, quantity, cost, Numbers.amount(cost), "term");
  }

  private void row(String name, String quantity, double value, String shown, String style) {
    html.open("tr", "class", style).open("th", "scope", "row").text(name + " ");
    html.element("small", quantity).close().open("td").open("svg", "aria-hidden", "true");
    if (value > 0) {
      html.empty("rect", "height", "100%", "width", Numbers.length(value, plan.objective()));
    }
    html.close().close().element("td", shown).close();
  }

  private void proof() {
    html.open("dl", "class", "facts");
    // A replan's whole-day bound ignores that the past is fixed, so its gap would mislead.
    if (plan.revision().isEmpty()) {
      fact("Status", status());
    }
    plan.strategy().ifPresent(strategy -> fact("Strategy", strategy.name()));
    plan.solver().ifPresent(solver -> fact("Solver", solver));
    if (!plan.elapsed().isZero()) {
      fact("Planning time", Numbers.amount(plan.elapsed().toMillis() / 1000.0) + " s");
    }
    plan.firstStep().ifPresent(this::firstStep);
    plan.notes().forEach(note -> fact("Note", note));
    html.close();
  }

  private String status() {
    if (plan.status() == Status.OPTIMAL) {
      return "Optimal: no cheaper plan exists.";
    }
    return "Feasible: it keeps every rule."
        + (plan.bound().isPresent()
            ? saving(plan.objective(), plan.bound().getAsDouble())
            : " No bound is known.");
  }

  private void firstStep(FirstStep step) {
    String released = Numbers.count(step.released().size(), "truck");
    fact(
        "First step",
        Numbers.amount(step.objective())
            + (step.optimal() ? ", optimal" : ", not proven optimal")
            + (step.released().isEmpty() ? "" : "; " + released + " released"));
  }

  private void revision(Revision revision) {
    double sum = plan.objective() + revision.changeCost();
    html.open("div", "id", "revision");
    html.element("h3", "Replanned from " + view.times().period(revision.now()));
    String scope =
        "The status and bound refer to cost plus changes, among the plans that keep the past.";
    html.element("p", scope, "class", "quiet").open("dl", "class", "facts");
    String slots = Numbers.count(revision.changed().size(), "slot");
    fact("Changes", slots + ", priced at " + Numbers.amount(revision.changeCost()));
    fact("Cost plus changes", Numbers.amount(sum));
    fact("Lower bound", Numbers.bound(revision.bound()));
    fact(
        "Status",
        revision.status() == Status.OPTIMAL
            ? "Optimal: no cheaper replan exists."
            : "Feasible." + saving(sum, revision.bound()));
    html.close().close();
  }

  private static String saving(double cost, double bound) {
    return bound <= 0 || bound >= cost
        ? ""
        : " A better plan could save at most " + Numbers.gap(cost, bound) + ".";
  }

  private void fact(String name, String value) {
    html.element("dt", name).element("dd", value);
  }
}
