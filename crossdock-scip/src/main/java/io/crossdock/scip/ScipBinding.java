package io.crossdock.scip;

/** A loaded way to reach SCIP. Thread-safe. */
interface ScipBinding {
  String description();

  /** Returns an empty problem with the default plug-ins, which prints nothing. */
  ScipProblem newProblem();
}
