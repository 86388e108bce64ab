package io.crossdock.generate;

import io.crossdock.internal.random.Seeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** The rules of one day. Each has its own random stream, so that it leaves other draws alone. */
final class Draws {
  private final long seed;
  private final Set<SiteRule> rules;
  private final Map<SiteRule, Random> streams = new EnumMap<>(SiteRule.class);

  Draws(long seed, Set<SiteRule> rules) {
    this.seed = seed;
    this.rules = rules;
  }

  boolean has(SiteRule rule) {
    return rules.contains(rule);
  }

  Random of(SiteRule rule) {
    return streams.computeIfAbsent(rule, r -> Seeds.stream(Seeds.mix(seed) + r.name().hashCode()));
  }

  /** Picks one in so many of the candidates, rounded up; none if the day lacks the rule. */
  <T> List<T> some(SiteRule rule, int oneIn, List<T> candidates) {
    if (!has(rule)) {
      return List.of();
    }
    List<T> shuffled = new ArrayList<>(candidates);
    Collections.shuffle(shuffled, of(rule));
    return shuffled.subList(0, (shuffled.size() + oneIn - 1) / oneIn);
  }
}
