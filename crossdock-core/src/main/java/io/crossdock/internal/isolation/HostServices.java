package io.crossdock.internal.isolation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.slf4j.spi.LocationAwareLogger.DEBUG_INT;
import static org.slf4j.spi.LocationAwareLogger.ERROR_INT;
import static org.slf4j.spi.LocationAwareLogger.INFO_INT;
import static org.slf4j.spi.LocationAwareLogger.TRACE_INT;
import static org.slf4j.spi.LocationAwareLogger.WARN_INT;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the host lends a solver's process: its classes and resources, and its log. */
record HostServices(Class<?> solver) {
  /** Opens a resource, or returns null if there is none. */
  @Nullable InputStream open(String name) {
    // A second copy of the host's logging would write to the host's log files.
    if (name.endsWith(".SLF4JServiceProvider")) {
      String relay = HostServices.class.getPackageName() + ".RelayedLogging";
      return new ByteArrayInputStream(relay.getBytes(UTF_8));
    }
    if (name.contains("slf4j/impl/")) {
      return null;
    }
    InputStream found = solver.getClassLoader().getResourceAsStream(name);
    return found != null ? found : HostServices.class.getClassLoader().getResourceAsStream(name);
  }

  /** Returns the lowest level worth sending, since a solver's full log slows it down. */
  int logLevel() {
    Logger log = LoggerFactory.getLogger(solver);
    return log.isTraceEnabled() ? TRACE_INT : log.isDebugEnabled() ? DEBUG_INT : INFO_INT;
  }

  void log(DataInputStream entry) throws IOException {
    int level = entry.readInt();
    Logger log = LoggerFactory.getLogger(Wire.readText(entry));
    String text = Wire.readText(entry);
    switch (level) {
      case ERROR_INT -> log.error("{}", text);
      case WARN_INT -> log.warn("{}", text);
      case INFO_INT -> log.info("{}", text);
      case DEBUG_INT -> log.debug("{}", text);
      default -> log.trace("{}", text);
    }
  }
}
