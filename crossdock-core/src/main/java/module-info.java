import org.jspecify.annotations.NullMarked;

/** Plans a cross-dock's day. Start at {@code Planner}. */
@NullMarked
module io.crossdock.core {
  requires transitive org.jspecify;
  requires org.slf4j;

  exports io.crossdock;
  exports io.crossdock.linear;
  exports io.crossdock.spi;

  uses io.crossdock.spi.Solver;
}
