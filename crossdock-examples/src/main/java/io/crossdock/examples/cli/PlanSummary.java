package io.crossdock.examples.cli;

import io.crossdock.Cost;
import io.crossdock.FirstStep;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.PlanChange;
import io.crossdock.PlanDiff;
import io.crossdock.Replanning;
import io.crossdock.Revision;
import io.crossdock.Status;
import io.crossdock.Visit;
import io.crossdock.Workload;
import io.crossdock.io.report.Attention;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A plan on about one screen. */
final class PlanSummary {
  private static final int LONGEST_LIST = 20;
  private static final int DETAILS = 3;

  private final Plan plan;
  private final Instance day;
  private final RoundedWishes typed;
  private final Terminal terminal;

  PlanSummary(Plan plan, RoundedWishes typed, Terminal terminal) {
    this.typed = typed;
    this.plan = plan;
    this.terminal = terminal;
    day = plan.instance();
  }

  void print(@Nullable Replanning previous, List<Path> written) {
    terminal.print(
        "Plan for "
            + day
            + day.clock()
                .map(
                    clock ->
                        " from " + clock.start().toLocalDate() + " " + clock.start().toLocalTime())
                .orElse(""));
    attention();
    plan.revision().ifPresent(this::revision);
    outcome();
    cost();
    if (plan.visits().size() <= LONGEST_LIST) {
      doors();
    }
    if (previous == null) {
      carriersToCall();
    } else {
      changes(PlanDiff.between(previous, plan));
    }
    shortened();
    if (!written.isEmpty()) {
      section("Wrote " + String.join(", ", written.stream().map(Path::toString).toList()));
    }
  }

  private void section(String heading) {
    terminal.print("");
    terminal.print(heading);
  }

  private void attention() {
    List<Attention> all = Attention.of(plan);
    section(all.isEmpty() ? "Nothing needs attention." : "Needs attention:");
    for (Attention attention : all) {
      List<String> details = attention.details();
      terminal.print("  " + attention.headline());
      details.stream().limit(DETAILS).forEach(detail -> terminal.print("    " + detail));
      more("    ", details.size() - DETAILS);
    }
  }

  private void outcome() {
    Table facts = new Table("<<");
    // A replan's whole-day bound ignores that the past is fixed, so its gap would mislead.
    if (plan.revision().isEmpty()) {
      facts.row("Status", status(plan.status()));
      plan.bound().ifPresent(bound -> facts.row("Bound", bound(plan.objective(), bound)));
    }
    facts.row(
        "Method",
        plan.strategy().map(Enum::name).orElse("unknown")
            + plan.solver().map(solver -> " with " + solver).orElse("")
            + ", "
            + Words.fixed(plan.elapsed().toNanos() / 1e9, 2)
            + " s");
    plan.ending().ifPresent(ending -> facts.row("Ended", SearchFlags.describe(ending)));
    plan.firstStep().ifPresent(step -> facts.row("First step", firstStep(step)));
    if (hasFreight()) {
      facts.row(
          "Pallets",
          sum(Workload::direct)
              + " direct, "
              + sum(Workload::toStorage)
              + " into storage, "
              + sum(Workload::fromStorage)
              + " out of storage, "
              + plan.workload().get(day.periods() - 1).stock()
              + " left behind");
    }
    plan.travelDistance()
        .ifPresent(way -> facts.row("Travel", Words.number(way) + " for all pallets together"));
    plan.notes().forEach(note -> facts.row("Note", note));
    terminal.print("");
    facts.print(terminal, "");
  }

  private boolean hasFreight() {
    return !day.destinations().isEmpty();
  }

  private static String status(Status status) {
    return status
        + (status == Status.OPTIMAL ? ": no cheaper plan exists" : ": a cheaper plan may exist");
  }

  private static String bound(double cost, double bound) {
    return Words.number(bound) + " (gap " + Words.gap(cost, bound) + ")";
  }

  private static String firstStep(FirstStep step) {
    return Words.number(step.objective())
        + (step.optimal() ? ", optimal" : ", not proven optimal")
        + (step.released().isEmpty()
            ? ""
            : "; " + Words.count(step.released().size(), "truck") + " then had to move");
  }

  private long sum(ToIntFunction<Workload> pallets) {
    return plan.workload().stream().mapToInt(pallets).asLongStream().sum();
  }

  private void cost() {
    Cost cost = plan.cost();
    terminal.print("");
    Table terms =
        new Table("<>")
            .row("Cost", Words.number(cost.total()))
            .row("  Inbound trucks early or late", Words.number(cost.inbound()))
            .row("  Outbound trucks early or late", Words.number(cost.outbound()))
            .row("  Pallets put in storage", Words.number(cost.storage()))
            .row("  Pallets left behind", Words.number(cost.leftBehind()))
            .row("  Busiest period", Words.number(cost.peak()));
    termIfAny(terms, "Pallets overdue", cost.overdue());
    termIfAny(terms, "Pallets short of minimum loads", cost.shortLoad());
    termIfAny(terms, "Paid time at doors", cost.stay());
    termIfAny(terms, "Trucks skipped", cost.skipped());
    termIfAny(terms, "Travel", cost.travel());
    terms.print(terminal, "");
  }

  private static void termIfAny(Table terms, String name, double cost) {
    if (cost > 0) {
      terms.row("  " + name, Words.number(cost));
    }
  }

  private void doors() {
    List<Visit> visits = new ArrayList<>(plan.visits());
    visits.sort(
        Comparator.comparing((Visit visit) -> visit.door().pool())
            .thenComparingInt(visit -> visit.door().number())
            .thenComparingInt(visit -> visit.slot().start()));
    Table table =
        hasFreight()
            ? new Table("<<<><").row("Door", "Slot", "Truck", "Pallets", "To")
            : new Table("<<<").row("Door", "Slot", "Truck");
    for (Visit visit : visits) {
      if (!hasFreight()) {
        table.row(visit.doorName(), Words.window(day, visit.slot()), visit.truck().id());
        continue;
      }
      table.row(
          visit.doorName(),
          Words.window(day, visit.slot()),
          visit.truck().id(),
          visit.pallets()
              + (visit.truck() instanceof OutboundTruck out ? "/" + out.capacity() : ""),
          visit.truck() instanceof OutboundTruck out ? String.join(", ", out.destinations()) : "");
    }
    terminal.print("");
    table.print(terminal, "");
  }

  private void carriersToCall() {
    List<Visit> moved = plan.visits().stream().filter(PlanSummary::isMoved).toList();
    List<Visit> rounded =
        plan.visits().stream().filter(visit -> !isMoved(visit) && typed.isMissed(visit)).toList();
    if (moved.isEmpty() && rounded.isEmpty()) {
      section(
          plan.skipped().isEmpty()
              ? "No carrier to call: every slot lies within its wish."
              : "Call only the carriers of skipped trucks: every slot lies within its wish.");
    }
    wishedAndPlanned(Words.count(moved.size(), "carrier") + " to call:", moved);
    wishedAndPlanned(
        Words.count(rounded.size(), "truck") + " within the wish only as rounded to periods:",
        rounded);
  }

  /** A slot within its wish calls no carrier, though it may be far shorter than what was booked. */
  private void shortened() {
    List<Visit> cut =
        plan.visits().stream()
            .filter(visit -> visit.truck().minStay() == 1 && visit.truck().pinned().isEmpty())
            .filter(visit -> visit.slot().length() < visit.truck().wish().length())
            .sorted(Comparator.comparingInt(v -> v.slot().length() - v.truck().wish().length()))
            .toList();
    if (cut.isEmpty()) {
      return;
    }
    List<String> most =
        cut.stream()
            .limit(DETAILS)
            .map(visit -> visit.truck().id() + " (" + Words.window(day, visit.slot()) + ")")
            .toList();
    section(
        Words.count(cut.size(), "booking")
            + " shortened: "
            + String.join(", ", most)
            + (cut.size() > DETAILS ? " and more." : "."));
    terminal.print(
        "  To keep a booked length, set minStay: min_stay in a list, or keepLength in a mapping.");
  }

  private static boolean isMoved(Visit visit) {
    return visit.earliness() > 0 || visit.tardiness() > 0;
  }

  private void wishedAndPlanned(String heading, List<Visit> visits) {
    if (visits.isEmpty()) {
      return;
    }
    section(heading);
    Table table = new Table("<<<").row("Truck", "Wished", "Planned");
    visits.stream()
        .sorted(Comparator.comparingInt(visit -> visit.slot().start()))
        .limit(LONGEST_LIST)
        .forEach(
            visit ->
                table.row(
                    visit.truck().id(),
                    typed.words(visit).orElse(Words.window(day, visit.truck().wish())),
                    Words.window(day, visit.slot())));
    table.print(terminal, "  ");
    more("  ", visits.size() - LONGEST_LIST);
  }

  private void more(String indent, int unlisted) {
    if (unlisted > 0) {
      terminal.print(indent + "and " + unlisted + " more; --report lists them all");
    }
  }

  private void revision(Revision revision) {
    double sum = plan.objective() + revision.changeCost();
    section(
        "Replanned from " + Words.time(day, revision.now()) + ", among plans that keep the past:");
    new Table("<<")
        .row(
            "Price of changes",
            Words.number(revision.changeCost())
                + " for "
                + Words.count(revision.changed().size(), "slot"))
        .row("Cost with changes", Words.number(sum))
        .row("Status of that sum", status(revision.status()))
        .row("Bound on that sum", bound(sum, revision.bound()))
        .print(terminal, "  ");
  }

  private void changes(PlanDiff diff) {
    List<PlanChange> calls =
        diff.changes().stream().filter(change -> change.kind() != PlanChange.Kind.MOVES).toList();
    section(
        calls.isEmpty() ? "No carrier to call: every slot and door stands." : "Carriers to call:");
    for (PlanChange change : calls.subList(0, Math.min(LONGEST_LIST, calls.size()))) {
      terminal.print("  " + day.clock().map(change::describe).orElseGet(change::describe));
    }
    more("  ", calls.size() - LONGEST_LIST);
    int rerouted = diff.changes(PlanChange.Kind.MOVES).size();
    if (rerouted > 0) {
      terminal.print(
          "Tell the floor: the moves of " + Words.count(rerouted, "truck") + " changed.");
    }
  }
}
