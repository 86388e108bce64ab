package io.crossdock;

/** Why planning ended. May grow. */
public enum Ending {
  /** The plan is proven optimal; in a replan, for the sum of its cost and its changes. */
  PROVEN,
  /** The time limit was reached. */
  TIME_LIMIT,
  /** The work limit was reached. */
  WORK_LIMIT,
  /** The job was stopped, or its thread interrupted. */
  STOPPED,
  /** No better plan came for as long as the options allow. */
  NO_IMPROVEMENT,
  /** The plan came within the target gap of the bound. */
  GAP,
  /**
   * The strategy had nothing left to try: H1 or H2 solved its second step, or a stage failed and a
   * note says so.
   */
  EXHAUSTED
}
