package io.crossdock.io.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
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
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A CSV file. One parser splits its header and its rows, so that their cells line up. */
final class CsvTable implements Table {
  private static final List<Character> USUAL_SEPARATORS = List.of(',', ';', '\t', '|');
  private static final Pattern LINE = Pattern.compile("([^\r\n]*)(?:\r\n|\r|\n|\\z)");

  private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

  /** What many portals send as an .xls file. */
  private static final Pattern WEB_PAGE =
      Pattern.compile(
          "(?i)\\s*(<(!doctype|!--|\\?xml|(html|head|meta|style|body|div|table)\\b)|mime-version:)");

  private final Source source;
  private final BufferedReader text;
  private final List<Character> separators;
  private final Faults faults;

  CsvTable(Source source, Reader text, @Nullable Character separator, Faults faults) {
    separators = separator == null ? USUAL_SEPARATORS : List.of(separator);
    this.source = source;
    this.text = new BufferedReader(text);
    this.faults = faults;
  }

  @Override
  public String name() {
    return "";
  }

  @Override
  public boolean isHidden() {
    return false;
  }

  /** Each line is parsed afresh, since a title above the header need not be CSV at all. */
  @Override
  public List<Line> top() throws IOException {
    String head = peek();
    if (WEB_PAGE.matcher(head).lookingAt()) {
      throw faults.fatal(
          source.at(0),
          "this is a web page or XML, whatever its name says; open it in a spreadsheet, and save it"
              + " as .xlsx or CSV");
    }
    List<MatchResult> lines = LINE.matcher(head).results().toList();
    List<Line> top = new ArrayList<>();
    for (char separator : separators) {
      int tried = 0;
      for (int k = 0; k < lines.size() && tried < HEADER_WITHIN_ROWS; k++) {
        if (!lines.get(k).group(1).isBlank()) {
          tried++;
          long number = k + 1L;
          firstRecord(head.substring(lines.get(k).start()), separator)
              .ifPresent(row -> top.add(line(number, row, separator)));
        }
      }
    }
    return top;
  }

  private String peek() throws IOException {
    char[] head = new char[FileLimits.MAX_TEXT_LENGTH];
    text.mark(head.length + 1);
    int length = 0;
    for (int count = 0; count >= 0 && length < head.length; length += Math.max(0, count)) {
      count = text.read(head, length, head.length - length);
    }
    text.reset();
    return new String(head, 0, length);
  }

  private static Optional<CsvRecord> firstRecord(String text, char separator) {
    try {
      return records(new StringReader(text), separator).stream().findFirst();
    } catch (CsvParseException notWithThisSeparator) {
      return Optional.empty();
    }
  }

  private Line line(long number, CsvRecord row, char separator) {
    List<String> cells = row.getFields().stream().map(CsvTable::unwrapped).toList();
    return new Line(source.at(number), cells, separator, false, Map.of(), Set.of());
  }

  /** Exports write ="0042" so that a spreadsheet keeps the zeros, and it shows 0042. */
  private static String unwrapped(String cell) {
    Matcher m = cell.contains("=\"") ? TEXT_FORMULA.matcher(cell.strip()) : null;
    return m != null && m.matches() ? m.group(1) : cell;
  }

  private static CsvReader<CsvRecord> records(Reader text, char separator) {
    CsvRecordHandler handler =
        CsvRecordHandler.builder()
            .maxFields(MAX_COLUMNS)
            .maxFieldSize(FileLimits.MAX_TEXT_LENGTH)
            .maxRecordSize(FileLimits.MAX_TEXT_LENGTH)
            .build();
    return CsvReader.builder()
        .fieldSeparator(separator)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .skipEmptyLines(false) // They count towards the line of a row that cannot be read.
        .allowUnclosedQuote(false)
        .trimWhitespacesAroundQuotes(true)
        .maxBufferSize(4 * FileLimits.MAX_TEXT_LENGTH)
        .build(handler, text);
  }

  @Override
  public void readBelow(Line header, Consumer<Line> rows) throws IOException {
    long above = header.place().line() - 1;
    for (long k = 0; k < above; k++) {
      text.readLine();
    }
    long next = header.place().line();
    try {
      for (CsvRecord record : records(text, header.separator())) {
        long number = above + record.getStartingLineNumber();
        next = number + 1 + record.getFields().stream().mapToLong(CsvTable::lineBreaks).sum();
        if (number > header.place().line()) {
          rows.accept(line(number, record, header.separator()));
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InvalidInputException refusal) {
        throw refusal;
      }
      if (e.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      throw faults.fatal(source.at(next), explain(e));
    }
  }

  private static long lineBreaks(String cell) {
    return cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0 ? 0 : (cell + ".").lines().count() - 1;
  }

  private static String explain(CsvParseException e) {
    if (e.getCause() != null && String.valueOf(e.getCause().getMessage()).startsWith("Unclosed")) {
      return "a quote opened here is not closed, and takes in the rest; close or remove it";
    }
    return "the row that starts here has a stray quote, or is over the limit of "
        + FileLimits.MAX_TEXT_LENGTH
        + " characters or "
        + MAX_COLUMNS
        + " cells; close each quote, and double any quote inside a quoted cell";
  }
}
