package io.crossdock;

import java.util.List;

/**
 * One door, written {@code IN-1}, {@code OUT-1} or {@code FLEX-1}.
 *
 * @param pool its kind
 * @param number its number within the pool, from 1
 */
public record Door(DoorPool pool, int number) {
  /**
   * Reads a door as {@link #toString()} writes it.
   *
   * @throws InvalidInputException if the text names no door
   */
  public static Door parse(String text) {
    for (DoorPool pool : DoorPool.values()) {
      String prefix = pool.prefix() + "-";
      if (text.startsWith(prefix) && text.substring(prefix.length()).matches("[0-9]{1,9}")) {
        return new Door(pool, Integer.parseInt(text.substring(prefix.length())));
      }
    }
    throw new InvalidInputException(
        List.of("door is \"" + text + "\"; write IN-n, OUT-n or FLEX-n, with n from 1"));
  }

  @Override
  public String toString() {
    return pool.prefix() + "-" + number;
  }
}
