package io.crossdock.io.internal.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import io.crossdock.InvalidInputException;
import io.crossdock.io.FileLimits;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Source;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds a list's separator and header, and then hands over its data rows one at a time. */
final class CsvFile {
  private static final char[] SEPARATORS = {',', ';', '\t', '|'};
  private static final int HEADER_WITHIN_ROWS = 50;
  private static final int MAX_COLUMNS = 2_000;

  private final Source source;
  private final List<Column> columns;
  private final Faults faults;
  private @Nullable Header header;
  private int rows;

  private CsvFile(Source source, List<Column> columns, Faults faults) {
    this.source = source;
    this.columns = columns;
    this.faults = faults;
  }

  /** Returns the header, or null after a fault that left the rows unread. */
  static @Nullable Header read(
      Source source, List<Column> columns, Faults faults, Consumer<Row> consumer)
      throws IOException {
    CsvFile file = new CsvFile(source, columns, faults);
    source.read(faults, text -> file.read(new BufferedReader(text), consumer));
    return file.header;
  }

  private void read(BufferedReader text, Consumer<Row> consumer) throws IOException {
    String head = peek(text);
    Header found = findHeader(head);
    if (found == null) {
      faults.add(source.at(0), noHeader(head));
      return;
    }
    found.check(faults);
    if (found.isComplete()) {
      for (long line = 1; line < found.place().line(); line++) {
        text.readLine();
      }
      readRows(text, found, consumer);
      header = found;
    }
  }

  private static String peek(BufferedReader text) throws IOException {
    char[] head = new char[FileLimits.MAX_TEXT_LENGTH];
    text.mark(head.length + 1);
    int length = 0;
    for (int count = 0; count >= 0 && length < head.length; length += Math.max(0, count)) {
      count = text.read(head, length, head.length - length);
    }
    text.reset();
    return new String(head, 0, length);
  }

  private String noHeader(String head) {
    if (head.isBlank()) {
      return "the file is empty; save or export it again";
    }
    return "there is no header in the first "
        + HEADER_WITHIN_ROWS
        + " rows; name the columns "
        + columns.stream().filter(Column::required).map(Column::name).toList()
        + ", separated by commas, semicolons or tabs";
  }

  /** The header is the first complete row under any separator, or else the most nearly so. */
  private @Nullable Header findHeader(String head) {
    Header best = null;
    for (char separator : SEPARATORS) {
      for (CsvRecord record : firstRecords(head, separator)) {
        Header row =
            new Header(
                columns, record.getFields(), separator, source.at(record.getStartingLineNumber()));
        if (row.isComplete()) {
          return row;
        }
        if (row.columnsFound() > (best == null ? 0 : best.columnsFound())) {
          best = row;
        }
      }
    }
    return best;
  }

  /** Returns the rows up to the first that cannot be read with this separator. */
  private static List<CsvRecord> firstRecords(String head, char separator) {
    List<CsvRecord> first = new ArrayList<>();
    try {
      records(new StringReader(head), separator, true).stream()
          .limit(HEADER_WITHIN_ROWS)
          .forEach(first::add);
      return first;
    } catch (CsvParseException e) {
      return first;
    }
  }

  private static CsvReader<CsvRecord> records(Reader text, char separator, boolean searching) {
    CsvRecordHandler handler =
        CsvRecordHandler.builder()
            .maxFields(MAX_COLUMNS)
            .maxFieldSize(FileLimits.MAX_TEXT_LENGTH)
            .maxRecordSize(FileLimits.MAX_TEXT_LENGTH)
            .build();
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(searching)
        .trimWhitespacesAroundQuotes(!searching)
        .maxBufferSize(4 * FileLimits.MAX_TEXT_LENGTH)
        .build(handler, text);
  }

  private void readRows(Reader text, Header found, Consumer<Row> consumer) throws IOException {
    long above = found.place().line() - 1;
    long next = found.place().line();
    try {
      for (CsvRecord record : records(text, found.separator(), false)) {
        long line = above + record.getStartingLineNumber();
        next = line + 1;
        Row row = new Row(found, record.getFields(), source.at(line), faults);
        if (line > found.place().line() && !row.isDecoration(columns)) {
          count(row);
          if (row.checkShape()) {
            consumer.accept(row);
          }
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InvalidInputException refusal) {
        throw refusal;
      }
      throw faults.fatal(
          source.at(next),
          "the row that starts here has a stray quote, or is over the limit of "
              + FileLimits.MAX_TEXT_LENGTH
              + " characters or "
              + MAX_COLUMNS
              + " cells; close each quote, and double any quote inside a quoted cell");
    }
  }

  private void count(Row row) {
    if (++rows > FileLimits.MAX_CSV_ROWS) {
      throw faults.fatal(
          row.place(),
          "the file is over the limit of " + FileLimits.MAX_CSV_ROWS + " rows; split the day");
    }
  }
}
