import org.jspecify.annotations.NullMarked;

/** Provides the solver {@code highs}. */
@NullMarked
module io.crossdock.highs {
  requires com.sun.jna;
  requires transitive io.crossdock.core;
  requires org.slf4j;

  exports io.crossdock.highs;

  opens io.crossdock.highs to
      com.sun.jna;

  provides io.crossdock.spi.Solver with
      io.crossdock.highs.HighsSolver;
}
