package io.crossdock.io;

import static io.crossdock.io.Fixtures.PLAN;
import static io.crossdock.io.Fixtures.day;
import static io.crossdock.io.Fixtures.faults;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.FirstStep;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.Plan;
import io.crossdock.Revision;
import io.crossdock.Status;
import io.crossdock.Strategy;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanJsonTest {
  @Test
  void formatOneOpens() {
    Plan plan = Fixtures.plan();

    assertThat(plan.objective()).isEqualTo(31.5);
    assertThat(plan.bound()).hasValue(5);
    assertThat(plan.elapsed()).isEqualTo(Duration.ofMillis(125));
    assertThat(plan.strategy()).contains(Strategy.H1);
    assertThat(plan.solver()).contains("HiGHS 1.12.0");
    assertThat(plan.firstStep()).contains(new FirstStep(1.5, true, List.of("I1")));
    assertThat(plan.revision()).contains(new Revision(1, List.of("O2"), 9, Status.FEASIBLE, 12));
    assertThat(plan.notes()).containsExactly("I1 left the slot of the first step.");
    assertThat(plan.moves()).contains(new Move(4, null, "O2", "Nîmes", 15));
    assertThat(PlanJson.parse(PLAN).clock()).isEqualTo(day().clock());
  }

  @Test
  void writesEverythingOnThePlan(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("plan.json");
    PlanJson.write(Fixtures.plan(), file);

    assertThat(file).usingCharset("UTF-8").hasContent(PLAN);
    assertThat(PlanJson.toJson(PlanJson.read(file).toPlan(day()))).isEqualTo(PLAN);
  }

  @Test
  void slotsAndMovesAreEnough() {
    SavedPlan saved =
        PlanJson.parse(
            """
            {"trucks": [{"id": "I1", "slot": [0, 3], "door": "IN-1"},
                        {"id": "O1", "slot": [1, 2], "door": "OUT-1"},
                        {"id": "O2", "slot": [2, 3], "door": "OUT-1"}],
             "moves": [{"period": 1, "from": "I1", "to": "O1", "destination": "Lyon", "pallets": 20},
                       {"period": 2, "from": "I1", "to": "O2", "destination": "Nîmes", "pallets": 13},
                       {"period": 2, "to": "O2", "destination": "Nîmes", "pallets": 4}]}
            """);

    assertThat(saved.objective()).isEmpty();
    assertThat(saved.bound()).isEmpty();
    assertThat(saved.toPlan(day()).objective()).isEqualTo(3 + 3 + 5);
    assertThat(saved.toPlan(day()).status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void falseClaimsComeWithTheBrokenRules() {
    SavedPlan saved =
        PlanJson.parse(
            PLAN.replace("31.5", "30")
                .replace("\"bound\": 5", "\"bound\": 40")
                .replace("FLEX-1", "FLEX-2"));

    assertThat(faults(() -> saved.toPlan(day())))
        .satisfiesExactly(
            fault -> assertThat(fault).contains("O2", "FLEX-2"),
            fault -> assertThat(fault).isEqualTo("objective is 30, but the plan costs 31.5"),
            fault -> assertThat(fault).isEqualTo("bound is 40, above the plan's cost of 31.5"));
  }

  @Test
  void namesEveryFaultOfForm() {
    String plan =
        """
        {"format": 3, "status": "GOOD",
         "trucks": [{"id": "I1", "slot": ["06:00", "07:00"], "door": 12}],
         "moves": [{"period": 1, "form": "I1", "destination": "Lyon", "pallets": 1.5}]}
        """;

    assertThat(faults(() -> PlanJson.parse(plan)))
        .satisfiesExactly(
            fault -> assertThat(fault).startsWith("line 1: format is 3, newer"),
            fault -> assertThat(fault).contains("status is \"GOOD\"", "OPTIMAL"),
            fault -> assertThat(fault).startsWith("line 2: truck I1: door is 12"),
            fault -> assertThat(fault).contains("slot", "give period numbers"),
            fault -> assertThat(fault).contains("line 3: moves[0]", "did you mean \"from\"?"),
            fault -> assertThat(fault).contains("pallets is 1.5"));
  }

  @Test
  void accentsMatchHoweverTheyAreStored() {
    String truck = Fixtures.day().inbound().get(0).id();
    String place = Fixtures.plan().moves().get(0).destination();
    UnaryOperator<String> accented =
        text ->
            text.replace('"' + truck + '"', "\"Camión\"").replace('"' + place + '"', "\"Köln\"");
    Instance day = InstanceJson.parse(accented.apply(Fixtures.DAY));
    String plan = accented.apply(Fixtures.PLAN);

    assertThat(
            PlanJson.parse(Normalizer.normalize(plan, Normalizer.Form.NFD)).toPlan(day).schedule())
        .isEqualTo(PlanJson.parse(plan).toPlan(day).schedule());
    assertThat(plan).contains("Camión", "Köln");
  }
}
