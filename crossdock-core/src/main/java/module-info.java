import org.jspecify.annotations.NullMarked;

/** Plans a cross-dock's day. Start at {@code Planner}. */
@NullMarked
@SuppressWarnings("module") // The friends of the qualified exports are built after this module.
module io.crossdock.core {
  requires transitive org.jspecify;
  requires org.slf4j;

  exports io.crossdock;
  exports io.crossdock.generate;
  exports io.crossdock.linear;
  exports io.crossdock.simulate;
  exports io.crossdock.spi;
  exports io.crossdock.internal.natives to
      io.crossdock.highs,
      io.crossdock.scip;
  exports io.crossdock.internal.text to
      io.crossdock.io;

  uses io.crossdock.spi.Solver;
}
