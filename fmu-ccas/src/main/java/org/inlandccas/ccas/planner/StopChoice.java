package org.inlandccas.ccas.planner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.inlandccas.ccas.guard.Draft;
import org.inlandccas.ccas.plan.Leeway;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Sketch;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.rules.Outlook;
import org.inlandccas.ccas.search.Turn;
import org.jspecify.annotations.Nullable;

/**
 * Where a claim leaves its plan to stop: at a place where the ship can lie, and is in no one's way.
 */
final class StopChoice {
  private static final double STRIDE_S = 2 * Schedule.STEP_S;

  /** A stop widens the tube from a little before it begins. */
  private static final double BEFORE_S = 20;

  /** A stop that begins within this of the fork leaves no time to ask again. */
  private static final double SOON_S = 28;

  /** A ship that comes the same way can stop behind. */
  private static final double QUEUE_COS = 0.7;

  /** A stop in another's way leaves so many runs of the course lag to get round each other. */
  private static final double RUN_UP_LAGS = 5;

  /** A place to lie takes so many besides the two hulls. */
  private static final double BERTH_LAGS = 3;

  /** A stop in another's way leaves it this much, without which it could not even shift. */
  private static final double STIRRING_M = 3;

  /** A lean stop is sketched as its plan is, which is more closely than other stops. */
  private static final double LEAN_M = Sketch.ROUNDING_M / 2;

  /** What a stop must offer, from the most to the least. */
  private enum Standard {
    /** It blocks no plan, and no claim is in its way. */
    POLITE,
    /** The same, in a bend where the ship only just holds. */
    ASIDE,
    /** No claim is in its way, and it leaves room ahead. */
    CLEAR,
    /** No claim is in its way. */
    TIGHT,
    /** As {@link #CLEAR}, in a bend where the ship only just holds. */
    HOLDING,
    /** Even in a junction or a narrows, if it blocks no plan. */
    INSIDE,
    /** The same, if it blocks only ships that will soon be out of its way. */
    TRUSTING,
    /** The same, whatever it blocks. */
    BLOCKING,
    /** No claim is in its way, and one is in that of the held claim. */
    ESCAPING;

    boolean holds() {
      return this == ASIDE || compareTo(HOLDING) >= 0;
    }

    boolean polite() {
      return this == POLITE || this == ASIDE;
    }

    boolean leavesRunUp() {
      return this == CLEAR || this == HOLDING || this == BLOCKING;
    }
  }

  private final Passage plan;
  private final @Nullable Leeway widest;
  private final Stations stations;
  private final Room room;
  private final Outlook outlook;

  private final double heldRestM;
  private final double forkS;
  private final boolean threatened;

  /** Up to when the plan itself is in no one's way. */
  final double freeS;

  private final List<Outlook.Bar> bars = new ArrayList<>();
  private final Map<Double, Double> restsM = new HashMap<>();
  private final Map<Double, Draft> drafts = new HashMap<>();
  private int barredBy;
  private boolean polite;

  /** The ships whose claims are in its way. */
  private final Set<Integer> barring = new TreeSet<>();

  /** Whether it lies out of the way of those that it yields to, and so is to stay out of it. */
  private final boolean aside;

  private final List<Outlook.Bar> wishes;

  /**
   * For a plan, and a ship that holds a claim.
   *
   * @param demanding whether the ships astern are to drop back for the stop
   * @param lean whether the stop is to be no wider than the plan
   */
  StopChoice(Passage plan, Room room, Turn turn, Draft held, boolean demanding, boolean lean) {
    this.plan = plan;
    widest = lean ? plan.leeway() : null;
    this.room = room;
    heldRestM = held.restM();
    outlook = turn.outlook();
    threatened = turn.threatened();
    forkS = turn.forkS();

    stations = plan.stations();
    // An ask is judged by its sketch.
    Tube tube = plan.sketched();
    double firstS = Tube.NEVER;
    for (Outlook.Traveller other : outlook.travellers) {
      if (other.queues()) {
        firstS =
            Math.min(
                firstS,
                tube.overlapS(other.tube(), Tube.Test.from(turn.forkS(), -Outlook.GRAZE_M)));
      }
    }

    for (Outlook.Bar given : outlook.bars) {
      // Else a ship astern changes its claim only if the plan itself gives it cause.
      Outlook.Bar whole = new Outlook.Bar(given.ship(), given.tube(), Tube.NEVER);
      boolean adapts =
          given.untilS() < Tube.NEVER
              && (demanding
                  || Outlook.overlapS(tube, List.of(whole), turn.forkS(), 0) < Tube.NEVER);
      Outlook.Bar bar = adapts ? given : whole;
      bars.add(bar);
      double timeS = Outlook.overlapS(tube, List.of(bar), turn.forkS(), 0);
      barredBy = timeS < Tube.NEVER && timeS <= firstS ? bar.ship() : barredBy;
      firstS = Math.min(firstS, timeS);
      if (timeS < Tube.NEVER) {
        barring.add(bar.ship());
      }
    }
    freeS = firstS;
    wishes =
        outlook.wishes.stream().filter(wish -> outlook.superiors.contains(wish.ship())).toList();
    aside =
        turn.from().speedMps(turn.timeS()) == 0
            && turn.from().speedMps(turn.forkS()) == 0
            && firstS < Tube.NEVER
            && outlook.superiors.contains(barredBy)
            && serves(turn.forkS(), Standard.POLITE);
  }

  /** The ship whose claim is the first thing in the plan's way; else 0. */
  int barredBy() {
    return barredBy;
  }

  private boolean lean() {
    return widest != null;
  }

  /** The claim that begins its stop at a time. */
  Draft draft(double stopS) {
    return drafts.computeIfAbsent(stopS, timeS -> Draft.of(plan, timeS, lean(), true, true));
  }

  /** Whether the stop that was chosen blocks no plan. */
  boolean polite() {
    return polite;
  }

  /**
   * The time at which to begin the stop: the wanted one, or else the next that serves, or else the
   * latest before it. It is infinite if the claim can be the whole plan.
   */
  OptionalDouble choose(double earliestS, double wantedS) {
    // A stop that is upon the ship at once is a last resort.
    double soonS = forkS + SOON_S;
    OptionalDouble later =
        earliestS < soonS && soonS < wantedS
            ? best(soonS, wantedS, Standard.TRUSTING)
            : OptionalDouble.empty();
    return later.isPresent()
        ? later
        : best(earliestS, wantedS, threatened ? Standard.ESCAPING : Standard.BLOCKING);
  }

  private OptionalDouble best(double earliestS, double wantedS, Standard least) {
    double firstS = Math.max(earliestS, Schedule.floorS(wantedS));
    for (Standard standard : Standard.values()) {
      if (standard.compareTo(least) > 0
          || (!standard.polite() && aside && !threatened)
          || (standard == Standard.TRUSTING
              && (barring.isEmpty()
                  || !stations.margins.liesStill()
                  || !barring.stream().allMatch(outlook::clears)))
          || (standard == Standard.BLOCKING && !mayBlock(earliestS))) {
        continue;
      }
      for (double s = firstS;
          s < freeS && s < plan.schedule().endS() + 2 * STRIDE_S + firstS - earliestS;
          s += STRIDE_S) {
        if (ends(s) ? freeS == Tube.NEVER && complete() : serves(s, standard)) {
          polite = standard.polite();
          return OptionalDouble.of(ends(s) ? Tube.NEVER : s);
        }
      }
      for (double s = firstS - STRIDE_S; s >= earliestS; s -= STRIDE_S) {
        if (s < freeS && !ends(s) && serves(s, standard)) {
          polite = standard.polite();
          return OptionalDouble.of(s);
        }
      }
    }
    return OptionalDouble.empty();
  }

  /** A ship leaves a place to lie only for another, unless its plan has none. */
  private boolean mayBlock(double earliestS) {
    if (!canLie(heldRestM)) {
      return true;
    }
    for (double s = earliestS; !ends(s); s += STRIDE_S) {
      if (restM(s) > heldRestM + stations.margins.lagM() && canLie(restM(s))) {
        return false;
      }
    }
    return plan.path().last() < stations.last;
  }

  /**
   * Whether a ship that comes the other way has a place to lie short of a stop. If two ships each
   * stopped at the edge of a junction, neither could claim its way through.
   */
  private boolean leavesBerth(double restM, Outlook.Traveller other) {
    double aheadM =
        stations.margins.hull().lengthM() / 2
            + other.tube().halfLengthM()
            + BERTH_LAGS * stations.margins.lagM();
    return canLie(restM + aheadM) && canLie(restM + aheadM / 2);
  }

  private boolean canLie(double restM) {
    return room.berths()
        .canLie(stations.before(restM + stations.stepM / 2), plan.offsetM(restM), outlook.beamM);
  }

  /** The first place to lie from a time on, whoever is in the way. */
  double regardless(double earliestS) {
    for (double s = earliestS; !ends(s); s += STRIDE_S) {
      if (lies(s, Standard.CLEAR)) {
        return s;
      }
    }
    return earliestS;
  }

  private double restM(double stopS) {
    return restsM.computeIfAbsent(
        stopS, timeS -> plan.headway().restM(plan.alongM(timeS), plan.speedMps(timeS)));
  }

  /** Whether the plan needs no stop: it ends at rest, or with the voyage. */
  private boolean complete() {
    return plan.schedule().rests() || plan.path().last() == stations.last;
  }

  /** Whether the voyage or the plan is over before such a stop. */
  private boolean ends(double stopS) {
    return stopS >= plan.schedule().endS() || restM(stopS) >= plan.path().last() * stations.stepM;
  }

  /** Whether the held claim ends at that place already. */
  private boolean isHeld(double restM) {
    return Math.abs(restM - heldRestM) < 1;
  }

  private boolean lies(double stopS, Standard standard) {
    double restM = restM(stopS);
    int station = stations.before(restM + stations.stepM / 2);
    double offsetM = plan.offsetM(restM);
    return plan.speedMps(stopS) == 0
        || isHeld(restM)
        || (standard.holds()
            ? room.berths().holds(station, offsetM)
                && (standard.compareTo(Standard.INSIDE) >= 0
                    || !room.berths().blocks(station, offsetM, outlook.beamM))
            : canLie(restM));
  }

  /** Whether a stop carries the ship through a stream from abeam with too little way to steer. */
  private boolean adrift(Passage stop, double stopS) {
    for (double s = stopS; s < stop.schedule().endS(); s += STRIDE_S) {
      double alongM = stop.alongM(s);
      if (room.berths().sets(stations.before(alongM), stop.offsetM(alongM))
          && stop.waterMps(s) < stations.margins.steerageMps() / 2) {
        return true;
      }
    }
    return false;
  }

  private boolean serves(double stopS, Standard standard) {
    if (standard != Standard.ESCAPING && !lies(stopS, standard)) {
      return false;
    }
    double restM = restM(stopS);
    if (standard.leavesRunUp()
        && freeS < Tube.NEVER
        && restM + RUN_UP_LAGS * stations.margins.lagM() > plan.alongM(freeS)) {
      return false;
    }
    // A ship that waits by its plan needs no more room than that has.
    boolean crowds = !standard.polite() && !isHeld(restM);
    double gapM =
        plan.speedMps(stopS) == 0
            ? 0
            : (lean() ? LEAN_M : Sketch.ROUNDING_M) + (crowds ? STIRRING_M : 0);
    // A hull may be ahead of its timetable, so it may be in the stop's water that much sooner.
    double earlyM = stations.margins.bound(0, 1).alongM() + 2 * stations.stepM;
    double fromS = Math.min(stopS - BEFORE_S, plan.schedule().passesS(plan.alongM(stopS) - earlyM));
    fromS = Math.max(plan.schedule().startS(), Schedule.floorS(fromS));
    Passage stop = plan.stopping(fromS, stopS);
    if (standard != Standard.ESCAPING && !isHeld(restM) && adrift(stop, stopS)) {
      return false;
    }
    int first =
        Math.max(
            plan.path().first(),
            Math.min(
                stations.before(plan.alongM(stopS - BEFORE_S)) + 1,
                stations.before(plan.alongM(stopS)) - 2));
    int last =
        Math.min(
            plan.path().last(),
            stations.before(
                    restM
                        + stations.margins.carried(stations.at(stations.currentAlong, restM))
                            * stations.margins.bound(stations.at(stations.turn, restM), 1).alongM())
                + 4);
    Tube tube = new Leeway(stop, first, last, widest).tube();
    if (Outlook.overlapS(tube, bars, fromS, gapM) < Tube.NEVER
        || (standard.polite() && Outlook.overlapS(tube, wishes, fromS, gapM) < Tube.NEVER)) {
      return false;
    }
    for (Outlook.Traveller other : outlook.travellers) {
      Tube.Test test =
          new Tube.Test(fromS, Tube.NEVER, gapM, other.queues() ? QUEUE_COS : Tube.Test.ANY_COS);
      boolean counts =
          standard.polite()
              || standard == Standard.INSIDE
              || (standard == Standard.TRUSTING && !barring.contains(other.ship()))
              || (!standard.holds() && other.queues() && !leavesBerth(restM, other));
      if (counts && tube.overlapS(other.tube(), test) < Tube.NEVER) {
        return false;
      }
    }
    // That tube is quick to draw, but the others will judge the claim by its sketch.
    return Outlook.overlapS(draft(stopS).sketch().claim(), bars, forkS, 0) == Tube.NEVER;
  }
}
