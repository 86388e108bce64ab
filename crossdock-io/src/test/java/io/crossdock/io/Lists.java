package io.crossdock.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.SiteClock;
import io.crossdock.Truck;
import io.crossdock.Warning;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/** Reads lists written on one line, with a slash between rows, and keeps their warnings. */
final class Lists {
  static final String TRUCKS =
      "id,side,from,to,dest,capacity / I1,in,6:00,7:30 / O1,out,7:00,8:30,Lyon,33";
  static final String LOADS = "truck,destination,pallets / I1,Lyon,33";

  final List<Warning> warnings = new ArrayList<>();
  final Instance site;
  InstanceCsv reader;

  Lists() {
    this("2026-03-17T06:00", 16);
  }

  Lists(String start, int periods) {
    SiteClock clock =
        SiteClock.of(
            LocalDateTime.parse(start).atZone(ZoneId.of("Europe/Paris")), Duration.ofMinutes(30));
    site =
        Instance.builder()
            .periods(periods)
            .clock(clock)
            .doors(DoorPool.INBOUND, 1)
            .doors(DoorPool.OUTBOUND, 1)
            .build();
    reader = InstanceCsv.forSite(site).withWarnings(warnings::add);
  }

  /** Takes JSON with single quotes. */
  Lists mapped(String mapping) {
    reader = reader.withMapping(ListMapping.parse(mapping.replace('\'', '"')));
    return this;
  }

  static InputStream list(String rows) {
    return new ByteArrayInputStream(rows.replace(" / ", "\n").getBytes(UTF_8));
  }

  Instance read(String trucks, String loads) throws IOException {
    return reader.read(list(trucks), list(loads));
  }

  List<String> ids(String trucks, String loads) throws IOException {
    return read(trucks, loads).trucks().stream().map(Truck::id).toList();
  }

  String said() {
    return warnings.toString();
  }
}
