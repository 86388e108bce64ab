package io.crossdock.io.internal.json;

import io.crossdock.Ending;
import io.crossdock.FirstStep;
import io.crossdock.Move;
import io.crossdock.Revision;
import io.crossdock.Route;
import io.crossdock.SiteClock;
import io.crossdock.Status;
import io.crossdock.Strategy;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan as it was read. A field is null if it was absent. */
public final class PlanDraft {
  /**
   * A truck's slot, and its door by name.
   *
   * @param truck the truck's id
   * @param slot its slot
   * @param door its door's name, which only a day can resolve
   */
  public record Call(String truck, Window slot, String door) {}

  public final List<Call> calls = new ArrayList<>();
  public List<String> skipped = List.of();
  public List<Move> moves = List.of();
  public @Nullable List<Route> routes;
  public @Nullable Integer factsBefore;
  public List<String> notes = List.of();
  public @Nullable Status status;
  public @Nullable Double objective;
  public @Nullable Double bound;
  public @Nullable Double seconds;
  public @Nullable Strategy strategy;
  public @Nullable String solver;
  public @Nullable Ending ending;
  public @Nullable SiteClock clock;
  public @Nullable FirstStep firstStep;
  public @Nullable Revision revision;

  PlanDraft() {}
}
