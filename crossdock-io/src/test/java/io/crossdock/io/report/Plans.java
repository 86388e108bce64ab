package io.crossdock.io.report;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.OutboundTruck;
import io.crossdock.PerPeriod;
import io.crossdock.Plan;
import io.crossdock.Revision;
import io.crossdock.Schedule;
import io.crossdock.SiteClock;
import io.crossdock.Status;
import io.crossdock.Weights;
import io.crossdock.Window;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Plans to report on, written out so that these tests need no solver. */
final class Plans {
  static final SiteClock MORNING = clock("2026-03-02T08:00+01:00[Europe/Paris]", 30);

  /** Tries to leave text, an attribute, a title, a script, a template and a comment. */
  static final String HOSTILE =
      "\"'></title></script></template>--><img src=/leak onerror=document.title='ran'>"
          + "<script>document.title='ran'</script>&amp; %s ";

  private Plans() {}

  static SiteClock clock(String start, int minutes) {
    return SiteClock.of(ZonedDateTime.parse(start), Duration.ofMinutes(minutes));
  }

  static Plan small() {
    return small(UnaryOperator.identity(), day -> day.clock(MORNING));
  }

  /** Five trucks: I2 is two periods late, O2 one early, and three pallets stay behind. */
  static Plan small(UnaryOperator<String> rename, UnaryOperator<Instance.Builder> adjust) {
    String i1 = rename.apply("I1");
    String i2 = rename.apply("I2");
    String i10 = rename.apply("I10");
    String o1 = rename.apply("O1");
    String o2 = rename.apply("O2");
    String lyon = rename.apply("Lyon");
    String nice = rename.apply("Nice");
    Instance.Builder day =
        Instance.builder()
            .periods(8)
            .doors(DoorPool.INBOUND, PerPeriod.of(List.of(2, 2, 2, 2, 1, 1, 1, 2)))
            .doors(DoorPool.OUTBOUND, 1)
            .doors(DoorPool.FLEXIBLE, 1)
            .moveCapacity(PerPeriod.of(List.of(30, 30, 30, 0, 25, 25, 25, 25)))
            .storageCapacity(20)
            .weights(Weights.builder().inbound(2).outbound(3).peak(0.25).build())
            .add(InboundTruck.builder(i10).wish(6, 12).build())
            .add(InboundTruck.builder(i1).wish(0, 3).load(lyon, 20).load(nice, 13).build())
            .add(InboundTruck.builder(i2).wish(2, 4).load(nice, 10).build())
            .add(OutboundTruck.builder(o1).wish(1, 3).destination(lyon).capacity(20).build())
            .add(OutboundTruck.builder(o2).wish(6, 8).destination(nice).capacity(20).build());
    List<Docking> dockings =
        List.of(
            docking(i1, 0, 2, "IN-1"),
            docking(i2, 4, 6, "IN-2"),
            docking(i10, 6, 8, "IN-1"),
            docking(o1, 1, 3, "OUT-1"),
            docking(o2, 5, 7, "FLEX-1"));
    List<Move> moves =
        List.of(
            new Move(1, i1, o1, lyon, 20),
            new Move(0, i1, null, nice, 13),
            new Move(5, i2, o2, nice, 10),
            new Move(6, null, o2, nice, 10));
    return Plan.builder(adjust.apply(day).build(), new Schedule(dockings, moves)).bound(40).build();
  }

  static Plan hostile() {
    return small(name -> HOSTILE + name + "W".repeat(350), day -> day.clock(MORNING)).toBuilder()
        .solver(HOSTILE)
        .note(HOSTILE)
        .revision(new Revision(3, List.of(HOSTILE), 6, Status.FEASIBLE, 50))
        .build();
  }

  /** {@link #small()} as the revision of {@link #announced()}. */
  static Plan replanned() {
    return small().toBuilder()
        .revision(new Revision(3, List.of("I2"), 9, Status.FEASIBLE, 60))
        .build();
  }

  static Schedule announced() {
    return new Schedule(
        List.of(
            docking("I1", 0, 2, "IN-1"),
            docking("I2", 3, 6, "IN-1"),
            docking("I3", 7, 8, "IN-2"),
            docking("O1", 1, 3, "OUT-1"),
            docking("O2", 5, 7, "OUT-1")),
        List.of(
            new Move(1, "I1", "O1", "Lyon", 20),
            new Move(0, "I1", null, "Nice", 13),
            new Move(4, "I2", null, "Nice", 10),
            new Move(6, null, "O2", "Nice", 20)));
  }

  static Plan empty() {
    Instance day =
        Instance.builder()
            .periods(1)
            .doors(DoorPool.INBOUND, 0)
            .doors(DoorPool.OUTBOUND, 0)
            .build();
    return Plan.builder(day, new Schedule(List.of(), List.of())).bound(0).build();
  }

  /** Pairs of trucks, five to a door, each pair sharing a load that partly goes through storage. */
  static Plan large(int trucks) {
    Random random = new Random(1);
    Instance.Builder day =
        Instance.builder()
            .periods(32)
            .clock(clock("2026-03-02T14:00+01:00[Europe/Paris]", 30))
            .doors(DoorPool.INBOUND, trucks / 10)
            .doors(DoorPool.OUTBOUND, trucks / 10);
    List<Docking> dockings = new ArrayList<>();
    List<Move> moves = new ArrayList<>();
    for (int k = 0; k < trucks / 2; k++) {
      int start = k % 5 * 6 + random.nextInt(3);
      int wish = Math.max(0, start - 2 + random.nextInt(4));
      String in = "I" + (k + 1);
      String out = "O" + (k + 1);
      String to = "D" + k % 40;
      day.add(InboundTruck.builder(in).wish(wish, wish + 5).load(to, 33).build());
      day.add(OutboundTruck.builder(out).wish(wish, wish + 5).destination(to).capacity(33).build());
      dockings.add(docking(in, start, start + 2, "IN-" + (k / 5 + 1)));
      dockings.add(docking(out, start + 1, start + 4, "OUT-" + (k / 5 + 1)));
      moves.add(new Move(start, in, null, to, 8));
      moves.add(new Move(start + 1, in, out, to, 25));
      moves.add(new Move(start + 3, null, out, to, 8));
    }
    return Plan.builder(day.build(), new Schedule(dockings, moves)).build();
  }

  static Docking docking(String truck, int start, int end, String door) {
    return new Docking(truck, new Window(start, end), Door.parse(door));
  }
}
