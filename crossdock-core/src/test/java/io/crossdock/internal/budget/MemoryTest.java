package io.crossdock.internal.budget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class MemoryTest {
  private final Memory memory = new Memory(100);

  @Test
  void aCountedClaimWaitsForFreeAndIsNotOvertaken() {
    Budget budget = Budget.counted(1, () -> false);
    Memory.Claim first = memory.claimIfFree(60);
    assertThat(memory.claimIfFree(41)).isNull();

    Future<Memory.Claim> oversized = Threads.compute("test", () -> memory.claim(500, budget));
    for (Memory.Claim small; (small = memory.claimIfFree(1)) != null; ) {
      small.close();
    }
    assertThat(oversized).isNotDone();
    first.close();
    Threads.join(oversized).close();

    assertThat(budget.elapsed()).isZero();
    assertThat(memory.claimIfFree(100)).isNotNull();
  }

  @Test
  void aStopEndsTheWaitAndLeavesTheQueue() {
    memory.claimIfFree(60);

    assertThat(memory.claim(60, Budget.counted(1, () -> true))).isNull();
    assertThat(memory.claimIfFree(40)).isNotNull();
  }
}
