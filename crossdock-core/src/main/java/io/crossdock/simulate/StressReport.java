package io.crossdock.simulate;

import io.crossdock.internal.simulate.Outcome;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What a {@link StressTest} found. Each statistic is of a whole day. Immutable. */
public final class StressReport {
  private final double plannedCost;
  private final List<Outcome> days;
  private final List<DelayImpact> criticalTrucks;

  StressReport(double plannedCost, List<Outcome> days, List<DelayImpact> criticalTrucks) {
    this.plannedCost = plannedCost;
    this.days = List.copyOf(days);
    this.criticalTrucks = List.copyOf(criticalTrucks);
  }

  /** Returns the number of days played. */
  public int runs() {
    return days.size();
  }

  /** Returns the plan's objective: the cost of a day on which nothing goes wrong. */
  public double plannedCost() {
    return plannedCost;
  }

  /** Returns the cost of what really happened, by the plan's five terms and nothing more. */
  public Statistic cost() {
    return of(Outcome::cost);
  }

  /** Returns the periods by which trucks leave after their planned departure, summed. */
  public Statistic lateness() {
    return of(Outcome::lateness);
  }

  /** Returns the pallets put in storage, less those planned. It can be negative. */
  public Statistic extraStorage() {
    return of(Outcome::extraStorage);
  }

  /** Returns the number of outbound trucks that leave with less than their planned load. */
  public Statistic shortLoadedTrucks() {
    return of(Outcome::shortTrucks);
  }

  /** Returns the pallets that the short-loaded trucks lack. */
  public Statistic missingPallets() {
    return of(Outcome::shortPallets);
  }

  /** Returns the most pallets at one time that find no room in storage and stand on the floor. */
  public Statistic storageOverflow() {
    return of(Outcome::overflow);
  }

  /** Returns the trucks whose delay hurts most, the worst first. Harmless ones are left out. */
  public List<DelayImpact> criticalTrucks() {
    return criticalTrucks;
  }

  private Statistic of(ToDoubleFunction<Outcome> measure) {
    return new Statistic(days.stream().mapToDouble(measure).toArray());
  }

  @Override
  public String toString() {
    return "planned cost " + plannedCost + "; over " + runs() + " runs, " + cost();
  }
}
