package io.crossdock.internal.paper;

import io.crossdock.Formulation;
import io.crossdock.Window;
import io.crossdock.internal.mip.DerivedVariables;
import io.crossdock.internal.mip.DoorChoice;
import io.crossdock.internal.mip.LimitRows;
import io.crossdock.internal.mip.LimitSlack;
import io.crossdock.internal.mip.Slots;
import io.crossdock.internal.mip.StepSlots;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Pools;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.rules.Rules;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * The paper's IP1 and IP2, with its constraint numbers as its text gives them. Slots are listed as
 * printed under formulation PAPER, and are step vectors otherwise.
 */
public final class FirstStepModel {
  private final FirstStepCosts costs;
  private final Day day;
  private final LinearModel.Builder model = LinearModel.builder();
  private final Slots slots;
  private final DerivedVariables derived = new DerivedVariables(model);
  private final DoorChoice doors;
  private final Expression objective = new Expression();
  private final Expression ties = new Expression();
  private final List<Difference> differences = new ArrayList<>();

  private record Difference(Expression supplyLessDemand, Variable plus, Variable minus) {}

  /** Writes the step. */
  public FirstStepModel(FirstStepCosts costs, Formulation formulation) {
    this.costs = costs;
    day = costs.day();
    slots =
        formulation == Formulation.PAPER ? oneSlotEach() : new StepSlots(day, model, costs::places);
    doors = new DoorChoice(day, model, slots, derived, costs::places);
    if (costs.isInbound()) {
      differences();
    }
    // (12), (14): no more trucks than doors.
    Rules rules = new Rules(day);
    for (Limit limit : rules.limits().subList(0, rules.doorLimits())) {
      new LimitRows(limit, day, doors)
          .addDocked(slots, costs::places)
          .write(model, slots, LimitSlack.NONE, row -> costs.isInbound() ? "c12" : "c14");
    }
    for (int t = 0; t < day.truckCount(); t++) {
      if (costs.places(t)) {
        objective.add(1, slots.price(t, costs::arrivalCost, costs::departureCost));
        ties.add(1, slots.price(t, costs::arrivalTie, costs::departureTie));
      }
    }
  }

  /** (13), (15): one slot for each truck. */
  private Slots oneSlotEach() {
    ListedSlots listed = new ListedSlots(day, model, costs::places);
    for (int t = 0; t < day.truckCount(); t++) {
      if (costs.places(t)) {
        model.equal(costs.isInbound() ? "c13" : "c15", listed.chosen(t), 1);
      }
    }
    return listed;
  }

  /** (11): the pallets at the inbound doors differ by delta from what could be loaded. */
  private void differences() {
    Pools pools = costs.pools();
    for (int d = 0; d < pools.count(); d++) {
      for (int h = day.now(); h < day.periods(); h++) {
        Expression supply = new Expression().add(-costs.demand(d, h));
        for (int batch : pools.inbound(d)) {
          if (costs.places(pools.batch(batch).truck())) {
            supply.add(pools.batch(batch).max(), slots.present(pools.batch(batch).truck(), h));
          }
        }
        Variable plus = model.integer("deltaPlus", 0, Double.POSITIVE_INFINITY);
        Variable minus = model.integer("deltaMinus", 0, costs.demand(d, h));
        model.equal("c11", new Expression().add(1, supply).add(-1, plus).add(1, minus), 0);
        objective.add(1, plus).add(1, minus);
        differences.add(new Difference(supply, plus, minus));
      }
    }
  }

  /** Returns the program. */
  public LinearModel build() {
    return model.minimize(objective).build();
  }

  /** Returns the program that picks, by the rule for ties, among solutions as good as this one. */
  public LinearModel buildTies(double[] solution) {
    double value = objective.valueAt(solution);
    return model.atMost("asGood", objective, value + 1e-7 * (1 + value)).minimize(ties).build();
  }

  /** Returns the objective of a solution. */
  public double objective(double[] values) {
    return objective.valueAt(values);
  }

  /** Returns the slot of a truck that this step places. */
  public Window read(int truck, double[] values) {
    return slots.read(truck, values);
  }

  /** Returns a solution's slots on this step's side as a solution. */
  public double[] start(Solution solution) {
    double[] values = new double[model.variableCount()];
    for (int t = 0; t < day.truckCount(); t++) {
      if (costs.places(t)) {
        slots.write(t, solution.slot(t), values);
        doors.write(t, solution.door(t), values);
      }
    }
    derived.complete(values);
    for (Difference difference : differences) {
      double value = difference.supplyLessDemand.valueAt(values);
      values[difference.plus.index()] = Math.max(0, value);
      values[difference.minus.index()] = Math.max(0, -value);
    }
    return values;
  }
}
