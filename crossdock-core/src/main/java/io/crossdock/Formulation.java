package io.crossdock;

/** How the day is written as an integer program. Both have the same optimum. */
public enum Formulation {
  /** Step vectors and pooled moves: small, tight, and with every rule. */
  COMPACT,
  /** IP* as printed, with no help from local search. It refuses rules that it lacks. */
  PAPER
}
