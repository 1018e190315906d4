package org.inlandccas.ccas.planner;

import org.inlandccas.ccas.guard.Claims;
import org.inlandccas.ccas.guard.Draft;
import org.inlandccas.ccas.search.Turn;

/** How long the ask of a turn waits for its grants. */
final class Asks {
  /** An ask that is made at rest may wait so much longer. */
  static final double GRACE_S = 30;

  private Asks() {}

  /** Until the fork. If the turn is pressing, the draft is then sailed without them. */
  static void make(Claims claims, Turn turn, Draft draft) {
    claims.ask(draft, turn.timeS(), turn.forkS(), turn.pressing());
  }

  /** Longer, but only while the ship still lies there. */
  static void atRest(Claims claims, Turn turn, Draft draft) {
    claims.ask(draft, turn.timeS(), Math.min(turn.forkS() + GRACE_S, turn.leavesS()), false);
  }
}
