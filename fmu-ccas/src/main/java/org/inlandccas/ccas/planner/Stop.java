package org.inlandccas.ccas.planner;

import static org.inlandccas.ccas.planner.Cadence.RENEWAL_S;

import java.util.OptionalDouble;
import org.inlandccas.ccas.guard.Draft;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.search.Turn;

/**
 * The stop that ends a claim. Most are called off, so a ship that cannot lie still goes without
 * some of its room for one where that room would block another, or would make the ship stop at all.
 *
 * @param plan with the room that the stop has
 * @param timeS when it begins; none if no stop serves
 */
record Stop(Passage plan, StopChoice choice, OptionalDouble timeS) {

  /** For a ship that holds a claim, from the earliest time on and best at the wanted one. */
  static Stop of(Passage plan, Room room, Turn turn, Draft held, double earliestS, double wantedS) {
    Terms terms = new Terms(room, turn, held, earliestS, wantedS);
    return terms.narrowed(terms.shortened(plan, false));
  }

  /** The claim that ends in it at a time. */
  Draft draft(double stopS, boolean through, boolean optimised) {
    return choice.draft(stopS).marked(through, optimised);
  }

  private double beginsS() {
    return timeS.orElse(Double.NEGATIVE_INFINITY);
  }

  private record Terms(Room room, Turn turn, Draft held, double earliestS, double wantedS) {

    /** A ship whose claim runs out takes no notice of what those astern have claimed far ahead. */
    Stop chosen(Passage plan, boolean lean) {
      StopChoice choice = new StopChoice(plan, room, turn, held, false, lean);
      OptionalDouble timeS = choice.choose(earliestS, wantedS);
      if (timeS.isEmpty() && held.stopS() < turn.forkS() + RENEWAL_S && turn.outlook().followed()) {
        choice = new StopChoice(plan, room, turn, held, true, lean);
        timeS = choice.choose(earliestS, wantedS);
      }
      return new Stop(plan, choice, timeS);
    }

    /** It gives up the room for long runs ahead before that astern. */
    Stop shortened(Passage plan, boolean lean) {
      Stop whole = chosen(plan, lean);
      double runs = plan.extra().portion().runs();
      double least = turn.leastRuns();
      if (!plan.stations().margins.rocks() || runs <= least) {
        return whole;
      }
      Stop best = whole;
      for (double astern : new double[] {runs, least}) {
        boolean soon = best.timeS.orElse(earliestS) < turn.forkS() + RENEWAL_S;
        if (soon || !best.choice.polite()) {
          Stop shorter = chosen(plan.with(plan.extra().running(astern, least)), lean);
          boolean later = soon && shorter.beginsS() > best.beginsS();
          best = later || (shorter.choice.polite() && !best.choice.polite()) ? shorter : best;
        }
      }
      return best;
    }

    /**
     * Two ships whose stops each lie in the other's plan can never pass, however clear those plans
     * are. A lean stop, which is no wider than the plan, leaves the other its way.
     */
    Stop narrowed(Stop wide) {
      int ship = wide.choice.barredBy();
      boolean locks = !wide.choice.polite() && ship != 0 && !turn.outlook().leads(ship);
      boolean cut = wide.beginsS() < wantedS - 2 * RENEWAL_S;
      if (!(locks || cut) || wide.plan.stations().margins.liesStill()) {
        return wide;
      }
      Stop lean = shortened(wide.plan, true);
      return lean.choice.polite() && (locks || lean.beginsS() > wide.beginsS()) ? lean : wide;
    }
  }
}
