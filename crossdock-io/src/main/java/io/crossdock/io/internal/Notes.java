package io.crossdock.io.internal;

import io.crossdock.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Collects the warnings of one reading. The cases of one topic in one file become one warning. */
public final class Notes {
  /** Where warnings go when the caller takes none, so that they are never lost. */
  public static final Consumer<Warning> LOG =
      warning ->
          LoggerFactory.getLogger("io.crossdock.io")
              .warn("{}", warning.toString().replaceAll("\\p{Cc}", " "));

  private static final int MOST_SHOWN = 5;

  /**
   * What like cases share.
   *
   * @param kind the warning's kind
   * @param lead the words before the examples; {@code {rows}} stands for their count, as "2 rows"
   * @param remedy the words after them; may be empty
   * @param fields the fields or headings concerned
   */
  public record Topic(Warning.Kind kind, String lead, String remedy, List<String> fields) {
    /** Returns a topic. */
    public static Topic of(Warning.Kind kind, String lead, String remedy, String... fields) {
      return new Topic(kind, lead, remedy, List.of(fields));
    }
  }

  private record Key(String file, Topic topic) {}

  private static final class Cases {
    final List<Long> lines = new ArrayList<>();
    final List<String> trucks = new ArrayList<>();
    final List<String> values = new ArrayList<>();
    final Set<String> shown = new LinkedHashSet<>();
    boolean hasMore;
  }

  private final Map<Key, Cases> topics = new LinkedHashMap<>();

  /** Records a case. An empty example is not shown. */
  public void add(Topic topic, Place place, String example) {
    add(topic, place, example, null, null);
  }

  /** Records a case with the truck and the value that it concerns. */
  public void add(
      Topic topic, Place place, String example, @Nullable String truck, @Nullable String value) {
    Cases cases = topics.computeIfAbsent(new Key(place.file(), topic), key -> new Cases());
    if (place.line() > 0) {
      cases.lines.add(place.line());
    }
    if (truck != null) {
      cases.trucks.add(truck);
    }
    if (value != null) {
      cases.values.add(value);
    }
    if (cases.shown.size() == MOST_SHOWN) {
      cases.hasMore |= !cases.shown.contains(example);
    } else if (!example.isEmpty()) {
      cases.shown.add(example);
    }
  }

  /** Hands over the warnings, in the order in which they arose. */
  public void deliver(Consumer<? super Warning> listener) {
    topics.forEach((key, cases) -> listener.accept(warning(key.file(), key.topic(), cases)));
  }

  private static Warning warning(String file, Topic topic, Cases cases) {
    int count = cases.lines.size();
    String text =
        topic.lead().replace("{rows}", count + (count == 1 ? " row" : " rows"))
            + (cases.shown.isEmpty() ? "" : ": " + String.join(", ", cases.shown))
            + (cases.hasMore ? " and more" : "")
            + (topic.remedy().isEmpty() ? "" : "; " + topic.remedy());
    Place place = new Place(file, count == 1 ? cases.lines.get(0) : 0);
    return Warning.builder(topic.kind(), place.locate(text))
        .file(file.isEmpty() ? null : file)
        .lines(cases.lines)
        .fields(topic.fields())
        .trucks(cases.trucks)
        .values(cases.values)
        .build();
  }
}
