package io.crossdock.internal.paper;

import io.crossdock.Window;
import io.crossdock.internal.mip.Slots;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.SlotRange;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Slots as in the paper: the list K of each truck's slots, and a 0/1 variable w for each. */
final class ListedSlots implements Slots {
  private final List<List<Choice>> choices = new ArrayList<>();

  private record Choice(Window slot, Variable w) {}

  /** Adds the variables only; each program states its own numbered "one slot" constraint. */
  ListedSlots(Day day, LinearModel.Builder model, IntPredicate trucks) {
    for (int t = 0; t < day.truckCount(); t++) {
      List<Choice> list = new ArrayList<>();
      SlotRange range = day.range(t);
      for (int a = range.firstArrival(); trucks.test(t) && a <= range.lastArrival(); a++) {
        for (int b = range.firstDepartureAfter(a); b <= range.lastDeparture(); b++) {
          list.add(new Choice(new Window(a, b), model.binary(day.isInbound(t) ? "wI" : "wO")));
        }
      }
      choices.add(list);
    }
  }

  /** Returns the sum over k of w_k. */
  Expression chosen(int truck) {
    return price(truck, (t, arrival) -> 1, (t, departure) -> 0);
  }

  /** Returns the sum over k of W_kh * w_k. */
  @Override
  public Expression present(int truck, int period) {
    Expression present = new Expression();
    for (Choice choice : choices.get(truck)) {
      present.add(choice.slot.contains(period) ? 1 : 0, choice.w);
    }
    return present;
  }

  @Override
  public List<Expression> has(int truck, Window slot) {
    Expression has = new Expression();
    for (Choice choice : choices.get(truck)) {
      has.add(choice.slot.equals(slot) ? 1 : 0, choice.w);
    }
    return List.of(has);
  }

  @Override
  public Expression price(int truck, Price arrival, Price departure) {
    Expression price = new Expression();
    for (Choice choice : choices.get(truck)) {
      Window slot = choice.slot;
      price.add(arrival.at(truck, slot.start()) + departure.at(truck, slot.end()), choice.w);
    }
    return price;
  }

  @Override
  public Window read(int truck, double[] values) {
    Choice best = choices.get(truck).get(0);
    for (Choice choice : choices.get(truck)) {
      best = values[choice.w.index()] > values[best.w.index()] ? choice : best;
    }
    return best.slot;
  }

  @Override
  public void write(int truck, Window slot, double[] values) {
    for (Choice choice : choices.get(truck)) {
      values[choice.w.index()] = choice.slot.equals(slot) ? 1 : 0;
    }
  }
}
