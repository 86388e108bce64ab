package io.crossdock.io.internal.json;

import io.crossdock.Docking;
import io.crossdock.FirstStep;
import io.crossdock.Move;
import io.crossdock.Revision;
import io.crossdock.SiteClock;
import io.crossdock.Status;
import io.crossdock.Strategy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan as it was read. A field is null if it was absent. */
public final class PlanDraft {
  public final List<Docking> dockings = new ArrayList<>();
  public final List<Move> moves = new ArrayList<>();
  public List<String> notes = List.of();
  public @Nullable Status status;
  public @Nullable Double objective;
  public @Nullable Double bound;
  public @Nullable Double seconds;
  public @Nullable Strategy strategy;
  public @Nullable String solver;
  public @Nullable SiteClock clock;
  public @Nullable FirstStep firstStep;
  public @Nullable Revision revision;

  PlanDraft() {}
}
