package io.crossdock.io.internal.table;

import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Source;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A CSV file, or one sheet of a workbook. */
public interface Table {
  /** How far down a header is looked for. */
  int HEADER_WITHIN_ROWS = 50;

  /** The most cells in a row. */
  int MAX_COLUMNS = 2_000;

  /** What is done with the tables of a file while it is open. */
  @FunctionalInterface
  interface Reading {
    /** Reads at most one of them. */
    void accept(List<Table> tables) throws IOException;
  }

  /** Returns the sheet's name; empty for CSV. */
  String name();

  /** Tells whether a workbook hides this sheet. */
  boolean isHidden();

  /** Returns the rows that may be the header. Those of a CSV file come once for each separator. */
  List<Line> top() throws IOException;

  /** Hands over the rows below one of {@link #top()}, split in the same way. */
  void readBelow(Line header, Consumer<Line> rows) throws IOException;

  /**
   * Opens a file as CSV or as a workbook, whichever its first bytes show it to be.
   *
   * @param separator what stands between the cells of CSV; null to try the usual marks
   */
  static void open(Source source, @Nullable Character separator, Faults faults, Reading reading)
      throws IOException {
    byte[] zip = {'P', 'K', 3, 4};
    source.open(
        faults,
        stream -> {
          PushbackInputStream bytes = new PushbackInputStream(stream, zip.length);
          byte[] first = bytes.readNBytes(zip.length);
          bytes.unread(first);
          if (!Arrays.equals(first, zip)) {
            Reader text = source.decode(bytes, faults);
            reading.accept(List.of(new CsvTable(source, text, separator, faults)));
            return;
          }
          try {
            // Maven leaves a library on the class path unless some module requires it.
            Table.class
                .getModule()
                .addReads(
                    Class.forName("org.apache.commons.compress.archivers.zip.ZipFile").getModule());
          } catch (ClassNotFoundException e) {
            throw faults.fatal(
                source.at(0),
                "this is a workbook; save it as CSV, or add org.apache.commons:commons-compress to"
                    + " the application");
          }
          Workbook.open(source, source.readAll(bytes, faults), faults, reading);
        });
  }
}
