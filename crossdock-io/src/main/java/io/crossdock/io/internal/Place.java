package io.crossdock.io.internal;

/**
 * Where something stands in the input.
 *
 * @param file the file's name; empty for text that has none
 * @param line the line, from 1; 0 for the file as a whole
 */
public record Place(String file, long line) {
  /** Returns a fault's text with this place before it. */
  public String locate(String fault) {
    return file.isEmpty() && line == 0 ? fault : this + ": " + fault;
  }

  @Override
  public String toString() {
    return line == 0 ? file : (file.isEmpty() ? "" : file + " ") + "line " + line;
  }
}
