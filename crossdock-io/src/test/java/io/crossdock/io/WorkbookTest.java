package io.crossdock.io;

import static io.crossdock.io.Fixtures.faults;
import static io.crossdock.io.Lists.LOADS;
import static io.crossdock.io.Lists.list;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Instance;
import io.crossdock.Window;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private static final String OFFICE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml";
  private static final String STYLES =
      "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0000'/>"
          + "<numFmt numFmtId='165' formatCode='0 &quot;skids&quot;'/>"
          + "<numFmt numFmtId='166' formatCode='FORMAT'/></numFmts><cellXfs><xf numFmtId='0'/>"
          + "<xf numFmtId='22'/><xf numFmtId='20'/><xf numFmtId='164'/><xf numFmtId='165'/>"
          + "<xf numFmtId='166'/></cellXfs></styleSheet>";
  private static final String HEADER = row("id", "side", "from", "to", "dest", "capacity");

  private final Lists lists = new Lists();

  /** A cell is text, XML, or a number with its style after an at sign. */
  private static String row(String... cells) {
    StringBuilder row = new StringBuilder("<row>");
    for (String cell : cells) {
      String[] number = cell.split("@");
      row.append(
          cell.startsWith("<")
              ? cell
              : number.length == 2
                  ? "<c s='" + number[1] + "'><v>" + number[0] + "</v></c>"
                  : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
    }
    return row + "</row>";
  }

  private static byte[] book(boolean from1904, String... sheets) throws IOException {
    return book("General", from1904, sheets);
  }

  /** Style 5 has the given format. A sheet's merged areas may follow its rows. */
  private static byte[] book(String format, boolean from1904, String... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      StringBuilder names = new StringBuilder();
      StringBuilder links = new StringBuilder();
      for (int k = 1; k <= sheets.length; k++) {
        names.append("<sheet name='S" + k + "' r:id='r" + k + "'/>");
        links.append("<Relationship Id='r" + k + "' Target='s" + k + ".xml'/>");
        part(
            zip,
            "xl/s" + k + ".xml",
            "<worksheet><sheetData>" + sheets[k - 1] + "</sheetData></worksheet>");
      }
      part(
          zip,
          "[Content_Types].xml",
          "<Types><Override PartName='/xl/styles.xml' ContentType='"
              + OFFICE
              + ".styles+xml'/></Types>");
      part(zip, "xl/styles.xml", STYLES.replace("FORMAT", format));
      part(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
      part(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
              + ("<workbookPr date1904='"
                  + from1904
                  + "'/><sheets>"
                  + names
                  + "</sheets></workbook>"));
    }
    return bytes.toByteArray();
  }

  private static void part(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(xml.getBytes(UTF_8));
  }

  private static InputStream in(byte[] book) {
    return new ByteArrayInputStream(book);
  }

  @ParameterizedTest
  @CsvSource({"false, 46098.25", "true, 44636.25"})
  void cellsAreReadAsTheSheetShowsThem(boolean from1904, String serial) throws IOException {
    byte[] book =
        book(
            from1904,
            row("truck", "dest", "pallets")
                + row("7@0", "42@3", "<c><f>3*11</f><v>32.99999999999999999</v></c>"),
            row("Tuesday")
                + HEADER
                + row("7@0", "in", serial + "@1", "0.3125@2")
                + row("O1", "out", "0.29166666666666669@2", "08:30", "0042", "33@4"));

    Instance day = lists.reader.read(in(book), in(book));

    assertThat(day.inbound().get(0).wish()).isEqualTo(new Window(0, 3));
    assertThat(day.inbound().get(0).load()).containsEntry("0042", 33);
    assertThat(day.outbound().get(0).wish()).isEqualTo(new Window(2, 5));
    assertThat(day.outbound().get(0).capacity()).isEqualTo(33);
    assertThat(lists.warnings).isEmpty();
  }

  @Test
  void aMappingChoosesAmongSheets() throws IOException {
    byte[] book =
        book(
            false,
            HEADER + row("I1", "in", "6:00", "7:30"),
            HEADER + row("O1", "out", "7:00", "8:30", "Lyon", "33@0"));

    assertThat(faults(() -> lists.reader.read(in(book), list(LOADS))))
        .singleElement()
        .asString()
        .contains("sheets \"S1\", \"S2\" are ambiguous");
    lists.mapped("{'inbound': {'sheet': 's1'}, 'outbound': {'sheet': 'S2'}}");
    assertThat(lists.reader.read(in(book), list(LOADS)))
        .isEqualTo(new Lists().read(Lists.TRUCKS, LOADS));
    lists.mapped("{'trucks': {'sheet': 'Dock'}}");
    assertThat(faults(() -> lists.reader.read(in(book), list(LOADS))).toString())
        .contains("no sheet \"Dock\"");
  }

  @Test
  void aHiddenRowIsReadWithAWarning() throws IOException {
    String hidden = row("I1", "in", "6:00", "7:30").replace("<row>", "<row r='9' hidden='1'>");

    assertThat(lists.reader.read(in(book(false, HEADER + hidden)), list(LOADS)).inbound())
        .hasSize(1);
    assertThat(lists.said())
        .contains("truck list sheet S1 line 9: read 1 row that the sheet hides");
  }

  @ParameterizedTest
  @CsvSource({"<c t='e'><v>#REF!</v></c>", "<c><f>A1</f></c>"})
  void aCellWithNoValueIsAFault(String cell) throws IOException {
    byte[] book = book(false, HEADER + row(cell, "in", "6:00", "7:30"));

    assertThat(faults(() -> lists.reader.read(in(book), list(LOADS))).get(0))
        .contains("sheet S1 line 2", "a spreadsheet's error");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "T"-00                 | 1234@5 | T-1234
          000\\ 00               | 1234@5 | 012 34
          [Blue]"No. "General    | 7@5    | No. 7
          "shed "#;"x"           | 7@5    | shed 7
          #,##0.00               | 1234@5 | 1234
          [>9]"big"0;0           | 7@5    | 7
          "T-"@                  | <c s='5' t='str'><v>a</v></c> | T-a
          General | <c t='inlineStr'><is><r><t>A</t></r><r><t>_x005F_x0031_</t></r><rPh><t>x</t></rPh></is></c> | A_x0031_
          """)
  void aNameIsWhatItsFormatShows(String format, String cell, String id) throws IOException {
    byte[] book = book(format, false, HEADER + row(cell, "in", "6:00", "7:30"));

    assertThat(lists.reader.readBookings(in(book)).inbound().get(0).id()).isEqualTo(id);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0 "min"   | 90@5                              | 3
          [h]:mm    | 1.0625@5                          | 51
          h:mm      | <c s='5' t='d'><v>PT1H30M</v></c> | 3
          """)
  void aLengthHasTheUnitThatItShows(String format, String cell, int periods) throws IOException {
    byte[] book =
        book(
            format,
            false,
            row("id", "side", "slot", "min_stay") + row("I1", "in", "6:00-7:00", cell));

    assertThat(lists.reader.readBookings(in(book)).inbound().get(0).minStay()).isEqualTo(periods);
  }

  @Test
  void aDateThatTheFormatHidesStillCounts() throws IOException {
    byte[] book =
        book(
            false,
            HEADER + row("I1", "in", "46098.25@2", "7:00") + row("I2", "in", "46099.25@2", "7:00"));

    assertThat(lists.reader.readBookings(in(book)).inbound()).hasSize(1);
  }

  private static String merged(String... areas) {
    return "<mergeCell ref='" + String.join("'/><mergeCell ref='", areas) + "'/>";
  }

  @Test
  void aMergedCountIsCountedOnceAndWhatAMergeCoversIsNotRead() throws IOException {
    String rows =
        row("Loads", "", "", "")
            + row("truck", "dest", "pallets", "sku")
            + row("I1", "Lyon", "20@0", "a")
            + row("stale", "", "", "b")
            + row("", "", "", "")
            + row("", "Nice", "13@0", "c");

    Instance day =
        lists.reader.read(
            list(Lists.TRUCKS), in(book(false, rows + merged("A1:D1", "A3:A6", "B3:B5", "C3:C5"))));

    assertThat(day.inbound().get(0).load()).isEqualTo(Map.of("Lyon", 20, "Nice", 13));
    byte[] shared = book(false, rows + merged("A3:A6", "B3:B5", "C3:C6"));
    assertThat(faults(() -> lists.reader.read(list(Lists.TRUCKS), in(shared))))
        .singleElement()
        .asString()
        .contains("line 6: pallets is shared with the row above");
  }

  @Test
  void aFormulaMattersOnlyWhereItIsRead() throws IOException {
    String head = row("id", "side", "slot", "latest", "remark");
    String empty = "<c t='str'><f>A1</f><v></v></c>";
    byte[] book = book(false, head + row("I1", "in", "6:00-7:00", empty, "<c><f>A1</f></c>"));

    assertThat(lists.reader.readBookings(in(book)).inbound().get(0).allowed()).isEmpty();
  }

  @Test
  void aStoredNumberIsInNoListsStyle() throws IOException {
    lists.mapped("{'loads': {'decimalMark': ',', 'columns': {'pallets': {'round': 'row'}}}}");
    byte[] book = book(false, row("truck", "dest", "pallets") + row("I1", "Lyon", "1.125@0"));

    assertThat(lists.reader.read(list(Lists.TRUCKS), in(book)).inbound().get(0).pallets())
        .isEqualTo(2);
  }

  @Test
  void theLimitsHoldUnpacked() throws IOException {
    refused(book(false, " ".repeat(FileLimits.MAX_INSTANCE_BYTES)), "unpacked size is over");
    refused(book(false, HEADER + row("x".repeat(50_001))), "50000 characters");
    refused(book(false, HEADER + row("<c r='XFD2'><v>1</v></c>")), "2000 cells");
  }

  @Test
  void aDamagedFileIsRefused() throws IOException {
    byte[] whole = book(false, HEADER);

    refused(Arrays.copyOf(whole, whole.length / 2), "cannot be read");
    refused(book(false, HEADER + "<row><c>"), "cannot be read");
    refused(book(false, HEADER + row("&undeclared;")), "cannot be read");
    refused(book(false, HEADER + row("<c t='s'><v>7</v></c>")), "cannot be read");
  }

  private void refused(byte[] book, String fault) {
    assertThat(faults(() -> lists.reader.read(in(book), list(LOADS))))
        .singleElement()
        .asString()
        .contains(fault);
  }
}
