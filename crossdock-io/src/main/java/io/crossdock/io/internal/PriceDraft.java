package io.crossdock.io.internal;

/**
 * A price that counts time, as it was read before the day's clock is known.
 *
 * @param amount the number given
 * @param isPerHour whether it is for an hour, not for a period
 */
public record PriceDraft(double amount, boolean isPerHour) {}
