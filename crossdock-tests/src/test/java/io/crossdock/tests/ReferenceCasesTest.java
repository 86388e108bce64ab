package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crossdock.FirstStep;
import io.crossdock.Formulation;
import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Plan;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Status;
import io.crossdock.Strategy;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceCasesTest {
  static Stream<Arguments> paper() {
    return Cases.SOLVERS.stream()
        .flatMap(
            solver ->
                Cases.expected("paper").stream()
                    .map(row -> Arguments.of(solver, row[0], row[1], row[2], row[3])));
  }

  static Stream<Arguments> rules() {
    return Cases.withSolversInTurn("rules");
  }

  static Stream<Arguments> peaks() {
    return Cases.withSolversInTurn("peaks");
  }

  @ParameterizedTest
  @MethodSource
  void peaks(String solver, String name, String expected) {
    assertAnswer(
        Cases.day("peaks", name), Strategy.AUTO, Cases.unhurried(solver).build(), expected);
  }

  static Stream<Arguments> realSites() {
    return Cases.withSolversInTurn("real-small");
  }

  @ParameterizedTest
  @MethodSource
  @Tag("slow")
  void realSites(String solver, String name, String expected) {
    assertAnswer(
        Cases.day("real-small", name), Strategy.EXACT, Cases.unhurried(solver).build(), expected);
  }

  @ParameterizedTest
  @MethodSource
  @Tag("slow")
  void paper(String solver, String name, double optimum, double ip1, double ip2) {
    Instance day = Cases.day("paper", name);
    PlanOptions options = Cases.unhurried(solver).build();
    assertOptimal(Planner.plan(day, Strategy.EXACT, options), optimum);
    assertOptimal(Planner.plan(day, Strategy.AUTO, options), optimum);
    assertFirstStep(Planner.plan(day, Strategy.H1, options), ip1, optimum);
    assertFirstStep(Planner.plan(day, Strategy.H2, options), ip2, optimum);
  }

  @ParameterizedTest
  @CsvSource({"highs, paper-4d-8t-m3-9, 1.32, 18", "scip, paper-4d-8t-m2-7, 1.98, 12"})
  @Tag("slow")
  void formulationPaperGivesTheSameValues(String solver, String name, double optimum, double ip1) {
    Instance day = Cases.day("paper", name);
    PlanOptions options = Cases.unhurried(solver).formulation(Formulation.PAPER).build();
    assertOptimal(Planner.plan(day, Strategy.EXACT, options), optimum);
    assertFirstStep(Planner.plan(day, Strategy.H1, options), ip1, optimum);
    assertFirstStep(Planner.plan(day, Strategy.H2, options), 0, optimum);
  }

  @ParameterizedTest
  @MethodSource
  void rules(String solver, String name, String expected) {
    for (Strategy strategy : Strategy.values()) {
      assertAnswer(Cases.day("rules", name), strategy, Cases.unhurried(solver).build(), expected);
    }
  }

  private static void assertAnswer(
      Instance day, Strategy strategy, PlanOptions options, String expected) {
    if (expected.equals("infeasible")) {
      assertThatThrownBy(() -> Planner.plan(day, strategy, options))
          .isInstanceOf(InfeasibleException.class);
    } else if (strategy == Strategy.AUTO || strategy == Strategy.EXACT) {
      assertOptimal(Planner.plan(day, strategy, options), Double.parseDouble(expected));
    } else {
      assertHonest(Planner.plan(day, strategy, options), Double.parseDouble(expected));
    }
  }

  @Test
  void formulationPaperNamesEachRuleItLacks() {
    PlanOptions options = PlanOptions.builder().formulation(Formulation.PAPER).build();
    assertThatThrownBy(() -> Planner.plan(Cases.day("rules", "rules-017"), Strategy.H1, options))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(
            "moveCapacity", "initialStock", "weights.peak", "use formulation COMPACT");
    assertThatThrownBy(() -> Planner.model(Cases.day("rules", "rules-040"), Formulation.PAPER))
        .hasMessageContaining("doors.flexible");
  }

  @Test
  void formulationPaperHasEveryNumberedConstraintAndNoOther() {
    var model = Planner.model(Cases.day("paper", "paper-2d-8t-m4-6"), Formulation.PAPER);
    List<String> labels =
        Stream.iterate(0, row -> row + 1)
            .limit(model.constraintCount())
            .map(model::constraintLabel)
            .toList();
    assertThat(labels).containsOnly("c1", "c2", "c3", "c4", "c5", "c6", "c7", "c8", "c9", "c10");
    // 6 periods, 4 inbound trucks, 4 outbound trucks and 4 destinations.
    assertThat(labels).filteredOn("c3"::equals).hasSize(6 * 4 * 4 * 4);
    assertThat(labels).filteredOn("c4"::equals).hasSize(6 * 4 * 4);
  }

  private static void assertOptimal(Plan plan, double optimum) {
    assertThat(plan.objective()).isEqualTo(optimum);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.bound()).hasValue(optimum);
    assertThat(plan.notes()).isEmpty();
  }

  private static void assertFirstStep(Plan plan, double objective, double optimum) {
    FirstStep step = plan.firstStep().orElseThrow();
    assertThat(step.objective()).isEqualTo(objective);
    assertThat(step.optimal()).isTrue();
    assertHonest(plan, optimum);
  }

  private static void assertHonest(Plan plan, double optimum) {
    assertThat(optimum).isBetween(plan.bound().orElseThrow(), plan.objective());
    assertThat(plan.status() == Status.OPTIMAL)
        .isEqualTo(plan.bound().orElseThrow() == plan.objective());
    assertThat(plan.notes()).hasSize(plan.firstStep().orElseThrow().released().isEmpty() ? 0 : 1);
  }
}
