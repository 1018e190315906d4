package org.inlandccas.ccas.planner;

import java.util.Optional;
import org.inlandccas.ccas.plan.Margins;
import org.inlandccas.ccas.search.Turn;
import org.inlandccas.ccas.search.Way;
import org.inlandccas.ccas.search.WayFinder;

/**
 * The best way with the widest margin that leaves one. The tracking bound is for the worst of all
 * winds and manoeuvres, so two ships can often pass where their whole bounds cannot.
 *
 * @param turn with the share of the margin that the way has
 */
record Squeeze(Turn turn, Optional<Way> way) {
  // The shares of its margin that a ship tries in turn.
  private static final double NARROW = 0.7;
  private static final double NARROWEST = 0.4;

  /**
   * Searches with the whole margin first.
   *
   * @param gridlocked whether it and others have lain so long that no shift will help
   */
  static Squeeze find(WayFinder finder, Turn turn, boolean gridlocked) {
    // For a ship that cannot lie still, a wait is the greater risk.
    boolean must =
        gridlocked || (!finder.stations().margins.liesStill() && turn.outlook().confronted());
    double least = must ? 0 : turn.from().extra().portion().share();
    Squeeze whole = withRunsIfFree(finder, turn.sharing(1));
    if (whole.through() || least > NARROW) {
      return whole;
    }
    Squeeze narrow = withRunsIfFree(finder, turn.sharing(NARROW));
    if (narrow.through() || least > NARROWEST) {
      return narrow;
    }
    // A wait takes more room than a passing, so only a gridlock is worth that risk.
    Squeeze narrowest = withRunsIfFree(finder, turn.sharing(NARROWEST));
    return narrowest.passes() || gridlocked ? narrowest : narrow;
  }

  /**
   * A way on is worth more than room for long runs in a wait. But once a ship is slow it keeps that
   * room while all others have their way, since they will soon be past.
   */
  private static Squeeze withRunsIfFree(WayFinder finder, Turn turn) {
    Squeeze roomy = tried(finder, turn);
    Margins margins = finder.stations().margins;
    boolean keeps =
        turn.from().speedMps(turn.forkS()) < margins.steerageMps()
            && !turn.outlook().confronted()
            && turn.outlook().wishes.isEmpty();
    if (roomy.through()
        || !margins.rocks()
        || keeps
        || turn.from().extra().portion().runs() <= turn.leastRuns()) {
      return roomy;
    }
    Squeeze lean = tried(finder, turn.running(turn.leastRuns()));
    // A way without a wait has no use for that room, and may be one that insists for lack of it.
    // Nor does a ship that must squeeze keep it from one that has no way.
    boolean yields = turn.outlook().confronted() && turn.from().extra().portion().share() < 1;
    return lean.through() || roomy.passes() || yields ? lean : roomy;
  }

  private static Squeeze tried(WayFinder finder, Turn turn) {
    return new Squeeze(turn, finder.best(turn));
  }

  private boolean passes() {
    return way.filter(one -> !one.passage().schedule().rests()).isPresent();
  }

  boolean through() {
    return way.filter(Way::through).isPresent();
  }
}
