package org.inlandccas.ccas.planner;

import org.inlandccas.ccas.guard.Draft;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.rules.Outlook;

/**
 * Whether the held claim leads into water that another ship will take whatever the own does.
 *
 * @param atS when it first does; infinite if it never does
 * @param lastChanceS when the ship must leave the claim
 */
record Threat(double atS, double lastChanceS) {

  /** The run of a side-step, in lags of the course. */
  private static final double SIDESTEP_LAGS = 4;

  /** A ship needs time to stop and to step aside. If its plan is safe, it need only go on. */
  static Threat to(Draft held, Outlook outlook, double speedMps) {
    double atS = outlook.threatS(held.sketch().claim());
    Handling handling = held.plan().stations().margins.handling();
    double stopS = speedMps > 0 ? 2 * handling.braking().distanceM(speedMps) / speedMps : 0;
    double timeS = atS - stopS - SIDESTEP_LAGS * handling.courseLagS();
    boolean goesOn =
        atS < Tube.NEVER
            && held.stopS() < Tube.NEVER
            && outlook.threatS(held.sketch().plan()) == Tube.NEVER;
    return new Threat(atS, goesOn ? Math.max(timeS, held.stopS()) : timeS);
  }

  boolean looms() {
    return atS < Tube.NEVER;
  }
}
