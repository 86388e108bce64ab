package io.crossdock.io;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.Plan;
import io.crossdock.io.internal.AtomicFile;
import io.crossdock.io.internal.csv.PlanTables;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;

/**
 * Writes a plan as CSV tables. A name that a spreadsheet would run as a formula gets an apostrophe
 * before it. Thread-safe.
 */
public final class PlanCsv {
  /** The tables of a plan. May grow. */
  public enum Table {
    /** The door schedule: a row for each truck, by door and then by time; skipped ones last. */
    DOORS,
    /** The move list: a row for each move, by period. */
    MOVES,
    /** The pallets moved and in stock: a row for each period. */
    WORKLOAD,
    /** Where every pallet goes: a row for each route. */
    ROUTES
  }

  private PlanCsv() {}

  /** Writes a table atomically, in UTF-8 with the byte-order mark that spreadsheets need. */
  public static void write(Plan plan, Table table, Path file) throws IOException {
    given(plan, "plan");
    given(table, "table");
    given(file, "file");
    AtomicFile.write(file, out -> write(plan, table, out.append('\uFEFF')));
  }

  /** Returns a table as text. */
  public static String toCsv(Plan plan, Table table) {
    given(plan, "plan");
    given(table, "table");
    StringWriter out = new StringWriter();
    try {
      write(plan, table, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  private static void write(Plan plan, Table table, Writer out) throws IOException {
    new PlanTables(plan, out).write(table);
  }
}
