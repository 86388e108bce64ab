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

  /** By truck, the periods for which its door stays empty after it. */
  private final int[] changeover;

  /** By truck and period, the pallets handled; kept only where they count against its door. */
  private final int[] handledAtDoor;

  /** A limit with its account, and the first cell of each truck's row, or a negative number. */
  private static final class Page {
    final Limit limit;
    final Account account;
    final int[] row;

    /** The cells in a row, and how many cells lie between two periods. */
    final int width;

    final int step;

    Page(Limit limit, int width, int trucks) {
      this.limit = limit;
      this.width = limit.isDaily() ? 1 : width;
      step = limit.isDaily() ? 0 : 1;
      account = new Account(new int[limit.rows() * this.width]);
      row = new int[trucks];
      Arrays.fill(row, NONE);
    }

    int rowOf(int truck, int doorClass) {
      return doorClass == NONE ? NONE : limit.rowOf(truck, doorClass) * width;
    }
  }

  private Ledger(Rules rules, int width, boolean daily) {
    super(rules.day().truckCount());
    day = rules.day();
    this.width = width;
    moved = new int[width];
    source = new int[day.lotCount()];
    for (int lot = 0; lot < source.length; lot++) {
      source[lot] = day.lot(lot).truck();
    }
    for (Limit limit : rules.limits()) {
      if (daily || !limit.isDaily()) {
        pages.add(new Page(limit, width, day.truckCount()));
      }
    }
    changeover = new int[day.truckCount()];
    Arrays.setAll(changeover, day::changeover);
    handledAtDoor =
        new int
            [rules.find(Usage.HANDLED, Limit.Scope.DOORS) == null ? 0 : day.truckCount() * width];
    docked = pages.subList(0, rules.doorLimits()).toArray(new Page[0]);
    handled = pagesOf(Usage.HANDLED);
    largest = pagesOf(Usage.LARGEST_MOVES);
    moving = pagesOf(Usage.MOVED);
    stored = pagesOf(Usage.STORED);
    largestMoves = new LargestMoves(largest.length * day.truckCount() * width);
  }

  /** Returns an empty ledger for the whole day. */
  public static Ledger of(Rules rules) {
    Ledger ledger = new Ledger(rules, rules.day().periods(), true);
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
   * It leaves out limits on the whole day, which a truck could wait for in vain.
   */
  public static Ledger ofOnePeriod(Rules rules) {
    return new Ledger(rules, 1, false);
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
      Arrays.fill(page.row, NONE);
    }
    largestMoves.clear();
    moved[0] = 0;
    Arrays.fill(door, NONE);
    Arrays.fill(handledAtDoor, 0);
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
        page.account.capacity[row * page.width + column * page.step] = capacity;
      }
    }
  }

  private int capacity(Limit limit, int row, int period) {
    if (period < day.periods()) {
      return period < day.now() && !limit.isDaily() ? Day.UNLIMITED : limit.capacity(row, period);
    }
    int highest = IntStream.range(0, period).map(h -> limit.capacity(row, h)).max().orElseThrow();
    return limit.usage == Usage.HANDLED ? Math.max(1, highest) : highest;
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

  /**
   * Returns a limit's account, whose cells are row times periods plus period; if daily, the row.
   */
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
      int tail = page.limit.usage == Usage.OCCUPIED ? changeover[truck] : 0;
      int oldRow = page.row[truck];
      int oldEnd = Math.min(width, departure[truck] + tail);
      int row = doorClass == door[truck] ? oldRow : page.rowOf(truck, doorClass);
      int end = Math.min(width, to + tail);
      if (row == oldRow && from < oldEnd && arrival[truck] < end) {
        // Only the two ends of the slot change.
        occupy(
            page,
            row,
            Math.min(from, arrival[truck]),
            Math.max(from, arrival[truck]),
            from < arrival[truck] ? 1 : -1);
        occupy(page, row, Math.min(end, oldEnd), Math.max(end, oldEnd), end > oldEnd ? 1 : -1);
      } else {
        occupy(page, oldRow, arrival[truck], oldEnd, -1);
        occupy(page, row, from, end, 1);
      }
    }
    for (int k = 0; k < pages.size() && doorClass != door[truck]; k++) {
      Page page = pages.get(k);
      int row =
          page.limit.scope == Limit.Scope.DOORS
              ? page.rowOf(truck, doorClass)
              : page.rowOf(truck, 0);
      if (page.limit.usage == Usage.HANDLED
          && page.limit.scope == Limit.Scope.DOORS
          && row != page.row[truck]) {
        carry(page, truck, page.row[truck], -1);
        carry(page, truck, row, 1);
      }
      page.row[truck] = row;
    }
    super.place(truck, from, to, doorClass);
  }

  private static void occupy(Page page, int row, int from, int to, int trucks) {
    for (int h = from; row >= 0 && h < to; h++) {
      page.account.add(row + h, trucks);
    }
  }

  /** Books all that a truck handles in a row of a limit on doors, or takes it off. */
  private void carry(Page page, int truck, int row, int sign) {
    for (int h = 0; row >= 0 && h < width; h++) {
      if (handledAtDoor[truck * width + h] != 0) {
        page.account.add(row + h * page.step, sign * handledAtDoor[truck * width + h]);
      }
    }
  }

  /** Returns how many more trucks a class of doors takes in a period of their slots. */
  public int doorsFree(int doorClass, int period) {
    int free = Day.UNLIMITED;
    for (Page page : docked) {
      free = Math.min(free, page.account.room(doorClass * width + period));
    }
    return free;
  }

  /**
   * Returns how many more changeovers a class of doors takes in a period, which may be past the
   * end.
   */
  public int changeoversFree(int doorClass, int period) {
    return docked.length == 1 || period >= width
        ? Day.UNLIMITED
        : docked[1].account.room(doorClass * width + period);
  }

  /** Tells whether a truck would find a door for a slot and its changeover, in place of its own. */
  public boolean fits(int truck, int from, int to, int doorClass) {
    for (Page page : docked) {
      int tail = page.limit.usage == Usage.OCCUPIED ? changeover[truck] : 0;
      for (int h = from; h < Math.min(width, to + tail); h++) {
        boolean own =
            doorClass == door[truck] && arrival[truck] <= h && h < departure[truck] + tail;
        if (page.account.room(doorClass * width + h) < (own ? 0 : 1)) {
          return false;
        }
      }
    }
    return true;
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
        page.account.add(page.row[truck] + period * page.step, pallets);
      }
    }
    if (handledAtDoor.length > 0) {
      handledAtDoor[truck * width + period] += pallets;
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
    for (int k = 0;
        k < handled.length && handledAtDoor.length > 0 && lot != NONE && hold != NONE;
        k++) {
      int row = handled[k].row[hold];
      if (row >= 0 && row == handled[k].row[source[lot]]) {
        // Both ends of the move count in this cell.
        room =
            Math.min(
                room, Math.floorDiv(handled[k].account.room(row + period * handled[k].step), 2));
      }
    }
    return room;
  }

  private int room(int truck, int partner, boolean direct, int period) {
    int room = Day.UNLIMITED;
    for (Page page : handled) {
      room =
          page.row[truck] < 0
              ? room
              : Math.min(room, page.account.room(page.row[truck] + period * page.step));
    }
    for (Page page : largest) {
      int cell = truck * width + period;
      int taken = largestMoves.with(cell, LargestMoves.partner(partner, direct));
      room = Math.min(room, page.account.capacity[cell] - taken);
    }
    return room;
  }

  /** Returns how many more pallets a truck, or with NONE the storage, can handle in a period. */
  public int rateLeft(int truck, int period) {
    return truck == NONE || handled.length == 0 || handled[0].limit.scope != Limit.Scope.TRUCK
        ? Day.UNLIMITED
        : Math.max(0, handled[0].account.room(truck * width + period));
  }

  /** Returns the sum of all that exceeds a limit. */
  public long excess() {
    long excess = 0;
    for (Page page : pages) {
      excess += page.account.excess();
    }
    return excess;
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
