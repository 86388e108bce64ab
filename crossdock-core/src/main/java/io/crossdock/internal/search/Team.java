package io.crossdock.internal.search;

import io.crossdock.internal.budget.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Lets several threads work on one anneal. Each helper has a copy of the leader's state, and takes
 * steps in a region of its own. About every millisecond the leader repeats the steps that they have
 * kept, and patches their copies. Few steps are kept, and repeating one costs far less than finding
 * it.
 */
final class Team implements AutoCloseable {
  private final SearchSpace space;
  private final SplittableRandom random;
  private final List<Helper> helpers = new ArrayList<>();
  private final List<Future<Long>> running = new ArrayList<>();
  private final StepLog leaderLog = new StepLog();
  private final Patch patch;
  private @Nullable ExecutorService threads;

  /** The helpers of this round, and whether it has just begun. */
  private int count;

  private boolean beginning;
  private volatile boolean recalled;

  private record Helper(Stepper stepper, StepLog log) {}

  Team(SearchSpace space, SplittableRandom random) {
    this.space = space;
    this.random = random;
    patch = new Patch(space);
  }

  /** Gives the leader and so many helpers a region each, and the helpers the leader's settings. */
  void beginRound(Stepper leader, int wanted) {
    if (wanted > count) {
      patch.includeAll();
    }
    count = wanted;
    beginning = true;
    leader.logTo(count == 0 ? null : leaderLog);
    Region[] regions = space.whole.split(space, leader.state, 1 + count);
    // The leader wins every clash, so the regions go round.
    int turn = count == 0 ? 0 : random.nextInt(regions.length);
    leader.keepTo(regions[turn]);
    leader.beginRound();
    for (int k = 0; k < count; k++) {
      if (k == helpers.size()) {
        helpers.add(new Helper(leader.sibling(random.split()), new StepLog()));
        helpers.get(k).stepper.logTo(helpers.get(k).log);
      }
      helpers.get(k).stepper.keepTo(regions[(turn + 1 + k) % regions.length]);
      helpers.get(k).stepper.takeSettingsOf(leader);
    }
  }

  /** Has each helper do so much work, unless it is recalled first. */
  void send(Stepper leader, long work) {
    if (count > 0) {
      ExecutorService pool = threads == null ? Threads.pool("lane") : threads;
      threads = pool;
      recalled = false;
      patch.cutFrom(leader.state);
      boolean first = beginning;
      for (Helper helper : helpers.subList(0, count)) {
        running.add(pool.submit(() -> help(helper.stepper, first, work)));
      }
      beginning = false;
    }
  }

  private long help(Stepper stepper, boolean first, long work) {
    long before = stepper.state.work;
    patch.applyTo(stepper.state);
    if (first) {
      stepper.beginRound();
    } else {
      stepper.refresh();
    }
    long steps = 0;
    while (!recalled && stepper.state.work - before < work) {
      steps += stepper.batch();
    }
    return steps;
  }

  /** Asks the helpers to stop, and tells whether they have. */
  boolean recall() {
    recalled = true;
    boolean back = true;
    for (Future<Long> helper : running) {
      back &= helper.isDone();
    }
    return back;
  }

  /** Waits for the helpers, gives the leader what they kept, and returns the steps they took. */
  long gather(Stepper leader) {
    long steps = 0;
    for (int k = 0; k < running.size(); k++) {
      steps += Threads.join(running.get(k));
      helpers.get(k).log.repeat(space, leader);
      helpers.get(k).log.moveTo(patch);
    }
    leaderLog.moveTo(patch);
    running.clear();
    return steps;
  }

  /** Ends the threads. The next round patches the helpers' copies all over. */
  @Override
  public void close() {
    recalled = true;
    count = 0;
    if (threads != null) {
      threads.shutdown();
      threads = null;
    }
  }
}
