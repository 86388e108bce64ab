package io.crossdock;

import static io.crossdock.internal.text.Arguments.given;

import org.jspecify.annotations.Nullable;

/**
 * Pallets of one destination that change place within one period.
 *
 * @param period when
 * @param from the inbound truck's id, or null for storage
 * @param to the outbound truck's id, or null for storage
 * @param destination where the pallets are bound
 * @param pallets how many
 */
public record Move(
    int period, @Nullable String from, @Nullable String to, String destination, int pallets) {
  /** Refuses a null. */
  public Move {
    given(destination, "destination");
  }

  /** Tells whether the pallets go straight from truck to truck. */
  public boolean isDirect() {
    return from != null && to != null;
  }
}
