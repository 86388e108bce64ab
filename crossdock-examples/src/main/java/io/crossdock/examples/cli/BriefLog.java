package io.crossdock.examples.cli;

import io.crossdock.CrossdockException;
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

/** The command's log unless it is verbose: one line for each warning, with no stack trace. */
public final class BriefLog implements SLF4JServiceProvider {
  @Override
  public ILoggerFactory getLoggerFactory() {
    return Lines::new;
  }

  @Override
  public IMarkerFactory getMarkerFactory() {
    return new BasicMarkerFactory();
  }

  @Override
  public MDCAdapter getMDCAdapter() {
    return new NOPMDCAdapter();
  }

  @Override
  public String getRequestedApiVersion() {
    return "2.0.99";
  }

  @Override
  public void initialize() {}

  /** An isolated solver's trace comes as part of the message, so only its first line is kept. */
  static String line(String message, @Nullable Throwable cause) {
    String line = "crossdock: warning: " + firstLine(message);
    if (cause != null) {
      String why = cause instanceof CrossdockException ? cause.getMessage() : cause.toString();
      line += ": " + firstLine(String.valueOf(why)) + " (--verbose shows more)";
    }
    return Terminal.escape(line);
  }

  private static String firstLine(String text) {
    return text.lines().findFirst().orElse("");
  }

  private static final class Lines extends LegacyAbstractLogger {
    private static final long serialVersionUID = 1;

    Lines(String name) {
      this.name = name;
    }

    @Override
    public boolean isTraceEnabled() {
      return false;
    }

    @Override
    public boolean isDebugEnabled() {
      return false;
    }

    @Override
    public boolean isInfoEnabled() {
      return false;
    }

    @Override
    public boolean isWarnEnabled() {
      return true;
    }

    @Override
    public boolean isErrorEnabled() {
      return true;
    }

    @Override
    protected @Nullable String getFullyQualifiedCallerName() {
      return null;
    }

    @Override
    protected void handleNormalizedLoggingCall(
        Level level,
        @Nullable Marker marker,
        String pattern,
        Object @Nullable [] arguments,
        @Nullable Throwable cause) {
      System.err.println(line(MessageFormatter.basicArrayFormat(pattern, arguments), cause));
    }
  }
}
