package org.inlandccas.ccas.planner;

import org.inlandccas.ccas.guard.Claims;
import org.inlandccas.ccas.guard.Draft;
import org.inlandccas.ccas.search.Turn;

/** How long the ask of a turn waits for its grants. */
final class Asks {
  /** An ask that is made at rest may wait so much longer. */
  private static final double GRACE_S = 30;

  private Asks() {}

  /** Until the fork. If the turn is pressing, a safer draft is then sailed without them. */
  static void make(Claims claims, Turn turn, Draft draft) {
    boolean pressing =
        turn.pressing()
            && (draft.shifts()
                || turn.outlook().safer(draft.sketch().claim(), claims.held().sketch().claim()));
    ask(claims, turn, draft, turn.forkS(), pressing);
  }

  /** Longer, but only while the ship still lies there. */
  static void atRest(Claims claims, Turn turn, Draft draft) {
    ask(claims, turn, draft, Math.min(turn.forkS() + GRACE_S, turn.leavesS()), false);
  }

  /** For a draft that never leaves the held claim, and so lapses only to make way for another. */
  static void within(Claims claims, Turn turn, Draft draft) {
    ask(claims, turn, draft, turn.forkS() + GRACE_S, false);
  }

  private static void ask(Claims claims, Turn turn, Draft draft, double forkS, boolean pressing) {
    Draft fitted = new Elbowroom(claims.held(), turn.outlook()).fitted(draft, turn.leastRuns());
    claims.ask(fitted, turn.timeS(), forkS, pressing);
  }
}
