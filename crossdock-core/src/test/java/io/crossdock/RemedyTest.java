package io.crossdock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crossdock.Remedy.Change;
import io.crossdock.Remedy.Change.Kind;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class RemedyTest {
  private static final Instance DAY =
      Instance.builder()
          .periods(3)
          .doors(DoorPool.INBOUND, 1)
          .doors(DoorPool.OUTBOUND, 1)
          .moveCapacity(5)
          .add(OutboundTruck.builder("O1").wish(0, 1).destination("Lyon").capacity(9).build())
          .build();

  private static final Remedy REMEDY =
      Remedy.of(
          List.of(
              change(Kind.DOORS).pool(DoorPool.INBOUND).periods(new Window(1, 2)).value(3).build(),
              change(Kind.MOVE_CAPACITY).periods(new Window(0, 3)).value(8).build(),
              change(Kind.MIN_LOAD).truck("O1").value(4).build()),
          true);

  private static final Reason REASON =
      Reason.builder(Reason.Kind.SUPPLY, new Window(0, 3), "too little").amounts(9, 4).build();

  @Test
  void itChangesWhatItNamesAndNothingElse() {
    Instance expected =
        DAY.toBuilder()
            .doors(DoorPool.INBOUND, PerPeriod.of(List.of(1, 3, 1)))
            .moveCapacity(8)
            .replace(DAY.outbound().get(0).toBuilder().minLoad(4).build())
            .build();
    assertThat(REMEDY.applyTo(DAY)).isEqualTo(expected);
    assertThat(REMEDY.applyTo(expected)).isEqualTo(expected);
  }

  @Test
  void anotherDayIsRefused() {
    assertThatThrownBy(() -> REMEDY.applyTo(DAY.toBuilder().remove("O1").build()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("the day lacks truck O1");
    assertThatThrownBy(() -> REMEDY.applyTo(DAY.toBuilder().periods(1).build()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("the day lacks the periods [1, 2]");
  }

  @Test
  void aChangeNeedsThePartsOfItsKind() {
    assertThatThrownBy(() -> change(Kind.DOORS).value(2).build())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("DOORS");
  }

  @Test
  void theExceptionNeedsAReasonAndSumsUpThoseThatAreAlike() {
    assertThatThrownBy(() -> new InfeasibleException(List.of(), null).reasons())
        .isInstanceOf(IllegalArgumentException.class);
    InfeasibleException many = new InfeasibleException(Collections.nCopies(15, REASON), null);
    assertThat(many.reasons()).hasSize(15);
    assertThat(many).hasMessageContaining("- too little; and 14 more like it");
  }

  @Test
  void theExceptionSurvivesSerialisation() throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(new InfeasibleException(List.of(REASON), REMEDY));
    }
    InfeasibleException copy =
        (InfeasibleException)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(copy.reasons().get(0).periods()).isEqualTo(new Window(0, 3));
    assertThat(copy.remedy().orElseThrow().applyTo(DAY)).isEqualTo(REMEDY.applyTo(DAY));
  }

  private static Change.Builder change(Kind kind) {
    return Change.builder(kind, kind.name());
  }
}
