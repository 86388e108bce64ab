package io.crossdock.io.internal.json;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.Limits;
import io.crossdock.Position;
import io.crossdock.io.internal.DayDraft;
import io.crossdock.io.internal.DoorDraft;
import io.crossdock.io.internal.Spelling;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Reads a site's named doors, and the fields that refer to them. */
final class DoorReader {
  static final List<String> DOOR =
      List.of("id", "serves", "features", "closed", "palletLimit", "area", "at");

  private final JsonCursor json;
  private final JsonLists lists;
  private final Instance.Builder site;
  private final DayDraft day;
  private int count;

  DoorReader(JsonCursor json, JsonLists lists, Instance.Builder site, DayDraft day) {
    this.json = json;
    this.lists = lists;
    this.site = site;
    this.day = day;
  }

  static String word(DoorPool serves) {
    return serves == DoorPool.FLEXIBLE ? "both" : serves.label();
  }

  boolean hasNamedDoors() {
    return count > 0;
  }

  void doors() throws IOException {
    int before = json.faultCount();
    lists.objects(
        json,
        "doors",
        "door",
        Limits.MAX_DOORS,
        () -> {
          DoorDraft door = door();
          day.add(door);
          count++;
          return door.id;
        });
    if (count == 0 && json.faultCount() == before) {
      json.fault("doors is empty; list the site's doors, or give their numbers by side");
    }
  }

  private DoorDraft door() throws IOException {
    DoorDraft door = new DoorDraft(json.place());
    Fields fields = new Fields(json, "", DOOR);
    while (fields.next()) {
      String name = fields.name();
      switch (name) {
        case "id" -> door.id = json.text(name);
        case "serves" -> door.serves = serves();
        case "features" -> door.features = lists.texts(json, name, Limits.MAX_LIST_LENGTH);
        case "closed" ->
            door.closed.addAll(
                lists.values(json, name, Limits.MAX_LIST_LENGTH, path -> Windows.read(json, path)));
        case "palletLimit" -> door.palletLimit = json.whole(name, 0, Limits.MAX_PALLETS);
        case "area" -> door.area = json.text(name);
        default -> door.at = position(name);
      }
    }
    fields.require("id");
    return door;
  }

  private DoorPool serves() throws IOException {
    String text = json.isText() ? json.text("serves") : null;
    for (DoorPool pool : DoorPool.values()) {
      if (word(pool).equalsIgnoreCase(text)) {
        return pool;
      }
    }
    json.refuse("serves", "give \"inbound\", \"outbound\" or \"both\"");
    return DoorPool.FLEXIBLE;
  }

  Position position(String field) throws IOException {
    String remedy = "give two numbers like [12, 30]";
    if (!json.isList()) {
      json.refuse(field, remedy);
      return Position.of(0, 0);
    }
    List<Double> at = numbers(field, Limits.MAX_LIST_LENGTH);
    if (at.size() != 2) {
      json.fault(
          field + " lists " + at.size() + (at.size() == 1 ? " value; " : " values; ") + remedy);
      return Position.of(0, 0);
    }
    return Position.of(at.get(0), at.get(1));
  }

  void areaCapacity() throws IOException {
    if (!json.object("areaCapacity")) {
      return;
    }
    Set<String> seen = new HashSet<>();
    for (String area = json.nextName(); area != null; area = json.nextName()) {
      lists.checkLimit(json.place(), seen.size(), Limits.MAX_DOORS, "areas");
      String field = "areaCapacity for " + Spelling.shorten(area);
      if (!seen.add(area)) {
        json.fault(field + " is a duplicate field; keep one");
      }
      site.areaCapacity(
          area, Objects.requireNonNullElse(json.whole(field, 0, Limits.MAX_PALLETS), 0));
    }
  }

  void distances() throws IOException {
    int most = Limits.MAX_MATRIX_DOORS;
    site.distances(lists.values(json, "distances", most, row -> numbers(row, most)));
  }

  private List<Double> numbers(String field, int max) throws IOException {
    return lists.values(
        json, field, max, path -> Objects.requireNonNullElse(json.number(path), 0.0));
  }
}
