package org.inlandccas.ccas.planner;

import static org.inlandccas.ccas.planner.Cadence.RENEWAL_S;

import java.util.OptionalDouble;
import org.inlandccas.ccas.guard.Draft;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.search.Turn;

/**
 * The stop that ends a claim. Room for long runs only makes a wait easier, so a ship goes without
 * it where that room would block another, or would make the ship stop at all.
 *
 * @param plan with the room that the stop has
 * @param timeS when it begins; none if no stop serves
 */
record Stop(Passage plan, StopChoice choice, OptionalDouble timeS) {

  /** For a ship that holds a claim, from the earliest time on and best at the wanted one. */
  static Stop of(Passage plan, Room room, Turn turn, Draft held, double earliestS, double wantedS) {
    Stop whole = shortened(plan, room, turn, held, earliestS, wantedS);
    int ship = whole.choice.barredBy();
    boolean locks = !whole.choice.polite() && ship != 0 && !turn.outlook().leads(ship);
    boolean cut = whole.beginsS() < wantedS - 2 * RENEWAL_S;
    if (!(locks || cut) || plan.stations().margins.liesStill()) {
      return whole;
    }
    Stop lean = chosen(whole.plan, room, turn, held, earliestS, wantedS, true);
    return lean.choice.polite() && (locks || lean.beginsS() > whole.beginsS()) ? lean : whole;
  }

  /** The claim that ends in it at a time. */
  Draft draft(double stopS, boolean through, boolean optimised) {
    return Draft.of(plan, stopS, choice.lean(), through, optimised);
  }

  private static Stop shortened(
      Passage plan, Room room, Turn turn, Draft held, double earliestS, double wantedS) {
    Stop best = chosen(plan, room, turn, held, earliestS, wantedS, false);
    double runs = plan.extra().portion().runs();
    double least = turn.leastRuns();
    if (!plan.stations().margins.rocks() || runs <= least) {
      return best;
    }
    // It gives up the room ahead before that astern.
    for (double astern : new double[] {runs, least}) {
      boolean soon = best.timeS.orElse(earliestS) < turn.forkS() + RENEWAL_S;
      if (soon || !best.choice.polite()) {
        Passage shorter = plan.with(plan.extra().running(astern, least));
        Stop lean = chosen(shorter, room, turn, held, earliestS, wantedS, false);
        boolean later = lean.beginsS() > best.beginsS();
        best = (lean.choice.polite() && !best.choice.polite()) || (soon && later) ? lean : best;
      }
    }
    return best;
  }

  private double beginsS() {
    return timeS.orElse(Double.NEGATIVE_INFINITY);
  }

  /** A ship whose claim runs out takes no notice of what those astern have claimed far ahead. */
  private static Stop chosen(
      Passage plan,
      Room room,
      Turn turn,
      Draft held,
      double earliestS,
      double wantedS,
      boolean lean) {
    StopChoice choice = new StopChoice(plan, room, turn, held, false, lean);
    OptionalDouble timeS = choice.choose(earliestS, wantedS);
    if (timeS.isEmpty() && held.stopS() < turn.forkS() + RENEWAL_S && turn.outlook().followed()) {
      choice = new StopChoice(plan, room, turn, held, true, lean);
      timeS = choice.choose(earliestS, wantedS);
    }
    return new Stop(plan, choice, timeS);
  }
}
