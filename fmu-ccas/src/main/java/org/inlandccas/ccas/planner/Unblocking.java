package org.inlandccas.ccas.planner;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.inlandccas.ccas.guard.Claims;
import org.inlandccas.ccas.guard.Draft;
import org.inlandccas.ccas.handling.Numbers;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Placing;
import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.rules.Outlook;
import org.inlandccas.ccas.search.Budget;
import org.inlandccas.ccas.search.Evasion;
import org.inlandccas.ccas.search.Shifts;
import org.inlandccas.ccas.search.Turn;
import org.inlandccas.ccas.search.Way;
import org.inlandccas.ccas.search.WayFinder;
import org.inlandccas.waterway.PathPoint;

/**
 * What a ship does that lies with no way on. It shifts to a place from which there is one, or else
 * out of the others' way.
 */
final class Unblocking implements Serializable {
  /** It looks this often. */
  private static final double PATIENCE_S = 30;

  /** And this often while it gets out of a ship's way at the last moment. */
  private static final double DODGING_S = 10;

  /** A shift abeam that opens a way is not broken off with less than this to go. */
  private static final double HALTING_S = 120;

  // After so long it makes room for any ship, then goes far astern, and then squeezes.
  private static final double YIELDING_S = 3 * PATIENCE_S;
  private static final double RETREATING_S = 5 * PATIENCE_S;
  private static final double GRIDLOCK_S = 7 * PATIENCE_S;

  /** A place is out of another's way if it leaves this gap. */
  private static final double GAP_M = 5;

  private static final int MOST_SEARCHES = 6;
  private static final Budget BUDGET = new Budget(400, Tube.NEVER);

  /** A shift is over within this of its place. */
  private static final TrackingError THERE = new TrackingError(0.7, 2);

  private final Stations stations;
  private final Shifts shifts;
  private final WayFinder finder;
  private double strandedS = Tube.NEVER;
  private double triedS = Double.NEGATIVE_INFINITY;
  private double untilS = Double.NEGATIVE_INFINITY;
  private boolean underWay;
  private boolean dodging;

  Unblocking(WayFinder finder) {
    this.finder = finder;
    stations = finder.stations();
    shifts = new Shifts(stations, finder.room());
  }

  /** Whether a shift is asked for or under way. One that is overdue need not end so exactly. */
  boolean busy(Claims claims, Placing placing) {
    Draft held = claims.held();
    Draft asked = claims.asked();
    // A hull that slides through its place has not arrived there.
    TrackingError off =
        off(placing.at(), held.place()).max(off(here(placing, held.place()), held.place()));
    TrackingError bound = THERE.max(stations.margins.bound(0, 1));
    TrackingError there =
        stations.margins.rocks() ? new TrackingError(bound.acrossM() / 3, bound.alongM()) : THERE;
    TrackingError near = placing.timeS() < untilS ? there : bound;
    underWay &= (asked != null && asked.shifts()) || (held.shifts() && off.exceeds(near));
    dodging &= underWay;
    return underWay;
  }

  private TrackingError off(PathPoint at, PathPoint place) {
    return new TrackingError(
        stations.margins.shiftsAbeam() ? Math.abs(at.offsetM() - place.offsetM()) : 0,
        Math.abs(at.alongM() - place.alongM()));
  }

  /** Where a ship that makes for a place would come to lie. A long run takes it no further off. */
  private PathPoint here(Placing placing, PathPoint place) {
    PathPoint rest = placing.rest(stations.margins.handling(), 0);
    double runM = Numbers.clamp(rest.alongM() - place.alongM(), stations.margins.runM());
    return new PathPoint(rest.alongM() - runM, rest.offsetM());
  }

  /** Where a shift would begin. A ship that backs and fills comes back to the place it holds. */
  private PathPoint here(Turn turn) {
    return stations.margins.rocks() && !underWay ? held(turn) : here(turn.placing(), held(turn));
  }

  private static PathPoint held(Turn turn) {
    double heldM = turn.from().alongM(turn.forkS());
    return new PathPoint(heldM, turn.from().offsetM(heldM));
  }

  /** Until the new place is granted, the ship makes for the one that it holds, or sails on. */
  private Draft shift(Turn turn, PathPoint to) {
    double leadS = turn.forkS() - turn.timeS();
    List<PathPoint> passed =
        List.of(
            turn.placing().rest(stations.margins.handling(), leadS),
            turn.leavesS() < turn.forkS()
                ? turn.from().stopping(turn.timeS(), turn.forkS()).place()
                : shifts.reached(here(turn), held(turn), leadS));
    Draft whole = Draft.shift(stations, turn.placing(), passed, to, 1, turn.timeS());
    // Else a ship that lies in the room for its runs ahead would bar every shift, even astern.
    return stations.margins.rocks() && turn.outlook().bars(whole.sketch().claim())
        ? Draft.shift(stations, turn.placing(), passed, to, turn.leastRuns(), turn.timeS())
        : whole;
  }

  boolean due(double timeS) {
    return timeS >= triedS + (dodging ? DODGING_S : PATIENCE_S);
  }

  /**
   * What is left of a shift, which frees the water behind it. It ends where the ship is as soon as
   * there is a way on from there, or if it is overdue.
   */
  Draft remainder(Draft held, Turn turn) {
    double timeS = turn.timeS();
    triedS = timeS;
    PathPoint here = here(turn);
    Draft halt = shift(turn, here);
    if (timeS >= untilS) {
      return halt;
    }
    Draft rest = shift(turn, held.place());
    // A forecast that wavers is no cause to stop halfway.
    if (dodging) {
      return dodge(turn, halt.sailed()).orElse(rest);
    }
    if (cutOff(rest, turn, shifts.spanS(here, held.place()))) {
      return begin(turn, here, 0)
          .or(() -> dodge(turn, halt.sailed()))
          .orElse(cutOff(halt, turn, Tube.NEVER) ? rest : halt);
    }
    if (exposed(turn) && atOwnBank(held.place())) {
      return rest;
    }
    boolean opens = held.through() && turn.outlook().conflict(held.plan().tube(), timeS) == null;
    boolean abeam = off(here, held.place()).alongM() <= stations.margins.bound(0, 1).alongM();
    if (opens && abeam && shifts.spanS(here, held.place()) < HALTING_S) {
      return rest.before(held.plan());
    }
    // Others may count on the shift, so it is not given up for a way that they would have to clear.
    return onward(halt, after(halt, turn, 0))
        .filter(sooner -> !turn.outlook().crosses(sooner.plan().tube(), turn.forkS()))
        .or(() -> opens ? Optional.of(rest.before(held.plan())) : Optional.empty())
        .or(() -> onward(rest, after(rest, turn, shifts.spanS(here, held.place()))))
        .or(() -> lies(after(rest, turn, 0)) ? Optional.empty() : begin(turn, here, 0))
        .orElse(rest);
  }

  /**
   * Whether a ship that cannot be asked to wait will sail through a shift's water before it is
   * made.
   */
  private static boolean cutOff(Draft shift, Turn turn, double spanS) {
    return Outlook.overlapS(shift.tube(), turn.outlook().threats, turn.timeS(), -GAP_M)
        < turn.timeS() + spanS;
  }

  /** The turn as it will be once a shift that takes so long is made, and the next ask granted. */
  private static Turn after(Draft shift, Turn turn, double spanS) {
    return turn.from(shift.sailed(), Schedule.floorS(turn.forkS() + spanS));
  }

  /** Whether the ship can then lie clear of all that it must. */
  private static boolean lies(Turn later) {
    // A ship that the shift holds up will not be past by then.
    return later.outlook().conflict(later.plan(), later.forkS()) == null
        && !later.outlook().hinders(later.plan());
  }

  /** A shift with the way on that it opens, if it opens one. */
  private Optional<Draft> onward(Draft shift, Turn later) {
    return lies(later)
        ? finder.clear(later, BUDGET).filter(Way::through).map(way -> shift.before(way.passage()))
        : Optional.empty();
  }

  /** Whether it has lain so long that no shift will help, and another ship has no way either. */
  boolean gridlocked(Turn turn) {
    return turn.timeS() > strandedS + GRIDLOCK_S && !turn.outlook().wishes.isEmpty();
  }

  /** Whether a ship that grants nothing may turn into where it lies, and it is not at its bank. */
  boolean exposed(Turn turn) {
    return turn.outlook().guesses()
        && !atOwnBank(turn.placing().at())
        && turn.outlook().chance(turn.halted(), turn.timeS()).guessed();
  }

  private boolean atOwnBank(PathPoint at) {
    return finder.room().berths().atOwnBank(stations.before(at.alongM()), at.offsetM());
  }

  void freed() {
    strandedS = Tube.NEVER;
  }

  /** A shift to ask for, if it is time for one and there is one. */
  Optional<Draft> stranded(Turn turn) {
    double timeS = turn.timeS();
    strandedS = Math.min(strandedS, timeS);
    if (!due(timeS)) {
      return Optional.empty();
    }
    triedS = timeS;
    PathPoint from = here(turn);
    return begin(turn, from, timeS - strandedS);
  }

  /** A shift for a slow ship that is about to be run down, if that is better than a passage. */
  Optional<Draft> dodge(Turn turn, Passage otherwise) {
    double timeS = turn.timeS();
    PathPoint from = here(turn);
    Optional<Draft> shift =
        new Evasion(finder.room(), turn).shift(from, otherwise).map(to -> shift(turn, to));
    dodging |= shift.isPresent();
    triedS = shift.isPresent() ? timeS : triedS;
    return begun(shift, from, timeS);
  }

  private Optional<Draft> begin(Turn turn, PathPoint from, double waitedS) {
    Optional<Draft> shift = choose(turn, from, waitedS);
    return begun(shift, from, turn.timeS());
  }

  private Optional<Draft> begun(Optional<Draft> shift, PathPoint from, double timeS) {
    if (shift.isPresent()) {
      untilS = timeS + 2 * shifts.spanS(from, shift.get().place()) + PATIENCE_S;
      underWay = true;
      freed();
    }
    return shift;
  }

  private Optional<Draft> choose(Turn turn, PathPoint from, double waitedS) {
    Outlook outlook = turn.outlook();
    double timeS = turn.timeS();
    // The ship that gives way makes room first, unless that is of no use by itself.
    boolean confronted = outlook.confronted();
    double patienceS = confronted ? PATIENCE_S : YIELDING_S;
    boolean blocks =
        outlook.wishes.stream()
            .filter(wish -> outlook.superiors.contains(wish.ship()) || waitedS > patienceS)
            .anyMatch(
                wish ->
                    turn.plan().overlapS(wish.tube(), Tube.Test.from(timeS, GAP_M / 2))
                        < Tube.NEVER);
    // A ship that is about to be run down has no time for a long shift.
    double threatS = Outlook.overlapS(turn.halted(), outlook.threats, timeS, -GAP_M / 2);
    // A hull that drifts holds its place better than it goes astern.
    boolean drifts = !stations.margins.liesStill() && !stations.margins.shiftsAbeam();
    if (drifts && threatS == Tube.NEVER && waitedS <= YIELDING_S) {
      return Optional.empty();
    }
    // While a ship that grants nothing may yet turn in, it leaves its own bank only if it must.
    boolean wary = outlook.guesses() && threatS == Tube.NEVER;
    // A ship that is out of the way of those that it gives way to stays so until they are past.
    boolean clear = !outlook.hinders(turn.plan()) && !turn.hindersHere();
    // One that has found no way round it takes the way that lacks least, and counts on the rest.
    blocks |= outlook.insistsOn(turn.plan());
    boolean exposed = wary && exposed(turn);
    Draft aside = null;
    Draft abeam = null;
    Draft furthest = null;
    int searches = 0;
    for (PathPoint to : shifts.from(from)) {
      Draft draft = shift(turn, to);
      if (timeS + shifts.spanS(from, to) > threatS
          || cutOff(draft, turn, shifts.spanS(from, to))
          || outlook.bars(draft.sketch().claim())
          || (clear && outlook.hinders(draft.sketch().claim()))
          || (wary && to.offsetM() < from.offsetM())) {
        continue;
      }
      Turn later = after(draft, turn, shifts.spanS(from, to));
      Optional<Draft> on =
          (!exposed || atOwnBank(to)) && lies(later) && searches++ < MOST_SEARCHES
              ? onward(draft, later)
              : Optional.empty();
      if (on.isPresent()) {
        return on;
      }
      // An oncoming ship will make room to its own starboard.
      boolean across = confronted && to.offsetM() < Math.min(-1, from.offsetM());
      if (aside == null
          && blocks
          && !across
          && Outlook.overlapS(draft.sailed().tube(), outlook.wishes, timeS, GAP_M) == Tube.NEVER) {
        aside = draft;
      }
      double keptM = shifts.reachedM(to.alongM(), from, from.offsetM());
      furthest = to.offsetM() >= Math.min(keptM, from.offsetM()) ? draft : furthest;
      abeam = to.offsetM() > from.offsetM() && to.alongM() == from.alongM() ? draft : abeam;
    }
    // Where it cannot get out of the way alone, it makes what room it can. Long runs take the water
    // in which another would get round it, so a hull that waits in them goes astern as well.
    Draft roomiest = blocks && !exposed && stations.margins.rocks() ? furthest : abeam;
    aside = aside == null && (blocks || !clear || exposed) ? roomiest : aside;
    // In a gridlock, the furthest astern and to starboard leaves the others most room.
    return Optional.ofNullable(aside != null || waitedS < RETREATING_S ? aside : furthest);
  }
}
