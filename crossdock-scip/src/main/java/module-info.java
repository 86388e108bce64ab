import org.jspecify.annotations.NullMarked;

/** Provides the solver {@code scip}. */
@NullMarked
module io.crossdock.scip {
  requires com.sun.jna;
  requires transitive io.crossdock.core;
  requires org.slf4j;

  exports io.crossdock.scip;

  opens io.crossdock.scip to
      com.sun.jna;

  provides io.crossdock.spi.Solver with
      io.crossdock.scip.ScipSolver;
}
