package io.crossdock.io.internal;

import io.crossdock.InvalidInputException;
import io.crossdock.io.FileLimits;
import java.util.ArrayList;
import java.util.List;

/** Collects the faults of one reading, so that the user gets them all at once. */
public final class Faults {
  private record Fault(Place place, String text) {}

  private final List<Fault> found = new ArrayList<>();
  private final Notes notes = new Notes();

  /** Returns the warnings of the same reading. */
  public Notes notes() {
    return notes;
  }

  /** Records a fault, and ends the reading when there are too many to be of use. */
  public void add(Place place, String text) {
    found.add(new Fault(place, text));
    if (found.size() >= FileLimits.MAX_FAULTS) {
      throw fatal(
          new Place(place.file(), 0),
          "reading stopped after " + FileLimits.MAX_FAULTS + " faults; mend these first");
    }
  }

  /** Returns the exception for a fault that ends the reading, with those found before it. */
  public InvalidInputException fatal(Place place, String text) {
    found.add(new Fault(place, text));
    return exception();
  }

  /** Returns how many faults there are so far. */
  public int count() {
    return found.size();
  }

  /** Names the subject of the faults from {@code first} on; a truck's id may come last. */
  public void attribute(int first, String subject) {
    for (int k = first; k < found.size(); k++) {
      found.set(k, new Fault(found.get(k).place(), subject + ": " + found.get(k).text()));
    }
  }

  /** Adds words to the end of one fault. */
  public void extend(int index, String words) {
    found.set(index, new Fault(found.get(index).place(), found.get(index).text() + words));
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
    return new InvalidInputException(found.stream().map(f -> f.place().locate(f.text())).toList());
  }
}
