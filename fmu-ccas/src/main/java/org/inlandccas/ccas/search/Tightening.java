package org.inlandccas.ccas.search;

import java.util.function.Predicate;
import org.inlandccas.ccas.plan.Obstacle;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Tube;

/**
 * Wins back what a way loses to the search's rounding. That works in whole stations and errs on the
 * late side, so the way is brought forward for as long as its own tube stays clear.
 */
record Tightening(Passages passages, Turn turn, double gapM) {
  /** The rounding costs no more than this. */
  private static final double MOST_S = 16;

  /** Nor is more than this share of a delay won back, since the ship must brake the harder. */
  private static final double MOST_SHARE = 0.5;

  /** Kept on top of the gap. Sketches are drawn anew with each ask, and never quite alike. */
  private static final double SPARE_M = 3;

  private static final double LEAST_S = 2;
  private static final int HALVINGS = 3;

  /**
   * A way whose delay is all rounding, at full speed if that is clear. Its small changes of speed
   * would widen its tube as a stop does.
   */
  Way unhindered(Way way, Owed owed) {
    if (!way.through() || passages.lateS(way.passage(), turn.forkS()) > MOST_S) {
      return way;
    }
    Passage fastest = passages.fastest(way.passage(), turn.forkS());
    Tube tube = fastest.tube();
    return owed.all().stream().anyMatch(one -> one.overlaps(tube, turn.forkS(), gapM))
        ? way
        : new Way(fastest, true, way.worthS());
  }

  Passage of(Passage way) {
    double lateS = passages.lateS(way, turn.forkS());
    if (lateS < LEAST_S) {
      return way;
    }
    Predicate<Tube> clear =
        Obstacle.asClearAs(way.tube(), turn.outlook().obstacles(), turn.forkS(), gapM + SPARE_M);
    Schedule fastest = passages.fastest(way, turn.forkS()).schedule();
    Passage best = way;
    double share = 0;
    double step = Math.min(MOST_SHARE, MOST_S / lateS);
    for (int k = 0; k < HALVINGS; k++) {
      step /= 2;
      Passage sooner = sooner(way, fastest, share + step);
      if (clear.test(sooner.tube())) {
        best = sooner;
        share += step;
      }
    }
    return best;
  }

  /** The way with a share of its delay taken out all along, so that it waits in the same places. */
  private Passage sooner(Passage way, Schedule fastest, double share) {
    Schedule old = way.schedule();
    return way.with(
        way.pacing()
            .follow(
                old,
                old.startS(),
                turn.forkS(),
                timeS -> {
                  double lostS = timeS - fastest.passesS(old.alongM(timeS));
                  return old.alongM(timeS + share * Math.max(0, lostS));
                },
                Tube.NEVER,
                way.path().last() * way.stations().stepM));
  }
}
