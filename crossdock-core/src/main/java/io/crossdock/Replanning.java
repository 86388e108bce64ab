package io.crossdock;

import static io.crossdock.internal.text.Arguments.allGiven;
import static io.crossdock.internal.text.Arguments.given;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Asks for a plan that revises an earlier one and keeps what has already happened. Immutable. */
public final class Replanning {
  private final Announced announced;
  private final int now;
  private final OptionalDouble changePrice;
  private final @Nullable Facts facts;
  private final @Nullable SiteClock previousClock;

  private Replanning(
      Announced announced,
      int now,
      OptionalDouble changePrice,
      @Nullable Facts facts,
      @Nullable SiteClock previousClock) {
    if (now < 0) {
      throw new InvalidInputException(List.of("now is " + now + "; give a period from 0"));
    }
    this.announced = announced;
    this.now = now;
    this.changePrice = changePrice;
    this.facts = facts;
    this.previousClock = previousClock;
  }

  /**
   * Revises a schedule from period {@code now} on. Everything before that period stands.
   *
   * @throws InvalidInputException if the period is negative
   */
  public static Replanning of(Schedule previous, int now) {
    return of(previous, List.of(), now);
  }

  /**
   * Revises a schedule and its routes from period {@code now} on.
   *
   * @throws InvalidInputException if the period is negative
   */
  public static Replanning of(Schedule previous, List<Route> routes, int now) {
    Announced announced =
        new Announced(
            given(previous, "the previous schedule"), allGiven(routes, "routes"), List.of(), null);
    return new Replanning(announced, now, OptionalDouble.empty(), null, null);
  }

  /**
   * Revises a plan from period {@code now} on. Its doors are matched by name, and a day whose clock
   * is not the plan's is refused.
   *
   * @throws InvalidInputException if the period is negative
   */
  public static Replanning of(Plan previous, int now) {
    Instance day = given(previous, "the previous plan").instance();
    List<String> skipped = previous.skipped().stream().map(Truck::id).toList();
    Announced announced = new Announced(previous.schedule(), previous.routes(), skipped, day);
    return new Replanning(announced, now, OptionalDouble.empty(), null, day.clock().orElse(null));
  }

  /** Returns a copy that starts from what really happened before {@link #now()}. */
  public Replanning withFacts(Facts happened) {
    return new Replanning(announced, now, changePrice, given(happened, "facts"), previousClock);
  }

  /** Returns a copy that knows which trucks were announced as skipped, and so are not new. */
  public Replanning withSkipped(List<String> truckIds) {
    Announced whole =
        new Announced(previous(), routes(), allGiven(truckIds, "skipped"), announced.day());
    return new Replanning(whole, now, changePrice, facts, previousClock);
  }

  /** Returns a copy that knows the clock by which the previous schedule counts its periods. */
  public Replanning withPreviousClock(SiteClock clock) {
    return new Replanning(announced, now, changePrice, facts, given(clock, "clock"));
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
    return new Replanning(announced, now, OptionalDouble.of(price), facts, previousClock);
  }

  /** Returns the schedule that was announced. */
  public Schedule previous() {
    return announced.schedule();
  }

  /** Returns the routes that were announced; empty if none were given. */
  public List<Route> routes() {
    return announced.routes();
  }

  /** Returns the ids of the trucks that were announced as skipped, as far as they are known. */
  public List<String> skipped() {
    return announced.skipped();
  }

  /** Returns the day that the previous plan was made for, if this started from a plan. */
  public Optional<Instance> previousInstance() {
    return Optional.ofNullable(announced.day());
  }

  /** Returns the clock of the previous plan, if it is known. */
  public Optional<SiteClock> previousClock() {
    return Optional.ofNullable(previousClock);
  }

  /** Returns what really happened; if empty, the past must be as it was planned. */
  public Optional<Facts> facts() {
    return Optional.ofNullable(facts);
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

  private record Announced(
      Schedule schedule, List<Route> routes, List<String> skipped, @Nullable Instance day) {}
}
