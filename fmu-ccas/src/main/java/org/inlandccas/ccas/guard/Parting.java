package org.inlandccas.ccas.guard;

import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Sketch;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.waterway.Hull;

/**
 * The way out for two ships whose held claims overlap, since they entered close together or one has
 * breached its own. Every ask of either would then be refused, and both would lie there for ever.
 *
 * @param own the held claim
 * @param passable whether the other may also pass that at a fair distance. This suits a claim that
 *     nobody granted, where it may be the only way out for both
 */
record Parting(Sketch own, Hull ownHull, Hull itsHull, boolean passable) {
  /** Two sketches of one claim put a ship at most so far apart. */
  private static final double ROUNDING_M = 3;

  // Hulls that would not touch if they were so many times as long and as wide are not close.
  private static final double BERTH_LENGTHS = 1.5;
  private static final double BERTH_BEAMS = 2;

  /** By then, any stop that is in another's way is over. */
  private static final double HORIZON_S = 600;

  /** Whether a ship in the own water asks for nothing that brings the hulls nearer and close. */
  boolean allows(Sketch itsHeld, Sketch itsAsk, double nowS) {
    if (!own.claim().overlaps(itsHeld.claim(), nowS)) {
      return false;
    }
    for (double timeS = overlapS(itsAsk, nowS);
        timeS < nowS + HORIZON_S;
        timeS = overlapS(itsAsk, timeS + Schedule.STEP_S)) {
      double heldM = gapM(itsHeld, timeS);
      if (gapM(itsAsk, timeS) < Math.max(heldM - ROUNDING_M, heldM / 2) && close(itsAsk, timeS)) {
        return false;
      }
    }
    return true;
  }

  private boolean close(Sketch its, double timeS) {
    return !passable || berth(ownHull).gap(own.pose(timeS), berth(itsHull), its.pose(timeS)) <= 0;
  }

  private static Hull berth(Hull hull) {
    return new Hull(BERTH_LENGTHS * hull.lengthM(), BERTH_BEAMS * hull.beamM());
  }

  private double gapM(Sketch its, double timeS) {
    return ownHull.gap(own.pose(timeS), itsHull, its.pose(timeS));
  }

  private double overlapS(Sketch its, double fromS) {
    return own.claim().overlapS(its.claim(), Tube.Test.from(fromS, 0));
  }
}
