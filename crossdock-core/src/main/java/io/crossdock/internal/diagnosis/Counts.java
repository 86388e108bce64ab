package io.crossdock.internal.diagnosis;

import io.crossdock.DoorPool;
import io.crossdock.internal.day.Day;
import java.util.ArrayList;
import java.util.List;

/** Every counting check on one day. Each shortfall is on its own a proof that no plan exists. */
final class Counts {
  final Day day;
  final Needs needs;
  final List<Shortfall> shortfalls;

  Counts(Day day) {
    this.day = day;
    needs = new Needs(day);
    shortfalls = new ArrayList<>(needs.shortfalls);
    if (day.now() == day.periods()) {
      return;
    }
    StockCount stock = new StockCount(needs);
    stock.checkSupply(shortfalls);
    int beforeDoors = shortfalls.size();
    DoorCount.checkAll(needs, shortfalls);
    if (shortfalls.size() == beforeDoors) {
      new ClosureCount(needs).check(shortfalls);
    }
    if (day.storageCapacity() < Day.UNLIMITED) {
      stock.checkStorage(shortfalls);
    }
    if (day.instance().moveCapacity().isPresent()) {
      int beforeMoves = shortfalls.size();
      new MoveCount(needs, DoorPool.INBOUND.ordinal()).check(shortfalls);
      if (shortfalls.size() == beforeMoves) {
        new MoveCount(needs, DoorPool.OUTBOUND.ordinal()).check(shortfalls);
      }
    }
  }

  /** Returns the trucks that make up a shortfall's need. */
  List<Share> shares(Shortfall shortfall) {
    int subject = shortfall.subject();
    int end = shortfall.periods().end();
    return switch (shortfall.kind()) {
      case SUPPLY -> new StockCount(needs).takers(subject, end);
      case STORAGE_CAPACITY -> new StockCount(needs).bringers(end);
      case DOORS -> new DoorCount(needs, subject).shares(shortfall.periods());
      case MOVE_CAPACITY -> new MoveCount(needs, subject).shares(shortfall.periods());
      case PAIR_LIMIT -> alone(day.lot(subject).truck(), shortfall);
      default -> alone(subject, shortfall);
    };
  }

  private static List<Share> alone(int truck, Shortfall shortfall) {
    int rate = (int) Math.max(1, shortfall.available() / Math.max(1, shortfall.periods().length()));
    return List.of(new Share(truck, shortfall.needed(), (int) shortfall.needed(), rate));
  }
}
