package io.crossdock.internal.rules;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Books trucks and pallets against every limit of a day. It refuses nothing: the search prices what
 * is exceeded, the simulation asks for room first, and the diagnosis reads the excess. Periods
 * before the day's {@code now} have no limits. Not thread-safe.
 */
public final class Ledger extends Places {
  private static final int NONE = Day.NONE;

  /** The pallets moved in each period. */
  public final int[] moved;

  private final Day day;
  private final int width;
  private final int[] source;
  private final List<Page> pages = new ArrayList<>();
  private final Page[] docked;
  private final Page[] handled;
  private final Page[] largest;
  private final Page[] moving;
  private final Page[] stored;
  private final LargestMoves largestMoves;

  /** A limit with its account, and the first cell of each truck's row, or a negative number. */
  private static final class Page {
    final Limit limit;
    final Account account;
    final int[] row;

    Page(Limit limit, int width, int trucks) {
      this.limit = limit;
      account = new Account(new int[limit.rows() * width]);
      row = new int[trucks];
    }
  }

  private Ledger(Rules rules, int width) {
    super(rules.day().truckCount());
    day = rules.day();
    this.width = width;
    moved = new int[width];
    source = new int[day.lotCount()];
    for (int lot = 0; lot < source.length; lot++) {
      source[lot] = day.lot(lot).truck();
    }
    for (Limit limit : rules.limits()) {
      pages.add(new Page(limit, width, day.truckCount()));
    }
    docked = pagesOf(Usage.DOCKED);
    handled = pagesOf(Usage.HANDLED);
    largest = pagesOf(Usage.LARGEST_MOVES);
    moving = pagesOf(Usage.MOVED);
    stored = pagesOf(Usage.STORED);
    largestMoves = new LargestMoves(largest.length * day.truckCount() * width);
  }

  /** Returns an empty ledger for the whole day. */
  public static Ledger of(Rules rules) {
    Ledger ledger = new Ledger(rules, rules.day().periods());
    for (int h = 0; h < ledger.width; h++) {
      ledger.setCapacities(h, h);
    }
    return ledger;
  }

  /** Returns a ledger in which a solution is booked. */
  public static Ledger of(Rules rules, Solution solution) {
    Ledger ledger = of(rules);
    ledger.placeAll(solution);
    for (Leg leg : solution.legs()) {
      ledger.book(leg.lot(), leg.hold(), leg.unloaded(), leg.loaded(), leg.direct(), leg.pallets());
    }
    return ledger;
  }

  /**
   * Returns a ledger for a day that is played out. Its only period, 0, is set by {@link #turnTo}.
   */
  public static Ledger ofOnePeriod(Rules rules) {
    return new Ledger(rules, 1);
  }

  /**
   * Starts a period afresh, but for what is in storage. Overtime has each row's highest capacity,
   * so that every truck is served in the end.
   */
  public void turnTo(int period) {
    for (Page page : pages) {
      if (page.limit.usage != Usage.STORED) {
        page.account.clear();
      }
    }
    largestMoves.clear();
    moved[0] = 0;
    Arrays.fill(departure, 0);
    if (period <= day.periods()) {
      setCapacities(0, period);
    }
  }

  private void setCapacities(int column, int period) {
    for (Page page : pages) {
      Limit limit = page.limit;
      boolean alike = limit.scope == Limit.Scope.TRUCK;
      int capacity = 0;
      for (int row = 0, rows = limit.rows(); row < rows; row++) {
        capacity = alike && row > 0 ? capacity : capacity(limit, row, period);
        page.account.capacity[row * width + column] = capacity;
      }
    }
  }

  private int capacity(Limit limit, int row, int period) {
    if (period < day.periods()) {
      return period < day.now() ? Day.UNLIMITED : limit.capacity(row, period);
    }
    return IntStream.range(0, period).map(h -> limit.capacity(row, h)).max().orElseThrow();
  }

  private Page[] pagesOf(Usage usage) {
    List<Page> chosen = new ArrayList<>();
    for (Page page : pages) {
      if (page.limit.usage == usage) {
        chosen.add(page);
      }
    }
    return chosen.toArray(new Page[0]);
  }

  /** Returns a limit's account, whose cells are row times periods plus period. */
  public Account account(Limit limit) {
    for (Page page : pages) {
      if (page.limit.equals(limit)) {
        return page.account;
      }
    }
    throw new IllegalArgumentException(limit.field + " is a limit of other rules");
  }

  @Override
  public void place(int truck, int from, int to, int doorClass) {
    for (Page page : docked) {
      int oldRow = page.row[truck];
      int row = doorClass == NONE ? NONE : page.limit.rowOf(truck, doorClass) * width;
      boolean sameRow = row == oldRow;
      for (int h = arrival[truck]; oldRow >= 0 && h < departure[truck]; h++) {
        if (h < from || h >= to || !sameRow) {
          page.account.add(oldRow + h, -1);
        }
      }
      for (int h = from; row >= 0 && h < to; h++) {
        if (h < arrival[truck] || h >= departure[truck] || !sameRow) {
          page.account.add(row + h, 1);
        }
      }
    }
    if (doorClass != door[truck]) {
      for (Page page : pages) {
        page.row[truck] = doorClass == NONE ? NONE : page.limit.rowOf(truck, doorClass) * width;
      }
    }
    super.place(truck, from, to, doorClass);
  }

  /** Returns how many more trucks like this one a class of doors takes in a period. */
  public int doorsFree(int truck, int doorClass, int period) {
    int free = Day.UNLIMITED;
    for (Page page : docked) {
      int row = page.limit.rowOf(truck, doorClass);
      free = row < 0 ? free : Math.min(free, page.account.room(row * width + period));
    }
    return free;
  }

  /** Books the pallets of a {@link Leg}, or takes them off if negative. */
  public void book(int lot, int hold, int unloaded, int loaded, boolean direct, int pallets) {
    if (source[lot] != NONE) {
      move(lot, direct ? hold : NONE, unloaded, pallets);
    }
    if (!direct) {
      if (hold != NONE) {
        move(NONE, hold, loaded, pallets);
      }
      store(unloaded, loaded, pallets);
    }
  }

  /** Books one move. Either end may be {@link Day#NONE}, for storage. */
  public void move(int lot, int hold, int period, int pallets) {
    if (lot != NONE) {
      handle(
          source[lot],
          LargestMoves.partner(hold == NONE ? lot : hold, hold != NONE),
          period,
          pallets);
    }
    if (hold != NONE) {
      handle(hold, LargestMoves.partner(lot, lot != NONE), period, pallets);
    }
    moved[period] += pallets;
    for (Page page : moving) {
      page.account.add(period, pallets);
    }
  }

  private void handle(int truck, int partner, int period, int pallets) {
    for (Page page : handled) {
      if (page.row[truck] >= 0) {
        page.account.add(page.row[truck] + period, pallets);
      }
    }
    for (Page page : largest) {
      int cell = truck * width + period;
      page.account.add(cell, largestMoves.add(cell, partner, pallets) - page.account.used(cell));
    }
  }

  /** Books pallets as in storage at the end of the periods {@code from} to {@code to - 1}. */
  public void store(int from, int to, int pallets) {
    for (Page page : stored) {
      for (int h = from; h < to; h++) {
        page.account.add(h, pallets);
      }
    }
  }

  /** Returns by how many pallets a move may grow within every limit on moves. */
  public int room(int lot, int hold, int period) {
    int room = Day.UNLIMITED;
    if (lot != NONE) {
      room = room(source[lot], hold == NONE ? lot : hold, hold != NONE, period);
    }
    if (hold != NONE) {
      room = Math.min(room, room(hold, lot, lot != NONE, period));
    }
    for (Page page : moving) {
      room = Math.min(room, page.account.room(period));
    }
    return room;
  }

  private int room(int truck, int partner, boolean direct, int period) {
    int room = Day.UNLIMITED;
    for (Page page : handled) {
      room =
          page.row[truck] < 0 ? room : Math.min(room, page.account.room(page.row[truck] + period));
    }
    for (Page page : largest) {
      int cell = truck * width + period;
      int taken = largestMoves.with(cell, LargestMoves.partner(partner, direct));
      room = Math.min(room, page.account.capacity[cell] - taken);
    }
    return room;
  }

  /** Returns how many more pallets may be in storage at the end of a period. */
  public int storageRoom(int period) {
    int room = Day.UNLIMITED;
    for (Page page : stored) {
      room = Math.min(room, page.account.room(period));
    }
    return room;
  }
}
