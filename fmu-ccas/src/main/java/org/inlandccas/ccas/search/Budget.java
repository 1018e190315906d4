package org.inlandccas.ccas.search;

/**
 * When a search gives up.
 *
 * @param arrivalS a way must arrive before this, with its costs counted as time
 */
public record Budget(int moves, double arrivalS) {
  public static final Budget FULL = new Budget(1200, Double.POSITIVE_INFINITY);
}
