package io.crossdock.internal.diagnosis;

import io.crossdock.Reason.Kind;
import io.crossdock.Window;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Lot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Follows each destination's stock, which has to stay above zero and within the storage. */
final class StockCount {
  private final Needs needs;
  private final Day day;
  private final long[] unloaded;
  private final long[] loaded;

  StockCount(Needs needs) {
    this.needs = needs;
    day = needs.day;
    unloaded = new long[day.periods()];
    loaded = new long[day.periods()];
  }

  /** Unloads as early and loads as late and as little as can be. Adds each destination's worst. */
  void checkSupply(List<Shortfall> shortfalls) {
    for (int d = 0; d < day.destinationCount(); d++) {
      earliest(day.inboundLots(d), unloaded);
      latest(day.outboundLots(d), loaded);
      long supply = day.stock(d);
      long demand = 0;
      Shortfall worst = null;
      for (int h = day.now(); h < day.periods(); h++) {
        supply += unloaded[h];
        demand += loaded[h];
        if (demand - supply > (worst == null ? 0 : worst.missing())) {
          worst = new Shortfall(Kind.SUPPLY, d, new Window(day.now(), h + 1), demand, supply);
        }
      }
      if (worst != null && demand - supply == worst.missing()) {
        // No timing would help, so say that the whole day falls short.
        worst = new Shortfall(Kind.SUPPLY, d, new Window(day.now(), day.periods()), demand, supply);
      }
      if (worst != null) {
        shortfalls.add(worst);
      }
    }
  }

  /** Unloads as late and loads as early and as much as can be. Adds the fullest period. */
  void checkStorage(List<Shortfall> shortfalls) {
    long[] total = new long[day.periods()];
    for (int d = 0; d < day.destinationCount(); d++) {
      latest(day.inboundLots(d), unloaded);
      earliest(day.outboundLots(d), loaded);
      long stock = day.stock(d);
      for (int h = day.now(); h < day.periods(); h++) {
        stock += unloaded[h] - loaded[h];
        total[h] += Math.max(0, stock);
      }
    }
    int fullest = total.length - 1;
    for (int h = day.now(); h < total.length; h++) {
      fullest = total[h] > total[fullest] ? h : fullest;
    }
    if (total[fullest] > day.storageCapacity()) {
      Window period = new Window(fullest, fullest + 1);
      shortfalls.add(
          new Shortfall(Kind.STORAGE_CAPACITY, 0, period, total[fullest], day.storageCapacity()));
    }
  }

  /** Returns the outbound trucks of a destination that must have loaded when a period begins. */
  List<Share> takers(int destination, int period) {
    List<Share> shares = new ArrayList<>();
    addShares(day.outboundLots(destination), period, shares);
    return shares;
  }

  /** Returns the pallets of a destination that must be in storage when a period begins. */
  long forcedStock(int destination, int period) {
    long stock = day.stock(destination);
    for (int lot : day.inboundLots(destination)) {
      stock += needs.fewestBefore(lot, period);
    }
    for (int lot : day.outboundLots(destination)) {
      stock -= needs.mostBefore(lot, period);
    }
    return Math.max(0, stock);
  }

  /** Returns the inbound lots that force pallets into storage before a period begins. */
  List<Share> bringers(int period) {
    List<Share> shares = new ArrayList<>();
    for (int d = 0; d < day.destinationCount(); d++) {
      if (forcedStock(d, period) > 0) {
        addShares(day.inboundLots(d), period, shares);
      }
    }
    return shares;
  }

  private void addShares(int[] lots, int period, List<Share> shares) {
    for (int l : lots) {
      long amount = needs.fewestBefore(l, period);
      if (amount > 0) {
        shares.add(new Share(day.lot(l).truck(), amount, day.lot(l).min(), needs.lotRate[l]));
      }
    }
  }

  private void earliest(int[] lots, long[] pallets) {
    Arrays.fill(pallets, 0);
    for (int l : lots) {
      Lot lot = day.lot(l);
      int rate = needs.lotRate[l];
      int h = needs.start[lot.truck()];
      for (int rest = lot.max(); rest > 0 && h < needs.end[lot.truck()]; rest -= rate) {
        pallets[h++] += Math.min(rest, rate);
      }
    }
  }

  private void latest(int[] lots, long[] pallets) {
    Arrays.fill(pallets, 0);
    for (int l : lots) {
      Lot lot = day.lot(l);
      int rate = needs.lotRate[l];
      int h = needs.end[lot.truck()];
      for (int rest = lot.min(); rest > 0; rest -= rate) {
        pallets[--h] += Math.min(rest, rate);
      }
    }
  }
}
