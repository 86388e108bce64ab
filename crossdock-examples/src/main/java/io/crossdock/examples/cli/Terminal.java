package io.crossdock.examples.cli;

import io.crossdock.Warning;
import java.io.PrintWriter;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Standard output and error. Every line is escaped here, so a name cannot steer the terminal. */
final class Terminal {
  /** Controls, line breaks and the marks that reorder text. Joiners stay: scripts need them. */
  private static final Pattern STEERING =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\p{Cf}&&[^\\x{200C}\\x{200D}]]");

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private int statusLength;

  Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  static String escape(String text) {
    return STEERING
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    String.format(Locale.ROOT, "\\u%04X", found.group().codePointAt(0))));
  }

  void print(String line) {
    out.println(escape(line));
  }

  void error(String line) {
    out.flush();
    err.println(escape(line));
    err.flush();
  }

  void warn(Warning warning) {
    error("crossdock: warning: " + warning);
  }

  /** Tells whether a person is watching standard output. */
  boolean isInteractive() {
    return interactive;
  }

  /** Shows a line in place of the last one. An empty one clears it. */
  void status(String line) {
    out.print("\r" + " ".repeat(statusLength) + "\r" + line);
    out.flush();
    // A terminal echoes Ctrl-C as two more characters.
    statusLength = line.length() + 2;
  }

  /** Returns standard output for help and for JSON, whose writer does its own escaping. */
  PrintWriter raw() {
    return out;
  }

  /** Flushes, and tells whether everything was written. */
  boolean flush() {
    return !out.checkError();
  }
}
