package org.inlandccas.ccas.plan;

import java.util.List;
import java.util.function.Predicate;

/**
 * Water to keep out of.
 *
 * @param untilS what the other ship takes only after this time does not count
 * @param side where the own ship should be when the two are side by side: 1 to starboard of the
 *     other's path as the own ship sees it, -1 to port, and 0 either
 */
public record Obstacle(Shadow shadow, double untilS, int side) {

  // Gaps are compared in steps of the first, and by halving above the second.
  private static final double STEP_M = 0.5;
  private static final double WIDE_M = 6;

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

  /** Whether a tube keeps a gap from each obstacle, or as much of it as another does. */
  public static Predicate<Tube> asClearAs(
      Tube other, List<Obstacle> obstacles, double fromS, double gapM) {
    Predicate<Tube> clear = tube -> true;
    for (Obstacle obstacle : obstacles) {
      double keptM = gapM;
      while (keptM > -Sketch.ROUNDING_M && obstacle.overlaps(other, fromS, keptM)) {
        keptM = keptM > WIDE_M ? keptM / 2 : keptM - STEP_M;
      }
      double leastM = keptM;
      if (leastM > -Sketch.ROUNDING_M) {
        clear = clear.and(tube -> !obstacle.overlaps(tube, fromS, leastM));
      }
    }
    return clear;
  }
}
