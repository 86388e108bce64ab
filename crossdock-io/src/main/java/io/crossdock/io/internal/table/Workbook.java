package io.crossdock.io.internal.table;

import io.crossdock.InvalidInputException;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Source;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An .xlsx file: finds its sheets, and the texts and formats that they share. */
final class Workbook {
  private static final int MAX_SHEETS = 200;

  /** A step of reading, which fails in many ways on a damaged file. */
  interface Step<T> {
    T run() throws IOException;
  }

  private record Link(String id, String type, String target) {}

  private final Source source;
  private final Faults faults;

  private Workbook(Source source, Faults faults) {
    this.source = source;
    this.faults = faults;
  }

  static void open(Source source, byte[] packed, Faults faults, Table.Reading reading)
      throws IOException {
    Workbook book = new Workbook(source, faults);
    try (Archive archive = book.guarded(() -> new Archive(packed))) {
      reading.accept(book.guarded(() -> book.sheets(archive)));
    }
  }

  private List<Table> sheets(Archive archive) throws IOException {
    archive.checkSize(source, faults);
    String main = target(links(archive, ""), "officeDocument").orElse("xl/workbook.xml");
    List<Link> links = links(archive, main);
    List<Sheet.Tab> tabs = new ArrayList<>();
    boolean from1904 = false;
    boolean awaitsCalculation = false;
    try (Xml xml = archive.open(main)) {
      while (xml.next()) {
        from1904 |= xml.is("workbookPr") && xml.flag("date1904");
        awaitsCalculation |= xml.is("calcPr") && xml.flag("fullCalcOnLoad");
        if (xml.is("sheet")) {
          tabs.add(tab(xml, links));
        }
        if (tabs.size() > MAX_SHEETS) {
          throw faults.fatal(
              source.at(0),
              "the workbook is over the limit of "
                  + MAX_SHEETS
                  + " sheets; remove those that are not needed");
        }
      }
    }
    if (tabs.isEmpty()) {
      throw new NoSuchFileException("a sheet");
    }
    Optional<String> texts = shared(archive, links, "sharedStrings");
    Optional<String> styles = shared(archive, links, "styles");
    SheetCells cells =
        new SheetCells(
            texts.isEmpty() ? List.of() : texts(archive, texts.get()),
            styles.isEmpty() ? List.of() : formats(archive, styles.get()),
            from1904,
            awaitsCalculation);
    return tabs.stream().<Table>map(tab -> new Sheet(this, archive, tab, cells)).toList();
  }

  private static Sheet.Tab tab(Xml xml, List<Link> links) {
    String id = xml.attribute("id");
    String state = xml.attribute("state");
    return new Sheet.Tab(
        xml.attribute("name"),
        !state.isEmpty() && !state.equals("visible"),
        links.stream().filter(link -> link.id.equals(id)).map(Link::target).findFirst().orElse(""));
  }

  /** Returns the links of a part, or of the whole file for an empty name. */
  private static List<Link> links(Archive archive, String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String name = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    List<Link> links = new ArrayList<>();
    if (archive.has(name)) {
      try (Xml xml = archive.open(name)) {
        while (xml.next()) {
          String target = resolve(folder, xml.attribute("Target"));
          links.add(new Link(xml.attribute("Id"), xml.attribute("Type"), target));
        }
      }
    }
    return links;
  }

  private static String resolve(String folder, String target) {
    Deque<String> path = new ArrayDeque<>();
    for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
      if (step.equals("..")) {
        path.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        path.add(step);
      }
    }
    return String.join("/", path);
  }

  private static Optional<String> target(List<Link> links, String type) {
    return links.stream().filter(l -> l.type.endsWith("/" + type)).map(Link::target).findFirst();
  }

  private static Optional<String> shared(Archive archive, List<Link> links, String type) {
    return target(links, type).filter(archive::has).or(() -> archive.find(type + ".xml"));
  }

  private static List<String> texts(Archive archive, String part) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Xml xml = archive.open(part)) {
      while (xml.next()) {
        if (xml.is("si")) {
          texts.add(xml.richText());
        }
      }
    }
    return texts;
  }

  /** Returns the number format of each style, in the order by which cells refer to them. */
  private static List<CellFormat> formats(Archive archive, String part) throws IOException {
    Map<Integer, CellFormat> byId = new HashMap<>();
    List<CellFormat> formats = new ArrayList<>();
    try (Xml xml = archive.open(part)) {
      while (xml.next()) {
        String list = xml.name();
        while ((list.equals("numFmts") || list.equals("cellXfs")) && xml.nextWithin(list)) {
          if (xml.is("numFmt")) {
            byId.put(xml.number("numFmtId", 0), CellFormat.of(xml.attribute("formatCode")));
          } else if (xml.is("xf")) {
            formats.add(byId.computeIfAbsent(xml.number("numFmtId", 0), CellFormat::builtIn));
          }
        }
      }
    }
    return formats;
  }

  Source source() {
    return source;
  }

  Faults faults() {
    return faults;
  }

  <T> T guarded(Step<T> step) {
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
}
