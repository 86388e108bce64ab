package io.crossdock;

/** What is proven about a plan. */
public enum Status {
  /** No cheaper plan exists. */
  OPTIMAL,
  /** It keeps every rule; a cheaper one may exist. */
  FEASIBLE
}
