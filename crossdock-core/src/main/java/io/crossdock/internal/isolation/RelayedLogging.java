package io.crossdock.internal.isolation;

import org.jspecify.annotations.Nullable;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;
import org.slf4j.helpers.NOPMDCAdapter;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * Passes a solver process's log to the host. It is registered only in that process, and no other
 * class links to it, since a host may have SLF4J 1.7.
 */
public final class RelayedLogging implements SLF4JServiceProvider {
  private final IMarkerFactory markers = new BasicMarkerFactory();

  /** For the service loader. */
  public RelayedLogging() {}

  @Override
  public ILoggerFactory getLoggerFactory() {
    return Relay::new;
  }

  @Override
  public IMarkerFactory getMarkerFactory() {
    return markers;
  }

  @Override
  public MDCAdapter getMDCAdapter() {
    return new NOPMDCAdapter();
  }

  @Override
  public String getRequestedApiVersion() {
    return "2.0";
  }

  @Override
  public void initialize() {}

  private static final class Relay extends LegacyAbstractLogger {
    private static final long serialVersionUID = 1;

    Relay(String logger) {
      name = logger;
    }

    @Override
    public boolean isTraceEnabled() {
      return logs(Level.TRACE);
    }

    @Override
    public boolean isDebugEnabled() {
      return logs(Level.DEBUG);
    }

    @Override
    public boolean isInfoEnabled() {
      return logs(Level.INFO);
    }

    @Override
    public boolean isWarnEnabled() {
      return logs(Level.WARN);
    }

    @Override
    public boolean isErrorEnabled() {
      return logs(Level.ERROR);
    }

    private static boolean logs(Level level) {
      return SolverServer.running().logs(level.toInt());
    }

    @Override
    protected @Nullable String getFullyQualifiedCallerName() {
      return null;
    }

    @Override
    protected void handleNormalizedLoggingCall(
        Level level, Marker marker, String pattern, Object[] arguments, @Nullable Throwable cause) {
      String text = MessageFormatter.basicArrayFormat(pattern, arguments);
      SolverServer.running().log(level.toInt(), name, text + (cause == null ? "" : ": " + cause));
    }
  }
}
