package io.crossdock.internal.simulate;

/**
 * How one day went.
 *
 * @param cost the five cost terms, for what really happened
 * @param lateness the periods by which trucks left after their planned departure, summed
 * @param extraStorage the pallets put in storage, less those planned
 * @param shortTrucks the outbound trucks that left with less than their planned load
 * @param shortPallets the pallets that those trucks lacked
 * @param overflow the most pallets by which the stock exceeded the storage capacity
 */
public record Outcome(
    double cost,
    long lateness,
    long extraStorage,
    int shortTrucks,
    long shortPallets,
    int overflow) {}
