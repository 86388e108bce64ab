import org.jspecify.annotations.NullMarked;

/** The JUnit suite that every solver back end must pass. */
@NullMarked
open module io.crossdock.contract {
  requires transitive io.crossdock.core;
  requires transitive org.junit.jupiter.api;

  exports io.crossdock.contract;
}
