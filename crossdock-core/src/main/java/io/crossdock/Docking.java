package io.crossdock;

import static io.crossdock.internal.text.Arguments.given;

/**
 * When and where one truck docks.
 *
 * @param truck the truck's id
 * @param slot the unbroken window for which it holds the door
 * @param door the door
 */
public record Docking(String truck, Window slot, Door door) {
  /** Refuses a null. */
  public Docking {
    given(truck, "truck");
    given(slot, "slot");
    given(door, "door");
  }
}
