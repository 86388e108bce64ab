package io.crossdock.io.internal.json;

import io.crossdock.CrossdockException;
import io.crossdock.DoorPool;
import io.crossdock.Fault;
import io.crossdock.InfeasibleException;
import io.crossdock.InvalidInputException;
import io.crossdock.ModelTooLargeException;
import io.crossdock.NoPlanFoundException;
import io.crossdock.Reason;
import io.crossdock.Remedy;
import java.io.IOException;
import java.io.Writer;

/** Writes why there is no plan as JSON. */
public final class FailureWriter {
  private final JsonOutput out;

  private FailureWriter(JsonOutput out) {
    this.out = out;
  }

  /** Writes the failure and flushes. */
  public static void write(CrossdockException failure, Writer target) throws IOException {
    JsonOutput out = new JsonOutput(target);
    FailureWriter writer = new FailureWriter(out);
    out.field("error", name(failure));
    out.field("message", failure.getMessage());
    if (failure instanceof InvalidInputException invalid) {
      out.lines("faults", invalid.details(), writer::fault);
    } else if (failure instanceof InfeasibleException infeasible) {
      out.lines("reasons", infeasible.reasons(), writer::reason);
      if (infeasible.remedy().isPresent()) {
        writer.remedy(infeasible.remedy().get());
      }
    }
    out.finish();
  }

  private static String name(CrossdockException failure) {
    if (failure instanceof InvalidInputException) {
      return "INVALID_INPUT";
    }
    if (failure instanceof InfeasibleException) {
      return "INFEASIBLE";
    }
    if (failure instanceof NoPlanFoundException) {
      return "NO_PLAN_FOUND";
    }
    return failure instanceof ModelTooLargeException ? "MODEL_TOO_LARGE" : "SOLVER";
  }

  private void fault(Fault fault) throws IOException {
    out.field("kind", fault.kind().name());
    out.optional("file", fault.file());
    if (fault.line().isPresent()) {
      out.field("line", fault.line().getAsLong());
    }
    out.optional("truck", fault.truck());
    out.optional("shipment", fault.shipment());
    out.optional("door", fault.door());
    out.optional("field", fault.field());
    out.optional("value", fault.value());
    out.field("message", fault.toString());
  }

  private void reason(Reason reason) throws IOException {
    out.field("kind", reason.kind().name());
    out.texts("trucks", reason.trucks());
    out.optional("destination", reason.destination());
    out.field("periods", reason.periods());
    out.field("needed", reason.needed());
    out.field("available", reason.available());
    out.field("message", reason.toString());
  }

  private void remedy(Remedy remedy) throws IOException {
    out.begin("remedy");
    out.field("verified", remedy.isVerified());
    out.lines("changes", remedy.changes(), this::change);
    out.end();
  }

  private void change(Remedy.Change change) throws IOException {
    out.field("kind", change.kind().name());
    out.optional("truck", change.truck());
    out.optional("pool", change.pool().map(DoorPool::name));
    out.optional("door", change.door());
    out.optional("area", change.area());
    if (change.periods().isPresent()) {
      out.field("periods", change.periods().get());
    }
    out.optional("value", change.value());
    out.field("message", change.toString());
  }
}
