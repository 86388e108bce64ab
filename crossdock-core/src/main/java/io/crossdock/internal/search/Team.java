package io.crossdock.internal.search;

import io.crossdock.internal.budget.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Lets several threads work on one anneal. Each helper has a copy of the leader's state, and takes
 * steps in a region of its own. About twice a millisecond the leader repeats the steps that they
 * have kept, and patches their copies. Few steps are kept, and repeating one costs far less than
 * finding it.
 */
final class Team implements AutoCloseable {
  private final SearchSpace space;
  private final SplittableRandom random;
  private final List<Helper> helpers = new ArrayList<>();
  private final StepLog leaderLog = new StepLog();
  private final Patch patch;

  /** The helpers whose threads run. */
  private int count;

  // What the helpers are to do in a turn. They read it only after they have been sent.
  private boolean newRound;
  private long work;
  private volatile boolean recalled;

  /** Its fields belong to its thread while it is busy, and otherwise to the leader's. */
  private final class Helper {
    final Stepper stepper;
    final StepLog log = new StepLog();
    long steps;
    @Nullable Future<Boolean> thread;
    volatile boolean busy;
    volatile boolean dismissed;

    Helper(Stepper stepper) {
      this.stepper = stepper;
      stepper.logTo(log);
    }

    boolean serve() {
      while (true) {
        Threads.awaitShortly(() -> busy || dismissed);
        if (!busy) {
          return true;
        }
        takeTurn();
        busy = false;
      }
    }

    private void takeTurn() {
      long end = stepper.state.work + work;
      patch.applyTo(stepper.state);
      if (newRound) {
        stepper.beginRound();
      } else {
        stepper.refresh();
      }
      while (!recalled && stepper.state.work < end) {
        steps += stepper.batch();
      }
    }

    /** Throws what the helper's thread threw. */
    boolean isBack() {
      if (busy && thread != null && thread.isDone()) {
        join();
      }
      return !busy;
    }

    void join() {
      Future<Boolean> ending = thread;
      thread = null;
      if (ending != null) {
        Threads.join(ending);
      }
    }
  }

  Team(SearchSpace space, SplittableRandom random) {
    this.space = space;
    this.random = random;
    patch = new Patch(space);
  }

  /** Gives the leader and so many helpers a region each, and the helpers the leader's settings. */
  void beginRound(Stepper leader, int wanted) {
    if (wanted != count) {
      close();
      hire(leader, wanted);
    }
    newRound = true;
    leader.logTo(count == 0 ? null : leaderLog);
    Region[] regions = space.whole.split(space, leader.state, 1 + count);
    // The leader wins every clash, so the regions go round.
    int first = count == 0 ? 0 : random.nextInt(regions.length);
    leader.keepTo(regions[first]);
    leader.beginRound();
    for (int k = 0; k < count; k++) {
      helpers.get(k).stepper.keepTo(regions[(first + 1 + k) % regions.length]);
      helpers.get(k).stepper.takeSettingsOf(leader);
    }
  }

  private void hire(Stepper leader, int wanted) {
    patch.includeAll();
    for (; count < wanted; count++) {
      if (count == helpers.size()) {
        helpers.add(new Helper(leader.sibling(random.split())));
      }
      Helper helper = helpers.get(count);
      helper.dismissed = false;
      helper.thread = Threads.compute("lane", helper::serve);
    }
  }

  /** Has each helper do so much work, unless it is recalled first. */
  void send(Stepper leader, long most) {
    if (count > 0) {
      patch.cutFrom(leader.state);
      work = most;
      recalled = false;
      for (int k = 0; k < count; k++) {
        helpers.get(k).busy = true;
      }
    }
  }

  /** Asks the helpers to end their turn, and tells whether they have. */
  boolean recall() {
    recalled = true;
    boolean back = true;
    for (int k = 0; k < count; k++) {
      back &= helpers.get(k).isBack();
    }
    return back;
  }

  /** Waits for the helpers, gives the leader what they kept, and returns the steps they took. */
  long gather(Stepper leader) {
    long steps = 0;
    for (int k = 0; k < count; k++) {
      Helper helper = helpers.get(k);
      Threads.awaitShortly(helper::isBack);
      helper.log.repeat(space, leader);
      steps += helper.steps;
      helper.steps = 0;
    }
    // No helper is reading the patch any more.
    for (int k = 0; k < count; k++) {
      helpers.get(k).log.moveTo(patch);
    }
    leaderLog.moveTo(patch);
    newRound = false;
    return steps;
  }

  /** Ends the threads. The helpers keep their states, which the next round patches all over. */
  @Override
  public void close() {
    recalled = true;
    List<Helper> running = helpers.subList(0, count);
    count = 0;
    running.forEach(helper -> helper.dismissed = true);
    running.forEach(Helper::join);
  }
}
