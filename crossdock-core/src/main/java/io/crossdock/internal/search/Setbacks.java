package io.crossdock.internal.search;

/**
 * Remembers what the pallets cost each time a proposal was refused. The same proposals come up
 * again and again, and repairing the legs is most of a step's work. Each time that a memory spares
 * a repair it fades, so every proposal is tried again in the end, and a near miss soon.
 */
final class Setbacks {

  /** Refused proposals that are remembered, and what a memory loses by use: a price and a share. */
  private static final int SETBACKS_PER_TRUCK = 512;

  private static final int MOST_SETBACKS = 1 << 18;
  private static final double SETBACK_FADING = 0.2;
  private static final double SETBACK_DECAY = 0.05;

  private final int[] tags;
  private final float[] losses;
  private final float fading;
  private int place;
  private int tag;

  Setbacks(SearchSpace space) {
    int size =
        Integer.highestOneBit(
            Math.min(MOST_SETBACKS, SETBACKS_PER_TRUCK * (1 + space.movable.length)));
    tags = new int[size];
    losses = new float[size];
    fading = (float) (SETBACK_FADING * space.slotPrice);
  }

  /** Tells whether a proposal last lost more than it may now. */
  boolean forbid(Proposal proposal, double mayLose) {
    long hash = proposal.hash();
    place = (int) hash & (tags.length - 1);
    tag = (int) (hash >>> Integer.SIZE) | 1;
    if (tags[place] == tag && losses[place] > mayLose) {
      losses[place] -= fading + (float) SETBACK_DECAY * Math.abs(losses[place]);
      return true;
    }
    return false;
  }

  /** Notes what the proposal that was last asked about has lost, or at least would have. */
  void note(double loss) {
    tags[place] = tag;
    losses[place] = (float) loss;
  }
}
