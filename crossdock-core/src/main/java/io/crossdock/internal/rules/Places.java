package io.crossdock.internal.rules;

import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import java.util.Arrays;

/** Where each truck is: its slot, and its class of doors or {@link Day#NONE}. */
public class Places {
  public final int[] arrival;
  public final int[] departure;
  public final int[] door;

  /** Starts with no truck anywhere. */
  public Places(int trucks) {
    arrival = new int[trucks];
    departure = new int[trucks];
    door = new int[trucks];
    Arrays.fill(door, Day.NONE);
  }

  /** Gives a truck a slot and a class of doors, in place of those it had. */
  public void place(int truck, int from, int to, int doorClass) {
    arrival[truck] = from;
    departure[truck] = to;
    door[truck] = doorClass;
  }

  /** Puts every truck where a solution has it. */
  public final void placeAll(Solution solution) {
    for (int t = 0; t < door.length; t++) {
      place(t, solution.slot(t).start(), solution.slot(t).end(), solution.door(t));
    }
  }

  public final Window slot(int truck) {
    return new Window(arrival[truck], departure[truck]);
  }
}
