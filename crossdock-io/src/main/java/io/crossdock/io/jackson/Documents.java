package io.crossdock.io.jackson;

import io.crossdock.CrossdockException;
import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.PlanDiff;
import io.crossdock.io.DiffJson;
import io.crossdock.io.FailureJson;
import io.crossdock.io.FileLimits;
import io.crossdock.io.InstanceJson;
import io.crossdock.io.PlanJson;
import io.crossdock.io.SavedPlan;
import java.util.List;
import java.util.function.Function;

/**
 * The types that have a JSON format of their own. The modules for Jackson 2 and 3 bind whatever is
 * listed here, so a new type needs only its line. This class must use neither Jackson's databind.
 */
final class Documents {
  record Written<T>(Class<T> type, Function<T, String> toJson) {}

  record Read<T>(Class<T> type, int maxBytes, Function<String, T> parse) {}

  static final List<Written<?>> WRITTEN =
      List.of(
          new Written<>(Instance.class, InstanceJson::toJson),
          new Written<>(Plan.class, PlanJson::toJson),
          new Written<>(PlanDiff.class, DiffJson::toJson),
          new Written<>(CrossdockException.class, FailureJson::toJson));

  static final List<Read<?>> READ =
      List.of(
          new Read<>(Instance.class, FileLimits.MAX_INSTANCE_BYTES, InstanceJson::parse),
          new Read<>(SavedPlan.class, FileLimits.MAX_PLAN_BYTES, PlanJson::parse));

  private Documents() {}
}
