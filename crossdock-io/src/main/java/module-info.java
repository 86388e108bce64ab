import org.jspecify.annotations.NullMarked;

/** Reads and writes Crossdock's files. */
@NullMarked
module io.crossdock.io {
  requires transitive io.crossdock.core;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires java.xml;
  requires org.slf4j;
  requires static com.fasterxml.jackson.databind;
  requires static org.apache.commons.compress;
  requires static tools.jackson.databind;

  exports io.crossdock.io;
  exports io.crossdock.io.jackson;
  exports io.crossdock.io.report;
}
