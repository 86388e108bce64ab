package io.crossdock;

/**
 * The pallets handled in one period. Direct moves stand apart from storage moves, which need
 * another forklift licence.
 *
 * @param period the period
 * @param direct pallets moved from truck to truck
 * @param toStorage pallets put in storage
 * @param fromStorage pallets taken from storage
 * @param stock pallets in storage at the end of the period
 */
public record Workload(int period, int direct, int toStorage, int fromStorage, int stock) {
  /** Returns all pallets moved: what the move capacity limits. */
  public int total() {
    return direct + toStorage + fromStorage;
  }
}
