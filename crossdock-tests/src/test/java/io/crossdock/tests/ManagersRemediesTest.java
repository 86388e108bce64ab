package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.crossdock.DoorPool;
import io.crossdock.Facts;
import io.crossdock.InboundTruck;
import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.Planner;
import io.crossdock.Remedy;
import io.crossdock.Replanning;
import io.crossdock.Strategy;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Days without a plan get the advice that a dock manager would give. */
class ManagersRemediesTest {
  private static InfeasibleException refusal(Instance day) {
    return catchThrowableOfType(
        InfeasibleException.class,
        () -> Planner.plan(day, Strategy.AUTO, Cases.counted(3000).build()));
  }

  @Test
  void aDayShortOfPalletsGetsOneLineAndTheOfferOfPartLoads() {
    InfeasibleException refusal = refusal(Cases.day("large", "part-loads"));
    assertThat(refusal.getMessage().lines().takeWhile(line -> !line.startsWith("A plan")))
        .hasSize(2);
    assertThat(refusal.remedy().orElseThrow().summary()).hasSizeLessThan(4);
    assertThat(refusal)
        .hasMessageContainingAll("pallets short", "A plan exists", "weights.shortLoad");
  }

  /** One unit of work is far too little to find so good a plan again. */
  @Test
  void theRemediedDayStartsFromThePlanThatVerifiedIt() {
    Instance day = Cases.day("large", "site-30");
    Plan good = Planner.plan(day, Strategy.AUTO, Cases.counted(200).build());
    Instance remedied = Remedy.verifiedBy(List.of(), good).applyTo(day);
    assertThat(remedied).isEqualTo(day);
    assertThat(Planner.start(remedied, Strategy.AUTO, Cases.counted(1).build()).await().objective())
        .isLessThanOrEqualTo(good.objective());
  }

  @Test
  void soDoesAReplanButOnlyWithTheSamePast() {
    Instance day = Cases.day("large", "site-30");
    Plan poor = Planner.plan(day, Strategy.H2, Cases.counted(5).build());
    Replanning early = Replanning.of(poor, 3).withFacts(Facts.builder().build()).withChangePrice(0);
    Plan good = Planner.plan(day, Strategy.AUTO, Cases.counted(200).replanning(early).build());
    Instance remedied = Remedy.verifiedBy(List.of(), good).applyTo(day);

    Plan again = Planner.plan(remedied, Strategy.AUTO, Cases.counted(1).replanning(early).build());
    assertThat(again.objective()).isLessThanOrEqualTo(good.objective());

    Replanning atTheEnd = Replanning.of(poor, day.periods());
    Plan over =
        Planner.plan(remedied, Strategy.AUTO, Cases.counted(1).replanning(atTheEnd).build());
    assertThat(over.objective()).isEqualTo(poor.objective()).isGreaterThan(good.objective());
    assertThat(over.notes()).isEmpty();
  }

  @Test
  void anOverbookedDayGetsTrucksToRebookAndNoShorterStays() {
    Instance day = Cases.day("large", "site-30");
    Instance.Builder overbooked =
        day.toBuilder().weights(day.weights().toBuilder().shortLoad(5).build());
    for (int k = 0; k < 4 * day.doors(DoorPool.INBOUND).max(); k++) {
      overbooked.add(
          InboundTruck.builder("extra " + k)
              .wish(4, 8)
              .allowed(4, 12)
              .minStay(4)
              .load("Lyon", 10)
              .build());
    }
    Remedy remedy = refusal(overbooked.build()).remedy().orElseThrow();
    assertThat(remedy.isVerified()).isTrue();
    assertThat(remedy.changes())
        .extracting(Remedy.Change::kind)
        .isSubsetOf(Remedy.Change.Kind.ALLOWED, Remedy.Change.Kind.REMOVE_TRUCK);
    assertThat(remedy.summary()).anyMatch(line -> line.startsWith("rebook"));
  }
}
