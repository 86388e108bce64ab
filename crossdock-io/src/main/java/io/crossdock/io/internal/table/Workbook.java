package io.crossdock.io.internal.table;

import io.crossdock.InvalidInputException;
import io.crossdock.io.FileLimits;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An .xlsx file. It is held packed, and its sheets are streamed. */
final class Workbook {
  private static final int MAX_SHEETS = 200;

  /** A call into the library, which fails in many ways on a damaged file. */
  private interface Step<T> {
    T run() throws IOException;
  }

  private final Source source;
  private final Faults faults;
  private boolean hasStyles;

  private Workbook(Source source, Faults faults) {
    this.source = source;
    this.faults = faults;
  }

  static void open(Source source, byte[] packed, Faults faults, Table.Reading reading)
      throws IOException {
    Workbook file = new Workbook(source, faults);
    try (ReadableWorkbook book = file.guarded(() -> file.unpack(packed))) {
      List<Sheet> sheets = book.getSheets().toList();
      if (sheets.isEmpty() || sheets.size() > MAX_SHEETS) {
        throw faults.fatal(
            source.at(0),
            "the workbook has " + sheets.size() + " sheets; give one with 1 to " + MAX_SHEETS);
      }
      SheetCells cells = new SheetCells(book.isDate1904());
      reading.accept(sheets.stream().<Table>map(sheet -> file.new Page(sheet, cells)).toList());
    }
  }

  /** The sizes that an archive states can be false, so each part is unpacked once to count it. */
  private ReadableWorkbook unpack(byte[] packed) throws IOException {
    byte[] buffer = new byte[8192];
    long size = 0;
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(packed)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        hasStyles |= entry.getName().toLowerCase(Locale.ROOT).endsWith("/styles.xml");
        try (InputStream part = zip.getInputStream(entry)) {
          for (int count = 0; count >= 0; count = part.read(buffer)) {
            size += count;
            checkUnpacked(size);
          }
        }
      }
    }
    return new ReadableWorkbook(
        new ByteArrayInputStream(packed), new ReadingOptions(hasStyles, true));
  }

  private void checkUnpacked(long size) {
    if (size > FileLimits.MAX_INSTANCE_BYTES) {
      throw faults.fatal(
          source.at(0),
          "the workbook's unpacked size is over the limit of "
              + (FileLimits.MAX_INSTANCE_BYTES >> 20)
              + " MiB; remove the sheets that are not needed, or save the list as CSV");
    }
    source.checkSize(size, faults);
  }

  private <T> T guarded(Step<T> step) {
    try {
      return step.run();
    } catch (InvalidInputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      InvalidInputException refusal =
          faults.fatal(
              source.at(0),
              "this is an archive or a workbook that cannot be read; save it again as .xlsx or CSV");
      refusal.addSuppressed(e);
      throw refusal;
    }
  }

  private final class Page implements Table {
    private final Sheet sheet;
    private final SheetCells cells;

    Page(Sheet sheet, SheetCells cells) {
      this.sheet = sheet;
      this.cells = cells;
    }

    @Override
    public String name() {
      return String.valueOf(sheet.getName());
    }

    @Override
    public boolean isHidden() {
      return sheet.getVisibility() != SheetVisibility.VISIBLE;
    }

    @Override
    public List<Line> top() {
      List<Line> top = new ArrayList<>();
      readWhile(line -> top.add(line) && top.size() < HEADER_WITHIN_ROWS);
      return top;
    }

    @Override
    public void readBelow(Line header, Consumer<Line> rows) {
      readWhile(
          line -> {
            if (line.place().line() > header.place().line()) {
              rows.accept(line);
            }
            return true;
          });
    }

    private void readWhile(Predicate<Line> goesOn) {
      try (Stream<Row> stream = guarded(sheet::openStream)) {
        Iterator<Row> rows = stream.iterator();
        long number = 0;
        while (guarded(rows::hasNext)) {
          Row row = rows.next();
          // A row need not state its number.
          number = Math.max(number + 1, row.getRowNum());
          Line line = line(row, new Place(source.at(0).file() + " sheet " + name(), number));
          if (!line.cells().isEmpty() && !goesOn.test(line)) {
            return;
          }
        }
      }
    }

    private Line line(Row row, Place place) {
      List<String> texts = new ArrayList<>();
      long length = 0;
      for (Cell cell : row) {
        String text = cell == null ? "" : cells.text(cell);
        if (!text.isEmpty()) {
          length += text.length();
          if (cell.getColumnIndex() >= MAX_COLUMNS || length > FileLimits.MAX_TEXT_LENGTH) {
            throw faults.fatal(
                place,
                "the row is over the limit of "
                    + FileLimits.MAX_TEXT_LENGTH
                    + " characters or "
                    + MAX_COLUMNS
                    + " cells; remove the columns that are not needed");
          }
          texts.addAll(Collections.nCopies(cell.getColumnIndex() - texts.size(), ""));
          texts.add(text);
        }
      }
      return new Line(place, texts, Line.NO_SEPARATOR, row.isHidden());
    }
  }
}
