package io.crossdock;

/**
 * When and where one truck docks.
 *
 * @param truck the truck's id
 * @param slot the unbroken window for which it holds the door
 * @param door the door
 */
public record Docking(String truck, Window slot, Door door) {}
