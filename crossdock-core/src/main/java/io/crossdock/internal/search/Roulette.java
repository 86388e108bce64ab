package io.crossdock.internal.search;

import java.util.SplittableRandom;

/** Draws kinds of move, each about as often as it has lately been kept. */
final class Roulette {
  /** The draws after which a kind's record counts half. */
  private static final int MEMORY = 20_000;

  /** The draws that ignore the record, so that every kind is tried again. */
  private static final int BLIND_PERCENT = 10;

  private final double[] drawn;
  private final double[] kept;
  private int kind;

  Roulette(int kinds) {
    drawn = new double[kinds];
    kept = new double[kinds];
  }

  int draw(SplittableRandom random) {
    double total = 0;
    for (int k = 0; k < drawn.length; k++) {
      total += success(k);
    }
    double draw = random.nextDouble() * total;
    for (kind = 0; kind < drawn.length - 1 && draw > success(kind); kind++) {
      draw -= success(kind);
    }
    kind = random.nextInt(100) < BLIND_PERCENT ? random.nextInt(drawn.length) : kind;
    if (++drawn[kind] > MEMORY) {
      drawn[kind] /= 2;
      kept[kind] /= 2;
    }
    return kind;
  }

  /** Notes that the move which was last drawn was kept. */
  void reward() {
    kept[kind]++;
  }

  private double success(int k) {
    return (kept[k] + 1) / (drawn[k] + 100);
  }
}
