package io.crossdock.internal.explain;

import static io.crossdock.internal.explain.Days.CLOCK;
import static io.crossdock.internal.explain.Days.each;
import static io.crossdock.internal.explain.Days.in;
import static io.crossdock.internal.explain.Days.out;
import static io.crossdock.internal.explain.Days.site;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.DoorPool;
import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.Reason;
import io.crossdock.Reason.Kind;
import io.crossdock.Remedy;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import org.junit.jupiter.api.Test;

/** Each count: its sentence, its remedy, and that the remedied day is no longer refuted. */
class CountsTest {
  @Test
  void aWindowShorterThanTheShortestStay() {
    Instance.Builder day = site(8, 1).clock(CLOCK).add(in("I1", 2, 4, 5).minStay(3).build());
    check(
        day,
        Kind.WINDOW,
        "I1 must stay 90 minutes but can dock for only 60 minutes, 07:00-08:00",
        "widen the allowed window of I1 from 07:00-08:00 to 07:00-08:30");
  }

  @Test
  void aShortestStayLongerThanTheDay() {
    check(
        site(2, 1).add(in("I1", 0, 2, 5).minStay(3).build()),
        Kind.WINDOW,
        "I1 must stay 3 periods but can dock for only 2 periods, [0, 2]",
        "cut the shortest stay of I1 from 3 periods to 2 periods");
  }

  @Test
  void aLoadTooLargeForTheDoorRate() {
    check(
        site(4, 1).doorRate(10).add(in("I1", 2, 4, 15).load("Nice", 6).build()),
        Kind.DOOR_RATE,
        "I1 must unload 21 pallets in periods 2 to 3 but the door rate of 10 allows only 20",
        "widen the allowed window of I1 from [2, 4] to [1, 4]");
  }

  @Test
  void theDoorRateRisesWhenThatIsLessThanWideningEveryWindow() {
    Instance.Builder day = site(4, 5).doorRate(10);
    for (int k = 0; k < 5; k++) {
      day.add(in("I" + k, 0, 2, 21).build());
    }
    InfeasibleException found = Days.explain(Day.of(day.build()));
    assertThat(found.reasons()).hasSize(5);
    assertThat(found.remedy().orElseThrow())
        .hasToString("raise the door rate from 10 to 11 pallets");
  }

  @Test
  void aLotTooLargeForThePairLimit() {
    check(
        site(1, 2).pairLimit(3).add(in("I1", 0, 1, 4).build()).add(out("O1", 0, 1, 3).build()),
        Kind.PAIR_LIMIT,
        "I1 must unload 4 pallets for Lyon in period 0 but the pair limit of 3 allows only 3",
        "raise the pair limit from 3 to 4 pallets");
  }

  @Test
  void thePairLimitHoldsForEachPartnerAndEachDestinationApart() {
    Instance.Builder day =
        site(1, 2)
            .pairLimit(3)
            .add(in("I1", 0, 1, 6).load("Nice", 3).build())
            .add(out("O1", 0, 1, 3).build())
            .add(out("O2", 0, 1, 3).build());
    assertThat(Diagnosis.isRefuted(Day.of(day.build()))).isFalse();
  }

  @Test
  void supplyThatComesTooLate() {
    Instance.Builder day =
        site(12, 2)
            .clock(CLOCK)
            .add(in("I3", 0, 4, 25).build())
            .add(in("I7", 4, 8, 15).build())
            .add(in("I9", 8, 12, 26).build())
            .add(out("O1", 4, 8, 33).build())
            .add(out("O2", 6, 8, 33).build());
    Reason reason =
        check(
            day,
            Kind.SUPPLY,
            "Lyon needs 66 pallets (O1, O2) by 10:00 but only 40 can have arrived (I3, I7)",
            "widen the allowed window of O1 from 08:00-10:00 to 08:00-10:30");
    assertThat(reason.destination()).hasValue("Lyon");
    assertThat(reason.trucks()).containsExactly("O1", "O2");
    assertThat(reason.periods()).isEqualTo(new Window(0, 8));
    assertThat(reason.needed()).isEqualTo(66);
    assertThat(reason.available()).isEqualTo(40);
  }

  @Test
  void supplyIsSlowedByTheDoorRate() {
    Instance.Builder day =
        site(2, 2)
            .doorRate(5)
            .add(in("I1", 0, 2, 10).build())
            .add(out("O1", 0, 1, 3).build())
            .add(out("O2", 0, 1, 3).build());
    check(
        day,
        Kind.SUPPLY,
        "Lyon needs 6 pallets (O1, O2) by the end of period 0 but only 5 can have arrived (I1)",
        "lower the minimum load of O1 from 3 to 2 pallets");
  }

  @Test
  void supplyThatNeverComes() {
    check(
        site(4, 1).initialStock("Lyon", 4).add(out("O1", 0, 2, 9).build()),
        Kind.SUPPLY,
        "Lyon needs 9 pallets (O1) by the end of the day but only 4 can have arrived"
            + " (4 in storage)",
        "lower the minimum load of O1 from 9 to 4 pallets");
  }

  @Test
  void tooManyTrucksAtOnce() {
    Instance.Builder day = site(8, 4).clock(CLOCK);
    for (int k = 1; k <= 5; k++) {
      day.add(in("I" + k, 5, 6, 1).pinned(5, 6).build());
    }
    check(
        day,
        Kind.DOORS,
        "5 trucks must dock at 08:30 (I1, I2, I3, I4, I5) and 4 inbound doors are open",
        "open 1 more inbound door at 08:30, 5 in all");
  }

  @Test
  void tooLittleDoorTimeThoughNoPeriodIsForced() {
    Instance.Builder day = site(8, 1).clock(CLOCK);
    for (int k = 1; k <= 3; k++) {
      day.add(in("I" + k, 0, 5, 1).minStay(2).build());
    }
    check(
        day,
        Kind.DOORS,
        "3 trucks (I1, I2, I3) need 3 hours of door time from 06:00 to 08:30"
            + " but the inbound doors offer only 2 hours 30 minutes",
        "widen the allowed window of I1 from 06:00-08:30 to 06:00-09:00");
  }

  @Test
  void bothSidesWantTheFlexibleDoor() {
    Instance.Builder day =
        site(1, 0)
            .doors(DoorPool.FLEXIBLE, 1)
            .add(in("I1", 0, 1, 1).build())
            .add(out("O1", 0, 1, 1).build());
    check(
        day,
        Kind.DOORS,
        "2 trucks must dock in period 0 (I1, O1) and 1 door is open",
        "open 1 more flexible door all day, 2 in all");
  }

  @Test
  void closuresCutAWindowIntoPieces() {
    Instance.Builder day =
        site(6, 2)
            .doors(DoorPool.INBOUND, each(2, 0, 2, 0, 2, 2))
            .add(in("I1", 0, 5, 1).minStay(2).build());
    check(
        day,
        Kind.CLOSURE,
        "I1 needs a door for 2 periods on end in periods 0 to 4 but closures leave only 1 period",
        "widen the allowed window of I1 from [0, 5] to [0, 6]");
  }

  @Test
  void closuresThatNoWindowCanAvoid() {
    Instance.Builder day =
        site(5, 2)
            .doors(DoorPool.INBOUND, each(2, 0, 2, 0, 2))
            .add(in("I1", 0, 5, 20).build())
            .doorRate(10);
    check(
        day,
        Kind.CLOSURE,
        "I1 needs a door for 2 periods on end in periods 0 to 4 but closures leave only 1 period",
        "open 1 more inbound door in period 1, 1 in all");
  }

  @Test
  void stockForcedBetweenTwoTrucks() {
    Instance.Builder day =
        site(8, 1)
            .storageCapacity(8)
            .add(in("I1", 0, 2, 10).build())
            .add(out("O1", 6, 8, 10).build());
    check(
        day,
        Kind.STORAGE_CAPACITY,
        "10 pallets must be in storage by the end of period 1 (10 for Lyon) but it holds 8",
        "raise the storage capacity from 8 to 10 pallets");
  }

  @Test
  void initialStockOverTheCapacityMayLeaveInTheFirstPeriod() {
    Instance.Builder day = site(2, 1).storageCapacity(0).initialStock("Lyon", 5);
    assertThat(Diagnosis.isRefuted(Day.of(day.add(out("O1", 0, 2, 5).build()).build()))).isFalse();
    assertThat(Diagnosis.isRefuted(Day.of(day.initialStock("Lyon", 6).build()))).isTrue();
  }

  @Test
  void aBreakInTheOnlyPeriodsThatTrucksHave() {
    Instance.Builder day = site(3, 1).moveCapacity(each(20, 20, 2)).add(in("I1", 2, 3, 5).build());
    check(
        day,
        Kind.MOVE_CAPACITY,
        "5 pallets must be unloaded in period 2 (I1) but the site can move only 2",
        "raise the move capacity from 2 to 5 pallets in period 2");
  }

  @Test
  void aDirectMoveCountsOnce() {
    Instance.Builder day =
        site(1, 1).moveCapacity(5).add(in("I1", 0, 1, 5).build()).add(out("O1", 0, 1, 5).build());
    assertThat(Diagnosis.isRefuted(Day.of(day.build()))).isFalse();
  }

  @Test
  void fixedSlotsNarrowTheCounts() {
    Day day =
        Day.of(site(4, 1).add(in("I1", 0, 4, 5).build()).add(out("O1", 0, 4, 5).build()).build());
    Window early = new Window(0, 1);
    Window late = new Window(2, 3);
    assertThat(Diagnosis.isRefuted(day.fixedTo(new Window[] {early, late}))).isFalse();
    assertThat(Diagnosis.isRefuted(day.fixedTo(new Window[] {late, early}))).isTrue();
  }

  private static Reason check(Instance.Builder builder, Kind kind, String why, String changes) {
    Instance day = builder.build();
    assertThat(Diagnosis.isRefuted(Day.of(day))).isTrue();
    InfeasibleException found = Days.explain(Day.of(day));
    assertThat(found.reasons()).extracting(Reason::toString).containsExactly(why);
    assertThat(found.reasons().get(0).kind()).isEqualTo(kind);
    Remedy remedy = found.remedy().orElseThrow();
    assertThat(remedy).hasToString(changes);
    assertThat(remedy.isVerified()).isTrue();
    assertThat(Diagnosis.isRefuted(Day.of(remedy.applyTo(day)))).isFalse();
    return found.reasons().get(0);
  }
}
