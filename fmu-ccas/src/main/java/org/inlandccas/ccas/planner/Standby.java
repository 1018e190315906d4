package org.inlandccas.ccas.planner;

import org.inlandccas.ccas.guard.Claims;
import org.inlandccas.ccas.guard.Draft;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.search.Turn;

/** With no way at all, a ship says that it will stay where its claim ends, or stops sooner. */
final class Standby {

  private Standby() {}

  /**
   * Returns whether it has asked for anything.
   *
   * @param tight whether the hull is about to leave its claim
   */
  static boolean ask(Claims claims, Turn turn, boolean tight) {
    Draft held = claims.held();
    Draft asked = claims.asked();
    Passage sailed = turn.from();
    double timeS = turn.timeS();
    Passage stop = sailed.stopping(timeS, turn.forkS());
    // A stop that only puts a threat off is for Evasion to weigh.
    if (turn.threatened() && turn.outlook().threatS(stop.tube()) == Tube.NEVER) {
      Asks.make(claims, turn, Draft.of(stop, Tube.NEVER, false, true));
      return true;
    }
    if (asked == null && setsOut(turn)) {
      Asks.atRest(claims, turn, Draft.of(lying(turn), Tube.NEVER, false, true));
      return true;
    }
    Draft said = asked == null ? held : asked;
    boolean still = sailed.schedule().rests() && sailed.schedule().endS() <= timeS;
    // Room that a ship took as it came to rest is given back once it has settled.
    boolean settled =
        still
            && !held.plan().extra().room().equals(TrackingError.NONE)
            && turn.placing().settled(sailed.stations().margins.handling(), held.leeway());
    boolean narrower = sailed.extra().portion().share() < held.plan().extra().portion().share();
    boolean outdated =
        !said.plan().schedule().rests()
            || (asked == null
                && (tight || narrower || held.shifts() || settled || (still && !sailed.lies())));
    if (outdated) {
      Passage waiting =
          still
              ? lying(turn)
              : sailed.stopping(timeS, Math.max(turn.forkS(), sailed.schedule().endS()));
      Asks.within(claims, turn, Draft.of(waiting, Tube.NEVER, false, true));
    }
    return outdated;
  }

  /** Whether it lies, and is yet to set out towards a ship that has no way on either. */
  private static boolean setsOut(Turn turn) {
    return turn.leavesS() > turn.forkS()
        && turn.leavesS() < Tube.NEVER
        && turn.outlook().confronted();
  }

  /** It lies along its track if there is room to swing, and else just as it has stopped. */
  private static Passage lying(Turn turn) {
    Passage straight = turn.placing().lying(turn.from());
    return turn.outlook().bars(straight.sketched()) ? turn.placing().askew(turn.from()) : straight;
  }
}
