package io.crossdock.io.internal.json;

import io.crossdock.Cost;
import io.crossdock.FirstStep;
import io.crossdock.Move;
import io.crossdock.Plan;
import io.crossdock.Revision;
import io.crossdock.Visit;
import io.crossdock.Workload;
import io.crossdock.io.internal.time.SiteTimes;
import java.io.IOException;
import java.io.Writer;

/** Writes a plan as JSON. */
public final class PlanWriter {
  private final JsonOutput out;

  private PlanWriter(JsonOutput out) {
    this.out = out;
  }

  /** Writes the plan and flushes. */
  public static void write(Plan plan, Writer target) throws IOException {
    JsonOutput out = new JsonOutput(target);
    PlanWriter writer = new PlanWriter(out);
    writer.outcome(plan);
    writer.cost(plan.cost());
    if (plan.firstStep().isPresent()) {
      writer.firstStep(plan.firstStep().get());
    }
    if (plan.revision().isPresent()) {
      writer.revision(plan.revision().get());
    }
    if (!plan.notes().isEmpty()) {
      out.texts("notes", plan.notes());
    }
    out.lines("trucks", plan.visits(), writer::visit);
    out.lines("moves", plan.moves(), writer::move);
    out.lines("workload", plan.workload(), writer::workload);
    out.finish();
  }

  private void outcome(Plan plan) throws IOException {
    out.field("status", plan.status().name());
    out.field("objective", plan.objective());
    if (plan.bound().isPresent()) {
      out.field("bound", plan.bound().getAsDouble());
    }
    out.field("seconds", plan.elapsed().toNanos() / 1e9);
    if (plan.strategy().isPresent()) {
      out.field("strategy", plan.strategy().get().name());
    }
    if (plan.solver().isPresent()) {
      out.field("solver", plan.solver().get());
    }
    if (plan.instance().clock().isPresent()) {
      ClockFields.write(out, plan.instance().clock().get());
    }
  }

  private void cost(Cost cost) throws IOException {
    out.begin("cost");
    out.field("inbound", cost.inbound());
    out.field("outbound", cost.outbound());
    out.field("storage", cost.storage());
    out.field("leftBehind", cost.leftBehind());
    out.field("peak", cost.peak());
    out.end();
  }

  private void firstStep(FirstStep step) throws IOException {
    out.begin("firstStep");
    out.field("objective", step.objective());
    out.field("optimal", step.optimal());
    out.texts("released", step.released());
    out.end();
  }

  private void revision(Revision revision) throws IOException {
    out.begin("revision");
    out.field("now", revision.now());
    out.texts("changed", revision.changed());
    out.field("changeCost", revision.changeCost());
    out.field("status", revision.status().name());
    out.field("bound", revision.bound());
    out.end();
  }

  private void visit(Visit visit) throws IOException {
    out.field("id", visit.truck().id());
    out.field("slot", visit.slot());
    out.field("door", visit.door().toString());
    if (visit.arrival().isPresent() && visit.departure().isPresent()) {
      out.field("arrival", SiteTimes.iso(visit.arrival().get()));
      out.field("departure", SiteTimes.iso(visit.departure().get()));
    }
    out.field("earliness", visit.earliness());
    out.field("tardiness", visit.tardiness());
    out.field("pallets", visit.pallets());
  }

  private void move(Move move) throws IOException {
    out.field("period", move.period());
    out.field("from", move.from());
    out.field("to", move.to());
    out.field("destination", move.destination());
    out.field("pallets", move.pallets());
  }

  private void workload(Workload period) throws IOException {
    out.field("period", period.period());
    out.field("direct", period.direct());
    out.field("toStorage", period.toStorage());
    out.field("fromStorage", period.fromStorage());
    out.field("stock", period.stock());
  }
}
