package io.crossdock.io.internal.json;

import io.crossdock.Limits;
import io.crossdock.SiteClock;
import io.crossdock.Weights;
import io.crossdock.io.internal.DayDraft;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.PriceDraft;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a day's prices. One that is given by the hour waits for the clock, which may come later.
 */
final class Prices {
  private static final List<String> HOURLY = List.of("perHour");

  private final Weights.Builder weights = Weights.builder();
  private final List<Consumer<DayDraft>> timed = new ArrayList<>();

  /** Reads a price that counts time: a number for a period, or {@code {"perHour": n}}. */
  static @Nullable PriceDraft timed(JsonCursor json, String field) throws IOException {
    if (!json.isObject()) {
      Double amount = json.number(field);
      return amount == null ? null : new PriceDraft(amount, false);
    }
    Double amount = null;
    Fields fields = new Fields(json, field + ".", HOURLY);
    while (fields.next()) {
      amount = json.number(fields.path());
      if (amount != null && (amount < 0 || amount > Limits.MAX_WEIGHT)) {
        json.refuse(fields.path(), "give a number from 0 to " + (long) Limits.MAX_WEIGHT);
        amount = null;
      }
    }
    fields.require("perHour");
    return amount == null ? null : new PriceDraft(amount, true);
  }

  void read(JsonCursor json) throws IOException {
    if (!json.object("weights")) {
      return;
    }
    Fields fields = new Fields(json, "weights.", InstanceReader.WEIGHTS);
    while (fields.next()) {
      String field = fields.path();
      switch (fields.name()) {
        case "inbound" -> defer(json, field, weights::inbound, weights::inboundPerHour);
        case "outbound" -> defer(json, field, weights::outbound, weights::outboundPerHour);
        case "overdue" -> defer(json, field, weights::overdue, weights::overduePerHour);
        case "peak" -> defer(json, field, weights::peak, weights::peakPerHour);
        case "storage" -> weights.storage(plain(json, field));
        case "leftBehind" -> weights.leftBehind(plain(json, field));
        case "shortLoad" -> weights.shortLoad(plain(json, field));
        default -> weights.travel(plain(json, field));
      }
    }
  }

  /** Returns the weights, once the day has its clock. */
  Weights resolve(DayDraft day) {
    timed.forEach(price -> price.accept(day));
    return weights.build();
  }

  private void defer(
      JsonCursor json, String field, DoubleConsumer perPeriod, ObjDoubleConsumer<SiteClock> perHour)
      throws IOException {
    Place place = json.place();
    PriceDraft price = timed(json, field);
    timed.add(day -> day.price(place, field, price, perPeriod, perHour));
  }

  private static double plain(JsonCursor json, String field) throws IOException {
    return Objects.requireNonNullElse(json.number(field), 0.0);
  }
}
