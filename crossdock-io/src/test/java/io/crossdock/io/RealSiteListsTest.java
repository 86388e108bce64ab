package io.crossdock.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Plan;
import io.crossdock.Shipment;
import io.crossdock.Truck;
import io.crossdock.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists and tables with the fields of format 2. */
class RealSiteListsTest {
  private static final String CLOCK = "'start': '2026-03-17T06:00', 'periods': 16";
  private static final String COUNTED = CLOCK + ", 'doors': {'inbound': 1, 'outbound': 1}";
  private static final String NAMED =
      CLOCK + ", 'doors': [{'id': 'D1', 'features': ['cold', 'lift']}, {'id': 'D/2'}]";
  private static final String HEAD = "id,side,from,to,dest,capacity";

  private final List<Warning> warnings = new ArrayList<>();

  private static String json(String fields) {
    return "{" + fields.replace('\'', '"') + "}";
  }

  private static Instance site(String fields) {
    return InstanceJson.parse(json(fields + ", 'inbound': [], 'outbound': []"));
  }

  private Instance read(String site, String mapping, String trucks, String loads)
      throws IOException {
    return InstanceCsv.forSite(site(site))
        .withMapping(ListMapping.parse(json(mapping)))
        .withWarnings(warnings::add)
        .read(Lists.list(trucks), Lists.list(loads));
  }

  @Test
  void listsSayAllThatJsonDoes() throws IOException {
    Instance day =
        read(
            NAMED,
            "",
            "id,side,from,to,destinations,capacity,max_stay,stay_cost,skip_cost,needs,doors,follows"
                + " / I1,in,6:00,7:30,,,2 h,1.5,,cold; lift,D1|D/2,"
                + " / O1,out,7:30,8:30,\"Lyon; Paris, TX\",33,,,,,,I1"
                + " / O2,out,9:00,10:00,Lyon,33,,,40,,D/2,",
            "truck,shipment,destination,pallets,due,outbound_truck"
                + " / I1,S1,Lyon,12,09:00,O1 / I1,,\"Paris, TX\",5,, / I1,S1,Lyon,8,09:00,O1"
                + " / I1,,Lyon,2,2026-03-17, / stock,S0,Lyon,3,, / Stock,,Lyon,4,,");

    assertThat(day)
        .isEqualTo(
            InstanceJson.parse(
                json(
                    NAMED
                        + """
                        , 'initialStock': {'Lyon': 4},
                        'stock': [{'id': 'S0', 'destination': 'Lyon', 'pallets': 3}],
                        'inbound': [{'id': 'I1', 'wish': [0, 3], 'maxStay': 4, 'stayCost': 1.5,
                          'needs': ['cold', 'lift'], 'doors': ['D1', 'D/2'], 'load': {'Paris, TX': 5},
                          'shipments': [
                            {'id': 'S1', 'destination': 'Lyon', 'pallets': 20, 'due': 6, 'truck': 'O1'},
                            {'id': 'I1/Lyon/2026-03-17', 'destination': 'Lyon', 'pallets': 2, 'due': 36}]}],
                        'outbound': [
                          {'id': 'O1', 'wish': [3, 5], 'destinations': ['Lyon', 'Paris, TX'],
                           'capacity': 33, 'follows': 'I1'},
                          {'id': 'O2', 'wish': [6, 8], 'destination': 'Lyon', 'capacity': 33,
                           'skipCost': 40, 'doors': ['D/2']}]
                        """)));
    assertThat(warnings).isEmpty();
  }

  @Test
  void anExportsOwnHeadingsChangeNoDayOfFormat1() throws IOException {
    String trucks =
        HEAD
            + ",Cut-off,Door,needs / I1,in,6:00,7:30,,,,D1,cold / O1,out,7:00,8:30,Lyon,33,8:30,TBD";
    String loads = "truck,Shipment,destination,pallets / I1,A7,Lyon,33";

    assertThat(read(COUNTED, "", trucks, loads))
        .isEqualTo(read(COUNTED, "", Lists.TRUCKS, Lists.LOADS));
    assertThat(warnings.toString())
        .contains("\"Cut-off\", \"Door\"", "only counted", "\"Shipment\"");

    Instance day = read(NAMED, "", trucks, loads);
    assertThat(day.shipment("A7").orElseThrow().due()).hasValue(5);
    assertThat(day.trucks()).extracting(Truck::doors).containsExactly(List.of("D1"), List.of());
    assertThat(warnings.toString()).contains("\"TBD\"");
  }

  @Test
  void freightIsDueAtItsOwnTimeOrItsTrucksCutOffOrTheLastOne() throws IOException {
    Instance day =
        read(
            COUNTED,
            "'trucks': {'columns': {'due': 'Cut-off'}}",
            HEAD
                + ",Cut-off / I1,in,6:00,7:30 / O1,out,7:00,8:30,Lyon,33,11:00"
                + " / O2,out,7:00,8:30,Lyon,33,9:00 / O3,out,7:00,8:30,Nice,33,9:00"
                + " / O4,out,9:00,10:00,Nice,33,",
            "truck,dest,pallets,due,outbound truck / I1,Lyon,1,7:00,O2 / I1,Lyon,2,,O2"
                + " / I1,Lyon,3,, / I1,Nice,4,,");

    assertThat(day.inbound().get(0).shipments())
        .extracting(shipment -> shipment.due().orElse(-1))
        .containsExactly(2, 6, 10);
    assertThat(day.inbound().get(0).load()).containsOnlyKeys("Nice");
  }

  @ParameterizedTest
  @CsvSource({
    "Lyon/Nice, Nice, 2, several stops",
    "Lyon + Metz + Nice, Nice, 3, several stops",
    "Lyon/Nice, Lyon/Nice, 1, ''",
    "Lyon/Est, Nice, 1, as one place"
  })
  void theFreightShowsWhetherADestinationIsATour(String cell, String second, int stops, String said)
      throws IOException {
    Instance day =
        read(
            COUNTED,
            "",
            Lists.TRUCKS.replace("Lyon", cell),
            Lists.LOADS + " / I1," + second + ",2");

    assertThat(day.outbound().get(0).destinations()).hasSize(stops);
    assertThat(warnings).hasSize(said.isEmpty() ? 0 : 1).asString().contains(said);
  }

  @Test
  void aVehicleListedTwiceIsLinkedOnlyWhenTold() throws IOException {
    String trucks = HEAD + ",follows / T,in,6:00,7:30 / T,out,7:30,8:30,Lyon,33,";
    String loads = "truck,dest,pallets,outbound_truck / T,Lyon,33,T";

    Instance day = read(NAMED, "'sameVehicle': true", trucks, loads);

    assertThat(day.outbound().get(0).follows()).hasValue("T");
    assertThat(day.inbound().get(0).shipments().get(0).truck()).hasValue("T-out");
    assertThat(read(NAMED, "", trucks + "T", loads)).isEqualTo(day);
    assertThatThrownBy(() -> read(NAMED, "", trucks, loads)).hasMessageContaining("sameVehicle");
  }

  @Test
  void whatIsTiedToACancelledTruckIsFreedWithAWarning() throws IOException {
    Instance day =
        read(
            NAMED,
            "",
            HEAD
                + ",follows,status / I1,in,6:00,7:30 / I2,in,6:00,7:30,,,,cancelled"
                + " / O1,out,7:30,8:30,Lyon,33,I2 / O2,out,7:30,8:30,Lyon,33,,cancelled",
            "truck,shipment,dest,pallets,outbound_truck / I1,S,Lyon,33,O2");

    assertThat(day.outbound().get(0).follows()).isEmpty();
    assertThat(day.shipment("S").flatMap(Shipment::truck)).isEmpty();
    assertThat(warnings.toString()).contains("vehicles of their own: O1", "any truck");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          doors    | D9  | I1,S,Lyon,1,                  | line 2: truck I1: doors is "D9"
          max_stay | 180 | I1,S,Lyon,1,                  | has no unit
          doors    | D1  | I1,S,Lyon,1,O9                | load list line 2: truck I1: shipment S
          doors    | D1  | I1,S,Lyon,1, / I1,S,Nice,1,   | line 2 has it with another destination
          """)
  void refusesWithTheLine(String column, String cell, String loads, String fault) {
    String trucks = HEAD + "," + column + " / I1,in,6:00,7:30,,," + cell;

    assertThatThrownBy(
            () -> read(NAMED, "", trucks, "truck,shipment,dest,pallets,outbound_truck / " + loads))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(fault);
  }

  @Test
  void theSitesLongestStayHoldsForTrucksThatStateNone() throws IOException {
    String trucks =
        "id,side,from,to,min_stay,max_stay / I1,in,6:00,7:30 / I2,in,6:00,7:30,,1 h"
            + " / I3,in,6:00,7:30,4 h";

    Instance day = read(COUNTED + ", 'maxStay': '3 h'", "", trucks, Lists.LOADS);

    assertThat(day.trucks())
        .extracting(truck -> truck.maxStay().orElse(0))
        .containsExactly(6, 2, 8);
    assertThat(InstanceJson.parse(InstanceJson.toJson(day))).isEqualTo(day);
    assertThatThrownBy(() -> day.toBuilder().maxStay(0).build())
        .hasMessageContaining("maxStay is 0");
  }

  @Test
  void aSitesSettingsMayReferToTheDoorsOfAList(@TempDir Path folder) throws IOException {
    String settings = CLOCK + ", 'areaCapacity': {'N': 30}, 'weights': {'travel': 0.1}";
    Path site = Files.writeString(folder.resolve("site.json"), json(settings));
    Path doors =
        Files.writeString(
            folder.resolve("doors.csv"),
            """
            Door;Side;Features;Closed;Closed from;Closed to;Pallet limit;Area;X;Y
            012;IB;cold, lift;07:00-08:00, 12:00-12:30;;;200;N;0;2,5
            31;;;;09:00;10:00;;;-4;30
            """);

    Instance read = DoorCsv.reader().withWarnings(warnings::add).readSite(site, null, doors);

    assertThat(DoorCsv.reader().read(read, doors)).isEqualTo(read);
    assertThat(read)
        .isEqualTo(
            site(
                settings
                    + """
                    , 'doors': [{'id': '012', 'serves': 'inbound', 'features': ['cold', 'lift'],
                      'closed': [[2, 4], [12, 13]], 'palletLimit': 200, 'area': 'N', 'at': [0, 2.5]},
                      {'id': '31', 'closed': [[6, 8]], 'at': [-4, 30]}]
                    """));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,x,y / A,1,              | line 2: door A: y is empty
          id,serves / A,sideways     | write inbound, outbound or both
          id,closed / A,yes          | is no range of two times
          id,area / A,N / A,S        | door A: id is a duplicate
          id,area                    | there are no doors
          id,pallet_limit / Total,0  | there are no doors
          Tor,Halle / A,N            | {"doors": {"columns": {"id": "Tor"}
          """)
  void refusesABadDoorList(String rows, String fault) {
    assertThatThrownBy(() -> DoorCsv.reader().read(site(COUNTED), Lists.list(rows)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(fault);
  }

  @Test
  void tablesShowDoorNamesSkippedTrucksAndRoutes() throws IOException {
    Instance day =
        read(
            NAMED + ", 'weights': {'shortLoad': 1}",
            "",
            "id,side,from,to,destinations,capacity,skip_cost / I1,in,6:00,7:00"
                + " / O1,out,6:00,7:00,Lyon;Nice,9 / O2,out,6:00,7:00,Lyon,9,1",
            "truck,shipment,dest,pallets,due / I1,=S,Lyon,7,6:30 / stock,,Metz,2,");
    Plan plan =
        PlanJson.parse(
                json(
                    """
                    'trucks': [{'id': 'I1', 'slot': [0, 2], 'door': 'D1'},
                               {'id': 'O1', 'slot': [0, 2], 'door': 'D/2'}], 'skipped': ['O2'],
                    'moves': [{'period': 1, 'from': 'I1', 'to': 'O1', 'destination': 'Lyon', 'pallets': 7}],
                    'routes': [{'shipment': '=S', 'destination': 'Lyon', 'pallets': 7, 'from': 'I1',
                                'unloaded': 1, 'to': 'O1', 'loaded': 1},
                               {'destination': 'Metz', 'pallets': 2}]
                    """))
            .toPlan(day);

    assertThat(PlanCsv.toCsv(plan, PlanCsv.Table.DOORS).lines().skip(2))
        .containsExactly(
            "D/2,O1,outbound,Lyon / Nice,2026-03-17 06:00,2026-03-17 07:00,0,2,0,0,7,2,planned",
            ",O2,outbound,Lyon,,,,,,,0,,skipped");
    assertThat(PlanCsv.toCsv(plan, PlanCsv.Table.MOVES)).contains("direct,I1,D1,O1,D/2,Lyon,7");
    assertThat(PlanCsv.toCsv(plan, PlanCsv.Table.ROUTES).lines().skip(1))
        .containsExactlyInAnyOrder(
            "'=S,Lyon,7,direct,I1,D1,2026-03-17 06:30,1,O1,D/2,2026-03-17 06:30,1,2026-03-17 06:30,1,1",
            ",Metz,2,left_behind,,,,,,,,,,,0");
  }
}
