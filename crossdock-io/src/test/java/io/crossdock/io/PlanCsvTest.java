package io.crossdock.io;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.io.PlanCsv.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCsvTest {
  @Test
  void doors() {
    assertThat(PlanCsv.toCsv(Fixtures.plan(), Table.DOORS).lines())
        .containsExactly(
            "door,truck,direction,destination,arrival,departure,arrival_period,departure_period,"
                + "early_periods,late_periods,pallets",
            "IN-1,I1,inbound,,2026-03-04 06:00,2026-03-04 09:00,0,3,0,1,33",
            "OUT-1,O1,outbound,Lyon,2026-03-04 07:00,2026-03-04 08:00,1,2,0,0,20",
            "FLEX-1,O2,outbound,Nîmes,2026-03-04 10:00,2026-03-04 11:00,4,5,1,0,15");
  }

  @Test
  void moves(@TempDir Path folder) throws IOException {
    PlanCsv.write(Fixtures.plan(), Table.MOVES, folder.resolve("moves.csv"));

    assertThat(Files.readString(folder.resolve("moves.csv")))
        .isEqualTo(
            "\uFEFFperiod,time,kind,from,from_door,to,to_door,destination,pallets\r\n"
                + "1,2026-03-04 07:00,direct,I1,IN-1,O1,OUT-1,Lyon,20\r\n"
                + "2,2026-03-04 08:00,to_storage,I1,IN-1,,,Nîmes,13\r\n"
                + "4,2026-03-04 10:00,from_storage,,,O2,FLEX-1,Nîmes,15\r\n");
  }

  @Test
  void workloadTellsTheRepeatedHourApart() {
    Instance night =
        InstanceJson.parse(
            InstanceJson.toJson(Fixtures.day())
                .replace("2026-03-04T06:00:00+01:00", "2026-10-25T01:00"));
    Plan plan = Plan.builder(night, Fixtures.plan().schedule()).build();

    assertThat(PlanCsv.toCsv(plan, Table.WORKLOAD).lines().limit(4))
        .containsExactly(
            "period,time,direct,to_storage,from_storage,total,stock",
            "0,2026-10-25 01:00,0,0,0,0,4",
            "1,2026-10-25 02:00+02:00,20,0,0,20,4",
            "2,2026-10-25 02:00+01:00,0,13,0,13,17");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "=1+1|'=1+1",
        "+33|'+33",
        "-2|'-2",
        "@SUM(A1)|'@SUM(A1)",
        "` =1`|' =1",
        "＝1|'＝1",
        "a;=1|a;'=1",
        "Aix-en-Provence, Sud|Aix-en-Provence, Sud"
      })
  void aNameIsNeverAFormula(String name, String cell) {
    Instance day = InstanceJson.parse(Fixtures.DAY.replace("Lyon", name).replace("O1", name));
    Plan plan = PlanJson.parse(Fixtures.PLAN.replace("Lyon", name).replace("O1", name)).toPlan(day);

    for (Table table : new Table[] {Table.DOORS, Table.MOVES}) {
      assertThat(
              CsvReader.builder().ofCsvRecord(PlanCsv.toCsv(plan, table)).stream()
                  .flatMap(row -> row.getFields().stream())
                  .filter(cell::equals))
          .hasSize(2);
    }
  }
}
