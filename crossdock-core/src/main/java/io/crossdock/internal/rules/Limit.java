package io.crossdock.internal.rules;

import io.crossdock.Reason;
import io.crossdock.Remedy;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.text.Words;

/**
 * A cap on one {@link Usage}, with a cell for each row and period. The ledger's account, the
 * model's rows and slack, the reasons and the remedy all follow from this declaration.
 */
public abstract class Limit {
  /** Whose usage a row adds up. */
  public enum Scope {
    /** One truck's. */
    TRUCK,
    /** That of the trucks at some classes of doors; see {@link #rowOf}. */
    DOORS,
    /** The whole site's, in a single row. */
    SITE
  }

  /**
   * How a remedy raises a limit.
   *
   * @param byPeriod whether each cell can rise alone; if not, all rise together
   * @param effort the {@link Effort} of one more unit
   */
  public record Raise(Remedy.Change.Kind kind, boolean byPeriod, int effort) {}

  public final String field;
  public final Usage usage;
  public final Scope scope;
  public final Reason.Kind reason;
  public final Raise raise;
  final Day day;

  Limit(Day day, String field, Usage usage, Scope scope, Reason.Kind reason, Raise raise) {
    this.day = day;
    this.field = field;
    this.usage = usage;
    this.scope = scope;
    this.reason = reason;
    this.raise = raise;
  }

  /** Returns the most that a cell may hold. */
  public abstract int capacity(int row, int period);

  /** Returns the limit's name in a sentence: "door rate". */
  public abstract String noun(int row);

  public int rows() {
    return scope == Scope.TRUCK ? day.truckCount() : scope == Scope.DOORS ? day.doors().count() : 1;
  }

  /** Returns the row that counts a truck at a class of doors, or {@link Day#NONE}. */
  public int rowOf(int truck, int doorClass) {
    return scope == Scope.TRUCK ? truck : scope == Scope.DOORS ? doorClass : 0;
  }

  /** Tells whether a row has one cell for the whole day, which period 0 stands for. */
  public boolean isDaily() {
    return false;
  }

  /** Tells whether the day sets this limit at all. */
  boolean isSet() {
    return capacity(0, 0) < Day.UNLIMITED;
  }

  /** Returns the most that a remedy may raise a row to. */
  public int ceiling(int row) {
    return Day.UNLIMITED;
  }

  /** Returns the {@link Effort} of raising one cell, or all that rise together, by one unit. */
  public int effort(int row, int from) {
    return raise.effort;
  }

  /** Tells whether this limit only follows from another, so that a remedy need not name it. */
  public boolean isImplied() {
    return false;
  }

  /** Tells whether formulation PAPER has this limit. */
  public boolean isInPaper() {
    return false;
  }

  /** Says that the limit is the bottleneck. */
  public String shortage(int row) {
    return "the " + noun(row) + " is too low";
  }

  /** Says what a cell offers. */
  public String offer(int row, long capacity) {
    return "the " + noun(row) + " is " + capacity;
  }

  /** Tells a manager to raise the limit; {@code when} is empty or starts with a space. */
  public String advice(int row, int from, int to, String when) {
    return "raise the " + noun(row) + " from " + from + " to " + Words.count(to, "pallet") + when;
  }

  /** Starts the change that raises a row to a value in some periods. */
  public Remedy.Change.Builder change(int row, Window periods, int value, String sentence) {
    Remedy.Change.Builder change = Remedy.Change.builder(raise.kind, sentence).value(value);
    return raise.byPeriod ? change.periods(periods) : change;
  }
}
