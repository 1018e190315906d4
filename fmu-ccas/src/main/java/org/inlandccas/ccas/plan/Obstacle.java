package org.inlandccas.ccas.plan;

/**
 * Water to keep out of.
 *
 * @param untilS what the other ship takes only after this time does not count
 * @param side where the own ship should be when the two are side by side: 1 to starboard of the
 *     other's path as the own ship sees it, -1 to port, and 0 either
 */
public record Obstacle(Shadow shadow, double untilS, int side) {
  /** The same, until a time at the latest. */
  public Obstacle until(double timeS) {
    return new Obstacle(shadow, Math.min(untilS, timeS), side);
  }

  /** Whether a tube comes within a gap of it, from a time on. */
  public boolean overlaps(Tube tube, double fromS, double gapM) {
    return overlapS(tube, fromS, gapM) < Tube.NEVER;
  }

  /** When it first does. */
  public double overlapS(Tube tube, double fromS, double gapM) {
    return tube.overlapS(shadow.tube(), new Tube.Test(fromS, untilS, gapM, Tube.Test.ANY_COS));
  }
}
