package io.crossdock;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.internal.text.Arguments;
import java.util.Optional;

/**
 * One door, written {@code IN-1}, {@code OUT-1} or {@code FLEX-1}. A {@link NamedDoor} is the n-th
 * of its pool, and {@link Instance#doorName(Door)} gives its own name.
 *
 * @param pool its kind
 * @param number its number within the pool, from 1
 */
public record Door(DoorPool pool, int number) {
  /** Refuses a null. */
  public Door {
    given(pool, "pool");
  }

  /**
   * Reads a door as {@link #toString()} writes it.
   *
   * @throws InvalidInputException if the text names no door
   */
  public static Door parse(String text) {
    given(text, "text");
    return tryParse(text)
        .orElseThrow(
            () ->
                Arguments.refusal(
                    "door is \"" + text + "\"; write IN-n, OUT-n or FLEX-n, with n from 1"));
  }

  static Optional<Door> tryParse(String text) {
    for (DoorPool pool : DoorPool.values()) {
      String prefix = pool.prefix() + "-";
      if (text.startsWith(prefix) && text.substring(prefix.length()).matches("[0-9]{1,9}")) {
        return Optional.of(new Door(pool, Integer.parseInt(text.substring(prefix.length()))));
      }
    }
    return Optional.empty();
  }

  @Override
  public String toString() {
    return pool.prefix() + "-" + number;
  }
}
