package io.crossdock.io.internal.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.crossdock.Move;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.Route;
import io.crossdock.Shipment;
import io.crossdock.SiteClock;
import io.crossdock.Truck;
import io.crossdock.Visit;
import io.crossdock.Workload;
import io.crossdock.io.PlanCsv;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a plan's tables. The columns are the same with and without a clock. */
public final class PlanTables {
  /** A spreadsheet that splits at semicolons or tabs can start a cell in the middle of a name. */
  private static final Pattern FORMULA =
      Pattern.compile("(^|[;\\t\\r\\n])(?=[\\p{Z}\\p{Cc}\\p{Cf}\"]*[-=+@－＝＋＠])");

  private final Plan plan;
  private final CsvWriter csv;

  /** Prepares to write to {@code out}, which stays open. */
  public PlanTables(Plan plan, Writer out) {
    this.plan = plan;
    csv = CsvWriter.builder().build(out);
  }

  /** Writes one table and flushes. */
  public void write(PlanCsv.Table table) throws IOException {
    try {
      switch (table) {
        case DOORS -> doors();
        case MOVES -> moves();
        case WORKLOAD -> workload();
        case ROUTES -> routes();
      }
      csv.flush();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void doors() {
    boolean format2 = !plan.instance().format2Fields().isEmpty();
    header(
        "door,truck,direction,destination,arrival,departure,arrival_period,departure_period,"
            + "early_periods,late_periods,pallets"
            + (format2 ? ",short_pallets,status" : ""));
    List<Visit> visits = new ArrayList<>(plan.visits());
    visits.sort(
        Comparator.comparing((Visit visit) -> visit.door().pool())
            .thenComparingInt(visit -> visit.door().number())
            .thenComparingInt(visit -> visit.slot().start()));
    for (Visit visit : visits) {
      Truck truck = visit.truck();
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  name(visit.doorName()),
                  name(truck.id()),
                  truck.side().label(),
                  stops(truck),
                  time(visit.slot().start()),
                  time(visit.slot().end()),
                  visit.slot().start(),
                  visit.slot().end(),
                  visit.earliness(),
                  visit.tardiness(),
                  visit.pallets()));
      if (format2) {
        cells.addAll(List.of(visit.shortBy(), "planned"));
      }
      row(cells.toArray());
    }
    for (Truck truck : plan.skipped()) {
      String side = truck.side().label();
      row("", name(truck.id()), side, stops(truck), "", "", "", "", "", "", 0, "", "skipped");
    }
  }

  private static String stops(Truck truck) {
    return truck instanceof OutboundTruck out ? name(String.join(" / ", out.destinations())) : "";
  }

  private void routes() {
    header(
        "shipment,destination,pallets,kind,from,from_door,unloaded,unloaded_period,"
            + "to,to_door,loaded,loaded_period,due,due_period,overdue_periods");
    for (Route route : plan.routes()) {
      String from = route.from().orElse(null);
      String to = route.to().orElse(null);
      OptionalInt due =
          route
              .shipment()
              .flatMap(plan.instance()::shipment)
              .map(Shipment::due)
              .orElse(OptionalInt.empty());
      row(
          name(route.shipment().orElse(null)),
          name(route.destination()),
          route.pallets(),
          kind(route),
          name(from),
          door(from),
          time(route.unloaded()),
          period(route.unloaded()),
          name(to),
          door(to),
          time(route.loaded()),
          period(route.loaded()),
          time(due),
          period(due),
          plan.overdueBy(route));
    }
  }

  private static String kind(Route route) {
    if (route.to().isEmpty()) {
      return "left_behind";
    }
    return route.from().isEmpty() ? "from_stock" : route.isDirect() ? "direct" : "stored";
  }

  private void moves() {
    header("period,time,kind,from,from_door,to,to_door,destination,pallets");
    List<Move> moves = new ArrayList<>(plan.moves());
    moves.sort(Comparator.comparingInt(Move::period));
    for (Move move : moves) {
      row(
          move.period(),
          time(move.period()),
          move.isDirect() ? "direct" : move.to() == null ? "to_storage" : "from_storage",
          name(move.from()),
          door(move.from()),
          name(move.to()),
          door(move.to()),
          name(move.destination()),
          move.pallets());
    }
  }

  private void workload() {
    header("period,time,direct,to_storage,from_storage,total,stock");
    for (Workload period : plan.workload()) {
      row(
          period.period(),
          time(period.period()),
          period.direct(),
          period.toStorage(),
          period.fromStorage(),
          period.total(),
          period.stock());
    }
  }

  private void header(String names) {
    csv.writeRecord(names.split(",", -1));
  }

  private void row(Object... cells) {
    csv.writeRecord(List.of(cells).stream().map(Object::toString).toList());
  }

  private static String name(@Nullable String text) {
    return text == null ? "" : FORMULA.matcher(text).replaceAll("$1'");
  }

  private String door(@Nullable String truck) {
    return truck == null ? "" : name(plan.visit(truck).doorName());
  }

  private static String period(OptionalInt period) {
    return period.isPresent() ? String.valueOf(period.getAsInt()) : "";
  }

  private String time(OptionalInt period) {
    return period.isPresent() ? time(period.getAsInt()) : "";
  }

  /** Spreadsheets read no offsets, so one is added only in the hour that happens twice. */
  private String time(int period) {
    SiteClock clock = plan.instance().clock().orElse(null);
    if (clock == null) {
      return "";
    }
    ZonedDateTime time = clock.timeOf(period);
    boolean twice = time.getZone().getRules().getValidOffsets(time.toLocalDateTime()).size() > 1;
    return time.toLocalDate() + " " + time.toLocalTime() + (twice ? time.getOffset() : "");
  }
}
