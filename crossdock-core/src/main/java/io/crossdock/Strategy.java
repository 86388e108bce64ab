package io.crossdock;

/** How to plan. */
public enum Strategy {
  /** Local search, then the solver to improve the plan and prove it. The best choice for most. */
  AUTO,
  /** The whole day as one integer program. */
  EXACT,
  /** The paper's first heuristic: fix the inbound slots with IP1, then plan the rest. */
  H1,
  /** The paper's second heuristic: fix the outbound slots with IP2, then plan the rest. */
  H2
}
