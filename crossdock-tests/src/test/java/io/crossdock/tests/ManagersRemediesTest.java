package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.Planner;
import io.crossdock.Remedy;
import io.crossdock.Strategy;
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
