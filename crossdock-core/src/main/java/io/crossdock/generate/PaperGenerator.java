package io.crossdock.generate;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Limits;
import io.crossdock.OutboundTruck;
import io.crossdock.PenaltyRule;
import io.crossdock.Truck;
import io.crossdock.Weights;
import io.crossdock.internal.random.Seeds;
import java.util.Random;

/**
 * The instance generator of section III-A of Ladier and Alpan (2013). As in the paper, an inbound
 * truck may come out empty, and a crowded day may have no plan. Immutable and thread-safe.
 */
public final class PaperGenerator {
  private static final double PAPER_WEIGHT = 0.33;

  private final Instance site;
  private final int inboundTrucks;
  private final int outboundTrucks;
  private final int destinations;
  private final int capacity;

  private PaperGenerator(Builder builder, Instance site) {
    this.site = site;
    inboundTrucks = builder.inboundTrucks;
    outboundTrucks = builder.outboundTrucks;
    destinations = builder.destinations;
    capacity = builder.capacity;
  }

  /** Starts from the values of the paper's comparison of its heuristics with the optimum. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the day for a seed: the same one on every JVM. Weights, doors and the pair limit have
   * no influence on the trucks drawn.
   *
   * @throws InvalidInputException if the day comes out larger than {@link Limits} allows
   */
  public Instance generate(long seed) {
    Random random = Seeds.stream(seed);
    Instance.Builder day = site.toBuilder();
    Loads loads = new Loads();
    for (int i = 0; i < inboundTrucks; i++) {
      loads.addTruck(1 + capacity * outboundTrucks / inboundTrucks);
    }
    int[] demand = new int[destinations];
    for (int o = 0; o < outboundTrucks; o++) {
      int destination = o < destinations ? o : random.nextInt(destinations);
      demand[destination] += capacity;
      OutboundTruck.Builder truck = OutboundTruck.builder("O" + (o + 1));
      truck.destination(Loads.destinationName(destination)).capacity(capacity);
      day.add(withWish(truck, random));
    }
    for (int destination = 0; destination < destinations; destination++) {
      for (int pallet = 0; pallet < demand[destination]; pallet++) {
        loads.spread(destination, 1, random);
      }
    }
    for (int i = 0; i < inboundTrucks; i++) {
      InboundTruck.Builder truck = InboundTruck.builder("I" + (i + 1));
      loads.copy(i, truck);
      day.add(withWish(truck, random));
    }
    return day.build();
  }

  /** Two different whole numbers from 0 to |H|, in order. */
  private Truck withWish(Truck.Builder<?> truck, Random random) {
    int one = random.nextInt(site.periods() + 1);
    int other = (one + 1 + random.nextInt(site.periods())) % (site.periods() + 1);
    return truck.wish(Math.min(one, other), Math.max(one, other)).build();
  }

  /** Builds a {@link PaperGenerator}. Not thread-safe. */
  public static final class Builder {
    private int periods = 10;
    private int inboundTrucks = 8;
    private int outboundTrucks = 8;
    private int destinations = 4;
    private int inboundDoors = 4;
    private int outboundDoors = 4;
    private int pairLimit = 4;
    private int capacity = 4;
    private Weights weights =
        Weights.builder()
            .inbound(PAPER_WEIGHT)
            .outbound(PAPER_WEIGHT)
            .storage(PAPER_WEIGHT)
            .build();

    private Builder() {}

    /** Sets |H|; 10 by default. */
    public Builder periods(int count) {
      periods = count;
      return this;
    }

    /** Sets |I|; 8 by default. */
    public Builder inboundTrucks(int count) {
      inboundTrucks = count;
      return this;
    }

    /** Sets |O|; 8 by default. */
    public Builder outboundTrucks(int count) {
      outboundTrucks = count;
      return this;
    }

    /** Sets |D|, at most |O|; 4 by default. */
    public Builder destinations(int count) {
      destinations = count;
      return this;
    }

    /** Sets N<sup>I</sup>; 4 by default. */
    public Builder inboundDoors(int count) {
      inboundDoors = count;
      return this;
    }

    /** Sets N<sup>O</sup>; 4 by default. */
    public Builder outboundDoors(int count) {
      outboundDoors = count;
      return this;
    }

    /** Sets M; 4 by default. */
    public Builder pairLimit(int pallets) {
      pairLimit = pallets;
      return this;
    }

    /** Sets C, the pallets that each outbound truck takes; 4 by default. */
    public Builder capacity(int pallets) {
      capacity = pallets;
      return this;
    }

    /** Sets the prices; by default alpha, beta and gamma are 0.33. */
    public Builder weights(Weights value) {
      weights = given(value, "weights");
      return this;
    }

    /**
     * Returns the generator.
     *
     * @throws InvalidInputException with every fault found
     */
    public PaperGenerator build() {
      Parameters check = new Parameters();
      boolean timed = check.inRange("periods", periods, 1, Limits.MAX_PERIODS);
      checkSide(check, "inbound", inboundTrucks, inboundDoors, timed);
      checkSide(check, "outbound", outboundTrucks, outboundDoors, timed);
      check.inRange("destinations", destinations, 1, Math.max(1, outboundTrucks));
      boolean paired = check.inRange("pairLimit", pairLimit, 1, Limits.MAX_PALLETS);
      if (check.inRange(
          "capacity", capacity, 1, Limits.MAX_PALLETS / Math.max(1, outboundTrucks))) {
        long lots = Math.min((long) capacity * outboundTrucks, (long) inboundTrucks * destinations);
        check.require(
            lots <= Limits.MAX_LOAD_ENTRIES,
            "the loads could have "
                + lots
                + " entries, over the limit of "
                + Limits.MAX_LOAD_ENTRIES
                + "; lower destinations or capacity");
      }
      Instance.Builder site =
          Instance.builder()
              .periods(timed ? periods : 1)
              .doors(DoorPool.INBOUND, 0)
              .doors(DoorPool.OUTBOUND, 0)
              .pairLimit(paired ? pairLimit : 1)
              .penalty(PenaltyRule.PERIODS_OUTSIDE)
              .weights(weights);
      try {
        site.build();
      } catch (InvalidInputException badWeights) {
        badWeights.faults().forEach(fault -> check.require(false, fault));
      }
      check.throwIfFaulty();
      site.doors(DoorPool.INBOUND, inboundDoors).doors(DoorPool.OUTBOUND, outboundDoors);
      return new PaperGenerator(this, site.build());
    }

    private void checkSide(Parameters check, String side, int trucks, int doors, boolean timed) {
      boolean counted = check.inRange(side + "Trucks", trucks, 1, Limits.MAX_TRUCKS / 2);
      if (check.inRange(side + "Doors", doors, 1, Limits.MAX_DOORS) && counted && timed) {
        check.require(
            trucks <= doors * periods,
            side
                + "Trucks is "
                + trucks
                + ", but the doors can take only "
                + doors * periods
                + "; add doors or periods");
      }
    }
  }
}
