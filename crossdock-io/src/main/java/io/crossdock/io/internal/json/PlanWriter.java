package io.crossdock.io.internal.json;

import io.crossdock.Cost;
import io.crossdock.Ending;
import io.crossdock.FirstStep;
import io.crossdock.Move;
import io.crossdock.Plan;
import io.crossdock.Revision;
import io.crossdock.Route;
import io.crossdock.Truck;
import io.crossdock.Visit;
import io.crossdock.Workload;
import io.crossdock.io.internal.time.SiteTimes;
import java.io.IOException;
import java.io.Writer;

/** Writes a plan as JSON. */
public final class PlanWriter {
  private final JsonOutput out;

  PlanWriter(JsonOutput out) {
    this.out = out;
  }

  /** Writes the plan and flushes. */
  public static void write(Plan plan, Writer target) throws IOException {
    JsonOutput out = new JsonOutput(target, plan.instance());
    boolean format2 = !plan.instance().format2Fields().isEmpty();
    PlanWriter writer = new PlanWriter(out);
    writer.outcome(plan);
    writer.cost(plan.cost(), format2);
    if (plan.firstStep().isPresent()) {
      writer.firstStep(plan.firstStep().get());
    }
    out.optional("travelDistance", plan.travelDistance());
    if (plan.revision().isPresent() || plan.isFromFacts()) {
      writer.revision(plan);
    }
    if (!plan.notes().isEmpty()) {
      out.texts("notes", plan.notes());
    }
    out.lines("trucks", plan.visits(), visit -> writer.visit(visit, format2));
    if (format2) {
      out.texts("skipped", plan.skipped().stream().map(Truck::id).toList());
    }
    out.lines("moves", plan.moves(), writer::move);
    if (format2) {
      out.lines("routes", plan.routes(), route -> writer.route(route, plan.overdueBy(route)));
    }
    out.lines("workload", plan.workload(), writer::workload);
    out.finish();
  }

  private void outcome(Plan plan) throws IOException {
    out.field("status", plan.status().name());
    out.field("objective", plan.objective());
    out.optional("bound", plan.bound());
    out.field("seconds", plan.elapsed().toNanos() / 1e9);
    if (plan.strategy().isPresent()) {
      out.field("strategy", plan.strategy().get().name());
    }
    out.optional("solver", plan.solver());
    out.optional("ending", plan.ending().map(Ending::name));
    if (plan.instance().clock().isPresent()) {
      ClockFields.write(out, plan.instance().clock().get());
    }
  }

  private void cost(Cost cost, boolean format2) throws IOException {
    out.begin("cost");
    out.field("inbound", cost.inbound());
    out.field("outbound", cost.outbound());
    out.field("storage", cost.storage());
    out.field("leftBehind", cost.leftBehind());
    out.field("peak", cost.peak());
    if (format2) {
      out.field("overdue", cost.overdue());
      out.field("shortLoad", cost.shortLoad());
      out.field("stay", cost.stay());
      out.field("skipped", cost.skipped());
      out.field("travel", cost.travel());
    }
    out.end();
  }

  private void firstStep(FirstStep step) throws IOException {
    out.begin("firstStep");
    out.field("objective", step.objective());
    out.field("optimal", step.optimal());
    out.texts("released", step.released());
    out.end();
  }

  private void revision(Plan plan) throws IOException {
    out.begin("revision");
    if (plan.revision().isPresent()) {
      changes(plan.revision().get());
    } else {
      out.optional("now", plan.factsBefore());
    }
    if (plan.isFromFacts()) {
      out.field("fromFacts", true);
    }
    out.end();
  }

  private void changes(Revision revision) throws IOException {
    out.field("now", revision.now());
    out.texts("changed", revision.changed());
    out.field("changeCost", revision.changeCost());
    out.field("status", revision.status().name());
    out.field("bound", revision.bound());
  }

  private void visit(Visit visit, boolean format2) throws IOException {
    out.field("id", visit.truck().id());
    out.field("slot", visit.slot());
    out.field("door", visit.doorName());
    if (visit.arrival().isPresent() && visit.departure().isPresent()) {
      out.field("arrival", SiteTimes.iso(visit.arrival().get()));
      out.field("departure", SiteTimes.iso(visit.departure().get()));
    }
    out.field("earliness", visit.earliness());
    out.field("tardiness", visit.tardiness());
    out.field("pallets", visit.pallets());
    if (visit.shortBy() > 0 && format2) {
      out.field("shortBy", visit.shortBy());
    }
  }

  void move(Move move) throws IOException {
    out.field("period", move.period());
    out.field("from", move.from());
    out.field("to", move.to());
    out.field("destination", move.destination());
    out.field("pallets", move.pallets());
  }

  void route(Route route, int overdueBy) throws IOException {
    out.optional("shipment", route.shipment());
    out.field("destination", route.destination());
    out.field("pallets", route.pallets());
    out.optional("from", route.from());
    out.optional("unloaded", route.unloaded());
    out.optional("to", route.to());
    out.optional("loaded", route.loaded());
    if (overdueBy > 0) {
      out.field("overdueBy", overdueBy);
    }
  }

  private void workload(Workload period) throws IOException {
    out.field("period", period.period());
    out.field("direct", period.direct());
    out.field("toStorage", period.toStorage());
    out.field("fromStorage", period.fromStorage());
    out.field("stock", period.stock());
  }
}
