import org.jspecify.annotations.NullMarked;

/** Reads and writes Crossdock's files. */
@NullMarked
module io.crossdock.io {
  requires transitive io.crossdock.core;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;

  exports io.crossdock.io;
  exports io.crossdock.io.report;
}
