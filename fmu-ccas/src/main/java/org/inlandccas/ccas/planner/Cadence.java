package org.inlandccas.ccas.planner;

import org.inlandccas.ccas.guard.Claims;
import org.inlandccas.ccas.guard.Draft;
import org.inlandccas.ccas.rules.Outlook;

/** How far ahead a ship claims, and how often it looks again. */
final class Cadence {
  /** A claim's stop begins so far ahead, which leaves time for lost grants. */
  static final double SLACK_S = 140;

  /** A claim is renewed when so much of that has gone, and a plan that loses time is reviewed. */
  static final double RENEWAL_S = 30;

  /** A ship enters with this much slack. Others may yet be unheard, so it is slow to claim more. */
  static final double ENTRY_S = 26;

  private static final double ENTRY_GROWTH = 3;

  /** A search that has failed is not tried again sooner. */
  static final double RETRY_S = 10;

  /** A way is changed without need only if that gains so much, and is found in so many moves. */
  static final double GAIN_S = 4;

  static final int REVIEW_MOVES = 250;

  private Cadence() {}

  /**
   * When the stop of a claim that is asked for now is best begun. One that keeps another ship's
   * claim from growing is moved on.
   */
  static double stopS(Claims claims, Outlook outlook, double timeS) {
    double slackS = slackS(claims, timeS);
    double heldS = claims.held().stopS();
    boolean movesOn = slackS >= SLACK_S && outlook.starves(heldS);
    return Math.max(timeS + slackS, movesOn ? heldS + 2 * RENEWAL_S : timeS);
  }

  /**
   * Whether a plan falls well short of the station that it is to reach by now. A long claim needs
   * no renewal, but the others would count on water beyond the end of its plan.
   */
  static boolean stale(Draft held, int last) {
    double[] cruiseS = held.plan().stations().cruiseS;
    return held.through() && cruiseS[last] - cruiseS[held.plan().path().last()] > SLACK_S;
  }

  /** How far ahead the stop of a claim that is asked for now is to begin. */
  static double slackS(Claims claims, double timeS) {
    return Math.min(
        SLACK_S + claims.leadS(), 2 * ENTRY_S + ENTRY_GROWTH * (timeS - claims.enteredS()));
  }
}
