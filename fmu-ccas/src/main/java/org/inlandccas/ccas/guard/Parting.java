package org.inlandccas.ccas.guard;

import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Sketch;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.waterway.Point;

/**
 * The way out for two ships whose held claims overlap, since they entered close together or one has
 * breached its own. Every ask of either would then be refused, and both would lie there for ever.
 */
final class Parting {
  /** Two sketches of one claim put a ship at most so far apart. */
  private static final double ROUNDING_M = 3;

  /** By then, any stop that is in another's way is over. */
  private static final double HORIZON_S = 600;

  private Parting() {}

  /** Whether a ship that is in the own water asks for nothing that would bring it nearer. */
  static boolean allows(Sketch own, Sketch itsHeld, Sketch itsAsk, double nowS) {
    if (!own.claim().overlaps(itsHeld.claim(), nowS)) {
      return false;
    }
    for (double timeS = overlapS(own, itsAsk, nowS);
        timeS < nowS + HORIZON_S;
        timeS = overlapS(own, itsAsk, timeS + Schedule.STEP_S)) {
      Point here = own.place(timeS);
      if (here.distanceTo(itsAsk.place(timeS))
          < here.distanceTo(itsHeld.place(timeS)) - ROUNDING_M) {
        return false;
      }
    }
    return true;
  }

  private static double overlapS(Sketch one, Sketch two, double fromS) {
    return one.claim().overlapS(two.claim(), Tube.Test.from(fromS, 0));
  }
}
