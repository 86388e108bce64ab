package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Move;
import io.crossdock.Plan;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Remedy;
import io.crossdock.Replanning;
import io.crossdock.Revision;
import io.crossdock.Schedule;
import io.crossdock.Status;
import io.crossdock.Strategy;
import io.crossdock.internal.bound.PriceAscent;
import io.crossdock.internal.bound.QuickBound;
import io.crossdock.internal.bound.Relaxation;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.explain.Diagnosis;
import io.crossdock.internal.finish.DoorAssigner;
import io.crossdock.internal.mip.CompactModel;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.ObjectiveStep;
import io.crossdock.internal.solving.Solvers;
import io.crossdock.io.InstanceJson;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.Solver;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import org.opentest4j.TestAbortedException;

/** Holds every claim to brute force: the status, each bound, and that no plan exists. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class BruteForcePropertiesTest {
  private static final Solver SOLVER = Solvers.choose(Cases.unhurried("scip").build());
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** Costs have 13 significant digits. */
  private static final double ROUNDING = 1 + 1e-12;

  @Property(tries = 120, seed = "21")
  void aDayWithOrdinaryPricesIsSolved(@ForAll Random random) {
    Day day = Day.of(site(random, 3, 3));
    double optimum = RouteBruteForce.optimum(day, plan -> true);
    cover("has a plan", optimum < NONE, 30, 95);
    assertThat(solves(day, options(random), random, optimum, optimum)).isTrue();
    if (day.hasPlaceForEach()) {
      // Bare, so that no plan from the search can hide a fault in the model.
      assertThat(AgreementTest.solveBare(CompactModel.of(day).build(1)).orElse(NONE))
          .isEqualTo(optimum);
    }
  }

  @Property(tries = 200, seed = "24")
  void extremePricesLeadToNoFalseClaim(@ForAll Random random) {
    Day day = Day.of(new RandomChanges(random).withExtremePrices(site(random, 3, 3)));
    double optimum = RouteBruteForce.optimum(day, plan -> true);
    Assume.that(optimum < NONE);
    cover("proven", solves(day, options(random), random, optimum, optimum), 80, 100);
  }

  @Property(tries = 250, seed = "25")
  void aReplanIsSolved(@ForAll Random random) {
    replan(site(random, 4, 3), random);
  }

  @Property(tries = 400, seed = "26")
  @Tag("slow")
  void soAreLongerDaysWithMoreTrucks(@ForAll Random random) {
    replan(site(random, 5, 4), random);
  }

  private static void replan(Instance given, Random random) {
    RandomChanges changes = new RandomChanges(random);
    boolean extreme = random.nextInt(4) == 0;
    Plan first = anyPlan(given);
    int now = 1 + random.nextInt(given.periods() - 2);
    boolean fromFacts = random.nextInt(3) > 0;
    Replanning planned = Replanning.of(first, now);
    Replanning replanning = fromFacts ? planned.withFacts(changes.facts(first, now)) : planned;
    Instance updated = changes.withNews(first, now, given.trucks().size() < 3);
    Day day = restOf(extreme ? changes.withExtremePrices(updated) : updated, replanning);
    // The checker holds a docked truck to no rule of its door. The planner does, but for what the
    // truck's own work needs.
    double least = RouteBruteForce.optimum(day, plan -> true);
    double most =
        fromFacts && least < NONE
            ? RouteBruteForce.optimum(day, plan -> keepsDoorRules(day, plan))
            : least;
    cover("has a plan", least < NONE, 30, 95);
    boolean solved = solves(day, options(random).replanning(replanning), random, least, most);
    assertThat(solved || extreme).isTrue();
  }

  private static boolean keepsDoorRules(Day day, Schedule plan) {
    return plan.dockings().stream()
        .filter(docking -> day.past().docked(docking.truck()) != null)
        .noneMatch(docking -> lingers(day, docking) || overloads(day, docking.door(), plan));
  }

  private static boolean overloads(Day day, Door door, Schedule plan) {
    List<String> trucks =
        plan.dockings().stream().filter(at -> at.door().equals(door)).map(Docking::truck).toList();
    long pallets = 0;
    for (Move move : plan.moves()) {
      pallets +=
          move.pallets()
              * Stream.of(move.from(), move.to())
                  .filter(Objects::nonNull)
                  .filter(trucks::contains)
                  .count();
    }
    long handled = pallets;
    return day.instance().namedDoor(door).stream()
        .anyMatch(named -> handled > named.palletLimit().orElse(Integer.MAX_VALUE));
  }

  private static boolean lingers(Day day, Docking docking) {
    int done = day.range(day.numberOf(docking.truck())).firstDeparture();
    int doorClass = day.doors().classOf(docking.door());
    return day.past().docked(docking.truck()) != null
        && IntStream.range(done, docking.slot().end())
            .anyMatch(h -> day.doors().open(doorClass, h) < day.doors().size(doorClass));
  }

  /** Checks what is claimed of an optimum in a range, and tells whether the day was settled. */
  private static boolean solves(
      Day day, PlanOptions.Builder options, Random random, double least, double most) {
    try {
      return checkClaims(day, options, random, least, most);
    } catch (AssertionError e) {
      String past =
          options
              .build()
              .replanning()
              .map(r -> r.now() + " " + r.previous() + r.facts())
              .orElse("");
      throw new AssertionError(e.getMessage() + InstanceJson.toJson(day.instance()) + past, e);
    }
  }

  private static boolean checkClaims(
      Day day, PlanOptions.Builder options, Random random, double least, double most) {
    DoubleConsumer holds = bound -> assertThat(bound).isLessThanOrEqualTo(most * ROUNDING);
    if (!Diagnosis.isRefuted(day)) {
      holds.accept(QuickBound.of(day));
      new PriceAscent(day).raise(Budget.counted(5e-4, () -> false), holds);
      new Relaxation(day, CompactModel.relaxed(day))
          .tighten(ObjectiveStep.of(day).size(), Budget.counted(5e-4, () -> false), holds);
    }
    Strategy strategy = random.nextBoolean() ? Strategy.AUTO : Strategy.EXACT;
    Plan plan;
    try {
      plan = Planner.plan(day.instance(), strategy, options.build());
    } catch (InfeasibleException e) {
      assertThat(most).as(e.getMessage()).isEqualTo(NONE);
      e.remedy().filter(Remedy::isVerified).ifPresent(remedy -> checkRemedy(day, options, remedy));
      return true;
    }
    Revision revision = plan.revision().orElse(null);
    double objective = plan.objective() + (revision == null ? 0 : revision.changeCost());
    boolean optimal = (revision == null ? plan.status() : revision.status()) == Status.OPTIMAL;
    assertThat(plan.notes()).isEmpty();
    assertThat(objective * ROUNDING).isGreaterThanOrEqualTo(least);
    holds.accept(revision == null ? plan.bound().orElseThrow() : revision.bound());
    holds.accept(optimal ? objective : 0);
    return optimal;
  }

  private static void checkRemedy(Day day, PlanOptions.Builder options, Remedy remedy) {
    Instance remedied = remedy.applyTo(day.instance());
    assertThat(remedy.plan().orElseThrow().instance()).isEqualTo(remedied);
    assertThatCode(() -> Planner.plan(remedied, Strategy.AUTO, options.workLimit(1).build()))
        .as("planning after: %s", remedy)
        .doesNotThrowAnyException();
  }

  private static Instance site(Random random, int periods, int trucks) {
    Instance day;
    do {
      day =
          random.nextInt(3) == 0
              ? RandomSites.withVehicle(random.nextLong(), periods, 2, 3)
              : RandomSites.of(random.nextLong(), periods, 2, 3);
    } while (day.trucks().size() > trucks);
    return day;
  }

  private static PlanOptions.Builder options(Random random) {
    return Cases.counted(100).solver(Cases.SOLVERS.get(random.nextInt(2)));
  }

  /** Returns the first plan that a solver finds. */
  private static Plan anyPlan(Instance instance) {
    Day day = Day.of(instance);
    Assume.that(day.hasPlaceForEach());
    CompactModel model = CompactModel.of(day);
    return SOLVER
        .solve(model.build(1), SolveRequest.builder().absoluteGap(1e9).build())
        .values()
        .map(values -> DoorAssigner.plan(day, model.read(values)).build())
        .orElseThrow(() -> new TestAbortedException("the day has no plan to revise"));
  }

  private static Day restOf(Instance day, Replanning replanning) {
    try {
      return Day.of(day, replanning);
    } catch (InvalidInputException e) {
      throw new TestAbortedException("the news contradicts the past", e);
    }
  }

  private static void cover(String label, boolean value, int least, int most) {
    Statistics.label(label)
        .collect(value)
        .coverage(c -> c.check(true).percentage(p -> p > least && p <= most));
  }
}
