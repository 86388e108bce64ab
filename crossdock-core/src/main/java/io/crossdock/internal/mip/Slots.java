package io.crossdock.internal.mip;

import io.crossdock.Window;
import io.crossdock.linear.Expression;
import java.util.List;

/** The variables that choose trucks' slots. Each call returns a new expression. */
public interface Slots {
  /** Returns 1 if the truck is docked in the period, else 0. */
  Expression present(int truck, int period);

  /** Returns 1 if the truck is docked in the period or left within its changeover, else 0. */
  default Expression occupying(int truck, int period) {
    return present(truck, period);
  }

  /** Returns 1 unless the truck is skipped. */
  default Expression comes(int truck) {
    return new Expression().add(1);
  }

  /** Returns conditions, each 0 or 1, that all hold just when the truck has exactly this slot. */
  List<Expression> has(int truck, Window slot);

  /** Returns the sum of a price on the truck's arrival and a price on its departure. */
  Expression price(int truck, Price arrival, Price departure);

  /** Reads a truck's slot from a solution. */
  Window read(int truck, double[] values);

  /** Reads the slots of all trucks. */
  default Window[] readAll(int trucks, double[] values) {
    Window[] slots = new Window[trucks];
    for (int t = 0; t < trucks; t++) {
      slots[t] = read(t, values);
    }
    return slots;
  }

  /** Writes a truck's slot into start values. */
  void write(int truck, Window slot, double[] values);

  /** A price that depends on one end of a truck's slot. */
  @FunctionalInterface
  interface Price {
    /** Returns the price. */
    double at(int truck, int period);
  }
}
