package io.crossdock;

import static io.crossdock.internal.text.Arguments.allGiven;

import java.util.List;

/**
 * What the first step of H1 or H2 gave.
 *
 * @param objective the value of IP1, or of IP2 without its weight
 * @param optimal whether that value is proven optimal
 * @param released the trucks that had to leave the slot this step gave them
 */
public record FirstStep(double objective, boolean optimal, List<String> released) {
  /** Copies the list. */
  public FirstStep {
    released = allGiven(released, "released");
  }
}
