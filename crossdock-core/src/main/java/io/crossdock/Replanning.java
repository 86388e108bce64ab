package io.crossdock;

import java.util.List;
import java.util.OptionalDouble;

/** Asks for a plan that revises an earlier one and keeps what has already happened. Immutable. */
public final class Replanning {
  private final Schedule previous;
  private final int now;
  private final OptionalDouble changePrice;

  private Replanning(Schedule previous, int now, OptionalDouble changePrice) {
    this.previous = previous;
    this.now = now;
    this.changePrice = changePrice;
  }

  /**
   * Revises a schedule from period {@code now} on. Everything before that period stands.
   *
   * @throws InvalidInputException if the period is negative
   */
  public static Replanning of(Schedule previous, int now) {
    if (now < 0) {
      throw new InvalidInputException(List.of("now is " + now + "; give a period from 0"));
    }
    return new Replanning(previous, now, OptionalDouble.empty());
  }

  /**
   * Returns a copy with this price for each truck whose announced slot changes.
   *
   * @throws InvalidInputException if the price is negative or not finite
   */
  public Replanning withChangePrice(double price) {
    if (!(price >= 0 && price <= Limits.MAX_WEIGHT)) {
      throw new InvalidInputException(
          List.of(
              "changePrice is " + price + "; give a number from 0 to " + (long) Limits.MAX_WEIGHT));
    }
    return new Replanning(previous, now, OptionalDouble.of(price));
  }

  /** Returns the schedule that was announced. */
  public Schedule previous() {
    return previous;
  }

  /** Returns the first period that can still be planned. */
  public int now() {
    return now;
  }

  /**
   * Returns the price of changing one announced slot. If empty, it is three times the largest of
   * the inbound, outbound and storage weights.
   */
  public OptionalDouble changePrice() {
    return changePrice;
  }
}
