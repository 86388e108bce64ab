package io.crossdock.io.internal;

import io.crossdock.Fault;
import io.crossdock.InvalidInputException;
import io.crossdock.io.FileLimits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Collects the faults of one reading, so that the user gets them all at once. */
public final class Faults {
  /** More faults than this with one cause are told as one. */
  private static final int MOST_ALIKE = 3;

  private static final int MOST_VALUES = 5;

  private static final Pattern SUBJECT =
      Pattern.compile("^((truck|shipment|door) [^:]*: |stock: )+");

  /** The cause is what a fault says, apart from its truck and its value. */
  private record Found(Place place, Fault fault, String cause) {
    Found(Place place, Fault fault) {
      this(place, fault, place.file() + '\n' + causeOf(fault));
    }

    private static String causeOf(Fault fault) {
      String plain = SUBJECT.matcher(fault.toString()).replaceFirst("");
      return fault.value().map(value -> plain.replace(" is " + value, "")).orElse(plain);
    }

    Found reworded(Fault.Builder changed, String sentence) {
      return new Found(place, changed.description(sentence).build(), cause);
    }

    Fault located() {
      return fault.toBuilder()
          .description(place.locate(fault.toString()))
          .file(place.file().isEmpty() ? null : place.file())
          .line(place.line())
          .build();
    }
  }

  private final List<Found> found = new ArrayList<>();
  private final Notes notes = new Notes();

  private boolean joinsAlike;

  /** Returns a collector for lists, where one wrong heading or word is a fault in every row. */
  public static Faults ofRows() {
    Faults faults = new Faults();
    faults.joinsAlike = true;
    return faults;
  }

  /** Returns the warnings of the same reading. */
  public Notes notes() {
    return notes;
  }

  /** Records a fault, and ends the reading when there are too many to be of use. */
  public void add(Place place, String text) {
    add(place, Fault.builder(Fault.Kind.OTHER, text).build());
  }

  /** Records a fault whose parts are known, but for its place. */
  public void add(Place place, Fault fault) {
    found.add(new Found(place, fault));
    if (found.size() >= FileLimits.MAX_FAULTS) {
      throw fatal(
          new Place(place.file(), 0),
          "reading stopped after " + FileLimits.MAX_FAULTS + " faults; mend these first");
    }
  }

  /** Returns the exception for a fault that ends the reading, with those found before it. */
  public InvalidInputException fatal(Place place, String text) {
    return fatal(place, Fault.Kind.OTHER, text);
  }

  /** Returns the exception for a fault of a known kind that ends the reading. */
  public InvalidInputException fatal(Place place, Fault.Kind kind, String text) {
    found.add(new Found(place, Fault.builder(kind, text).build()));
    return exception();
  }

  /** Returns how many faults there are so far. */
  public int count() {
    return found.size();
  }

  /** Names the subject of the faults from {@code first} on; a truck's id may come last. */
  public void attribute(int first, String subject) {
    attribute(first, subject, fault -> {});
  }

  /** Puts the faults from {@code first} on down to the truck, shipment or door with this id. */
  public void attribute(int first, String kind, String id) {
    attribute(first, kind + " " + Spelling.shorten(id), fault -> Subject.name(fault, kind, id));
  }

  private void attribute(int first, String subject, Consumer<Fault.Builder> naming) {
    for (int k = first; k < found.size(); k++) {
      Found plain = found.get(k);
      Fault.Builder named = plain.fault.toBuilder();
      naming.accept(named);
      found.set(k, plain.reworded(named, subject + ": " + plain.fault));
    }
  }

  /** Adds words to the end of one fault. */
  public void extend(int index, String words) {
    Found plain = found.get(index);
    found.set(index, plain.reworded(plain.fault.toBuilder(), plain.fault + words));
  }

  /** Forgets the faults from {@code first} on, when their row turns out not to matter. */
  public void retract(int first) {
    found.subList(first, found.size()).clear();
  }

  /** Throws if there is any fault. */
  public void check() {
    if (!found.isEmpty()) {
      throw exception();
    }
  }

  private InvalidInputException exception() {
    Map<String, List<Found>> byCause = found.stream().collect(Collectors.groupingBy(Found::cause));
    List<Fault> told = new ArrayList<>();
    Set<String> joined = new HashSet<>();
    for (Found one : found) {
      List<Found> alike = byCause.getOrDefault(one.cause, List.of());
      if (!joinsAlike || alike.size() <= MOST_ALIKE) {
        told.add(one.located());
      } else if (joined.add(one.cause)) {
        told.add(one.reworded(one.fault.toBuilder(), one.fault + others(alike)).located());
      }
    }
    return InvalidInputException.of(told);
  }

  private static String others(List<Found> alike) {
    List<String> values =
        alike.stream().flatMap(one -> one.fault.value().stream()).distinct().skip(1).toList();
    return " (so too in "
        + (alike.size() - 1)
        + " more rows, down to line "
        + alike.stream().mapToLong(one -> one.place.line()).max().orElse(0)
        + (values.isEmpty()
            ? ""
            : ", with " + String.join(", ", values.stream().limit(MOST_VALUES).toList()))
        + (values.size() > MOST_VALUES ? " and more)" : ")");
  }
}
