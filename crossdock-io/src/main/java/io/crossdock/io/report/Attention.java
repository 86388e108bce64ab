package io.crossdock.io.report;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One kind of thing in a plan that a dock manager should see first. The report opens on these. The
 * sentences are English, and names stand in them unescaped. Immutable and thread-safe.
 */
public final class Attention {
  /** What needs attention, in the order shown. Later versions may add more. */
  public enum Kind {
    /** Pallets that no truck takes. */
    LEFT_BEHIND,
    /** Pallets that leave after they are due, or are due and left behind. */
    OVERDUE,
    /** Outbound trucks that leave with nothing. */
    EMPTY,
    /** Outbound trucks that leave with something, but less than their minimum load. */
    SHORT,
    /** Trucks that are left out of the day. */
    SKIPPED,
    /** Trucks that stay far longer than they wished or need. */
    LONG_STAY
  }

  /** A sentence, cut around the truck that it is about, if any. */
  record Detail(String before, @Nullable String truck, String after) {
    String sentence() {
      return before + (truck == null ? "" : truck) + after;
    }
  }

  private final Kind kind;
  private final String headline;
  private final List<Detail> details;

  Attention(Kind kind, String headline, List<Detail> details) {
    this.kind = kind;
    this.headline = headline;
    this.details = List.copyOf(details);
  }

  /** Returns what needs attention in a plan, one entry for each kind that occurs. */
  public static List<Attention> of(Plan plan) {
    given(plan, "plan");
    return new Findings(plan).all();
  }

  /** Returns what needs attention. */
  public Kind kind() {
    return kind;
  }

  /** Returns the sum, such as {@code 7 pallets left behind}. */
  public String headline() {
    return headline;
  }

  /** Returns one sentence for each truck or group of pallets, the gravest first. */
  public List<String> details() {
    return details.stream().map(Detail::sentence).toList();
  }

  List<Detail> parts() {
    return details;
  }

  @Override
  public String toString() {
    return headline;
  }
}
