package io.crossdock.io.internal.json;

import io.crossdock.PlanChange;
import io.crossdock.PlanDiff;
import io.crossdock.SiteClock;
import io.crossdock.Window;
import io.crossdock.io.internal.time.SiteTimes;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Writes the changes between two plans as JSON, with moves and routes as a plan has them. */
public final class DiffWriter {
  private final JsonOutput out;
  private final @Nullable SiteClock clock;

  private DiffWriter(JsonOutput out, @Nullable SiteClock clock) {
    this.out = out;
    this.clock = clock;
  }

  /** Writes the changes and flushes. */
  public static void write(PlanDiff diff, Writer target) throws IOException {
    JsonOutput out = new JsonOutput(target);
    out.lines("changes", diff.changes(), new DiffWriter(out, diff.clock().orElse(null))::change);
    out.finish();
  }

  private void change(PlanChange change) throws IOException {
    out.field("kind", change.kind().name());
    out.field("truck", change.truck());
    if (change.before().isPresent()) {
      docking("before", change.before().get().slot(), change.doorBefore().orElseThrow());
    }
    if (change.after().isPresent()) {
      docking("after", change.after().get().slot(), change.doorAfter().orElseThrow());
    }
    if (change.kind() == PlanChange.Kind.MOVES) {
      PlanWriter freight = new PlanWriter(out);
      out.lines("droppedMoves", change.droppedMoves(), freight::move);
      out.lines("addedMoves", change.addedMoves(), freight::move);
      out.lines("droppedRoutes", change.droppedRoutes(), route -> freight.route(route, 0));
      out.lines("addedRoutes", change.addedRoutes(), route -> freight.route(route, 0));
    }
    out.field("message", clock == null ? change.describe() : change.describe(clock));
  }

  private void docking(String name, Window slot, String door) throws IOException {
    out.begin(name);
    out.field("slot", slot);
    out.field("door", door);
    if (clock != null) {
      out.field("arrival", SiteTimes.iso(clock.timeOf(slot.start())));
      out.field("departure", SiteTimes.iso(clock.timeOf(slot.end())));
    }
    out.end();
  }
}
