package org.inlandccas.ccas.planner;

import static org.inlandccas.ccas.planner.Cadence.ENTRY_S;
import static org.inlandccas.ccas.planner.Cadence.GAIN_S;
import static org.inlandccas.ccas.planner.Cadence.RENEWAL_S;
import static org.inlandccas.ccas.planner.Cadence.RETRY_S;
import static org.inlandccas.ccas.planner.Cadence.REVIEW_MOVES;
import static org.inlandccas.ccas.planner.Cadence.SLACK_S;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.inlandccas.ccas.guard.Claims;
import org.inlandccas.ccas.guard.Draft;
import org.inlandccas.ccas.handling.Numbers;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.mpc.Refinement;
import org.inlandccas.ccas.plan.Extra;
import org.inlandccas.ccas.plan.Leeway;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Placing;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.rules.Outlook;
import org.inlandccas.ccas.search.Budget;
import org.inlandccas.ccas.search.Passages;
import org.inlandccas.ccas.search.Turn;
import org.inlandccas.ccas.search.Way;
import org.inlandccas.ccas.search.WayFinder;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.traffic.Sighting;
import org.inlandccas.ccas.voyage.Fix;
import org.inlandccas.ccas.voyage.Voyage;

/** One turn: whether to plan, and whether to keep the way or search for another to ask for. */
public final class ClaimPlanner implements Serializable {
  /** A new ask loses the old one's grants. So none is made at rest, or this near a stop. */
  private static final double RUNNING_OUT_S = 40;

  private static final double RESTING_MPS = 0.2;
  private static final double DODGING_MPS = 0.6;

  private static final String NO_WAY = "no way on: waiting";

  private final Voyage voyage;
  private final Stations stations;
  private final Room room;
  private final Passages passages;
  private final WayFinder finder;
  private final Unblocking unblocking;
  private final Proposer proposer;
  private double reviewedS = Double.NEGATIVE_INFINITY;
  private double retryS = Double.NEGATIVE_INFINITY;
  private double chancesS = Double.NEGATIVE_INFINITY;
  private Outlook.Duty chanced = Outlook.Duty.BOOKED;
  private String trouble = "";

  public ClaimPlanner(Voyage voyage, Stations stations, String solver) {
    this.voyage = voyage;
    this.stations = stations;
    double widestM = voyage.get(Setting.MAX_OFFSET);
    room =
        new Room(
            voyage.track(), voyage.chart(), stations, widestM, voyage.get(Setting.BANK_CLEARANCE));
    passages = new Passages(stations, room);
    finder = new WayFinder(voyage, stations, room);
    proposer = new Proposer(finder, passages, new Refinement(voyage, passages, solver));
    unblocking = new Unblocking(finder);
  }

  /** The claim with which a ship enters: on as it is for a while, and then a stop. */
  public Draft entry(Placing placing) {
    // A hull that enters askew runs on that way. To check it at once would swing its stern out.
    double slope = Numbers.clamp(placing.headingRad(), voyage.handling().maxCourseRad());
    Passage on = passages.from(placing.at(), slope, placing.speedMps(), placing.timeS());
    Leeway leeway = on.leeway();
    // Its course may answer later than that path has it.
    double runsM = stations.margins.lagM() / 2 * Math.abs(Math.sin(placing.headingRad()));
    TrackingError error = placing.error(leeway).plus(new TrackingError(runsM, 0));
    // Nobody has granted this claim, so it takes no more water than it must.
    Extra extra = Extra.covering(error, leeway, placing.at().alongM()).running(0);
    return Draft.of(on.with(extra), Schedule.floorS(placing.timeS()) + ENTRY_S, true, true);
  }

  /** Returns whether it has asked for a plan that others have reason to look at. */
  public boolean turn(
      Claims claims, Fix fix, List<Sighting> others, Placing placing, double timeS) {
    Draft held = claims.held();
    Draft asked = claims.asked();
    double leadS = claims.leadS();
    double forkS = claims.nextForkS(timeS, !others.isEmpty());
    boolean shifting = unblocking.busy(claims, placing);
    boolean arrives =
        held.sailed().speedMps(forkS) > 0
            && held.stopS() > forkS
            && held.sailed().alongM(forkS) >= (stations.last - 1) * stations.stepM;
    if (arrives || (shifting && (asked != null || !unblocking.due(timeS)))) {
      return false;
    }
    Outlook outlook =
        new Outlook(voyage, room, held.sketch(), claims.peers(), fix, others, timeS, leadS);
    if (timeS < chancesS) {
      outlook.takeChances(chanced);
    }
    if (!held.through() && held.sailed().lies()) {
      outlook.honourBookings(held.sailed().tube());
    }
    // Where grants are slow, a ship that is threatened cannot wait for them.
    Threat threat = Threat.to(held, outlook, fix.speedMps());
    double spareS = Math.max(claims.leastLeadS(), threat.lastChanceS() - timeS);
    forkS = Math.min(forkS, Schedule.floorS(timeS + spareS) + Schedule.STEP_S);
    boolean conflict = outlook.conflict((asked == null ? held : asked).tube(), forkS) != null;
    boolean tight = placing.usage(held.leeway()).tight();
    int last =
        Math.max(
            held.plan().path().last(),
            passages.horizon(fix.alongM(), outlook.beamM, outlook.pastM()));
    boolean due =
        tight
            || threat.looms()
            || held.shifts()
            || (timeS >= proposer.renewS()
                && (held.stopS() < Cadence.stopS(claims, outlook, timeS) - RENEWAL_S
                    || Cadence.stale(held, last)
                    || outlook.hinders(held.sketch().claim())
                    || outlook.holdsUp(held.sketch().claim())));
    boolean hopeful =
        timeS >= reviewedS + (held.through() ? RENEWAL_S : 2 * RETRY_S)
            && (!held.through() || passages.lateS(held.plan(), forkS) > GAIN_S);
    reviewedS = timeS >= reviewedS + RENEWAL_S && !hopeful ? timeS : reviewedS;
    Optional<Proposer.Iterated> begun = conflict ? Optional.empty() : proposer.iterated(fix);
    boolean tooLate = asked != null && threat.looms() && claims.forkS() > forkS + RETRY_S;
    boolean idle = !conflict && !tooLate && (asked != null || !(due || hopeful));
    boolean calm = !threat.looms() && !tight;
    boolean runsOut = held.stopS() < forkS + RUNNING_OUT_S || held.sailed().lies();
    boolean keepsAsk = calm && claims.pending() && runsOut;
    if ((begun.isEmpty() && (idle || keepsAsk)) || (calm && claims.showsHeld(timeS))) {
      return false;
    }
    Extra extra = new Elbowroom(held, outlook).extra(placing, fix.alongM(), timeS, forkS);
    forkS = begun.map(Proposer.Iterated::forkS).orElse(forkS);
    Turn turn =
        new Turn(
            outlook,
            others,
            placing,
            held.sailed().with(extra),
            held.tube(),
            timeS,
            forkS,
            last,
            threat.looms(),
            threat.lastChanceS() < forkS + leadS);
    if (shifting) {
      claims.ask(
          unblocking.remainder(held, turn), timeS, forkS + voyage.handling().noticeS(), false);
      return false;
    }
    if (begun.isPresent()) {
      return proposer.iterate(claims, turn, begun.get());
    }
    return plan(claims, turn, fix, new Causes(tight, due || conflict, hopeful));
  }

  /**
   * Why a ship takes a turn.
   *
   * @param tight its hull is about to leave its claim
   * @param due its claim is to be renewed, or its plan is in conflict
   * @param hopeful a better way may have opened
   */
  private record Causes(boolean tight, boolean due, boolean hopeful) {}

  private boolean plan(Claims claims, Turn turn, Fix fix, Causes causes) {
    Draft held = claims.held();
    Outlook outlook = turn.outlook();
    double timeS = turn.timeS();
    // A plan that cannot be claimed is no way on. So a ship that is stalled heeds the others'
    // stops.
    if (proposer.stalled(timeS)) {
      outlook.heedStops();
    }
    Optional<Draft> aside =
        liesInTheWay(held, turn, fix) ? unblocking.stranded(turn) : Optional.empty();
    if (aside.isPresent()) {
      Asks.atRest(claims, turn, aside.get());
      return true;
    }
    Optional<Passage> kept = kept(held, turn);
    if (kept.isEmpty()) {
      return replan(claims, turn, fix, causes.tight);
    }
    trouble = "";
    unblocking.freed();
    Optional<Way> better = Optional.empty();
    if (causes.hopeful) {
      reviewedS = timeS;
      better =
          finder.better(turn, new Budget(REVIEW_MOVES, passages.arrivalS(kept.get()) - GAIN_S));
    }
    boolean asks = better.isPresent() || causes.due || !held.through();
    return asks
        && proposer.ask(
            claims, turn, fix, better.orElse(new Way(kept.get(), true)), better.isPresent());
  }

  /** Whether it waits where a ship that it gives way to cannot quite claim its way past. */
  private boolean liesInTheWay(Draft held, Turn turn, Fix fix) {
    return speedMps(turn, fix) < RESTING_MPS
        && held.through()
        && !held.shifts()
        && (turn.leavesS() > turn.forkS() + RENEWAL_S
            ? turn.hindersHere() || unblocking.exposed(turn)
            : turn.hindersS() < turn.forkS());
  }

  /** A ship that waits in long runs is at rest, however fast those are. */
  private double speedMps(Turn turn, Fix fix) {
    return stations.margins.rocks() ? turn.from().speedMps(turn.timeS()) : fix.speedMps();
  }

  /** The held plan, if the ship is still on it and it is still clear. */
  private Optional<Passage> kept(Draft held, Turn turn) {
    if (held.shifts() || held.plan().schedule().rests() || held.stopS() < turn.forkS()) {
      return Optional.empty();
    }
    return Stream.of(false, true)
        .map(optimised -> passages.extended(held.plan(), turn, optimised))
        .filter(plan -> turn.outlook().conflict(plan.tube(), turn.forkS()) == null)
        .filter(plan -> passages.afloat(plan, held.plan(), turn.forkS()))
        .findFirst();
  }

  private boolean replan(Claims claims, Turn turn, Fix fix, boolean tight) {
    double timeS = turn.timeS();
    if (timeS < retryS && !tight && (timeS < retryS - RETRY_S / 2 || !turn.pressing())) {
      return false;
    }
    reviewedS = timeS;
    return take(claims, Squeeze.find(finder, turn, unblocking.gridlocked(turn)), fix, tight);
  }

  /** Asks for what the search has found, or else for the best that a ship without a way can do. */
  private boolean take(Claims claims, Squeeze found, Fix fix, boolean tight) {
    Turn turn = found.turn();
    double timeS = turn.timeS();
    Draft held = claims.held();
    Optional<Way> way = found.way();
    boolean through = found.through();
    // A ship that cannot keep clear of all that another may do tries again only after a while.
    if (through && turn.outlook().conflict(way.get().passage().tube(), turn.forkS()) != null) {
      chancesS = timeS + RENEWAL_S;
      chanced = turn.outlook().chance(way.get().passage().tube(), turn.forkS());
    }
    retryS = through ? retryS : timeS + RETRY_S;
    if (!through && !tight && committed(claims, turn)) {
      claims.insist(turn.outlook().owedUntilS(held.tube()));
      return false;
    }
    trouble = through ? "" : NO_WAY;
    Optional<Draft> dodge =
        through || speedMps(turn, fix) > DODGING_MPS
            ? Optional.empty()
            : unblocking.dodge(turn, way.map(Way::passage).orElse(turn.from()));
    if (dodge.isPresent()) {
      Asks.make(claims, turn, dodge.get());
      return true;
    }
    if (through || speedMps(turn, fix) > RESTING_MPS || turn.leavesS() < turn.forkS()) {
      unblocking.freed();
      // A ship that has settled for a wait keeps to it, or each new try would leave it less room.
      boolean waits = !held.through() && held.plan().schedule().rests() && !turn.threatened();
      way = way.filter(one -> through || !waits);
    } else {
      Optional<Draft> shift = unblocking.stranded(turn);
      if (shift.isPresent()) {
        Asks.atRest(claims, turn, shift.get());
        return true;
      }
      // To creep a little further would win nothing, and would leave an oncoming ship less room.
      way =
          way.filter(
              one ->
                  !turn.outlook().confronted()
                      && one.passage().restM() > held.restM() + stations.margins.lagM());
    }
    return way.isPresent()
        ? proposer.ask(claims, turn, fix, way.get(), true)
        : Standby.ask(claims, turn, tight);
  }

  /**
   * Whether the ship has been granted a long stretch with no place to lie. It sails that, and
   * settles what comes after on the way, or two ships could offer it to each other for ever. One
   * that cannot lie still also keeps a claim that needs no stop.
   */
  private static boolean committed(Claims claims, Turn turn) {
    Draft held = claims.held();
    return held.through()
        && !held.shifts()
        && (held.stopS() < Tube.NEVER || !held.plan().stations().margins.liesStill())
        && held.stopS() > turn.forkS() + SLACK_S + RENEWAL_S
        && !turn.threatened();
  }

  /** Ends the wait once the held plan loses no more time. */
  public void reviewWait(Claims claims, double timeS) {
    proposer.reviewWait(claims, timeS);
  }

  /** The ship for which the plan loses time; 0 if it loses none. */
  public int waitsFor() {
    return proposer.waitsFor();
  }

  /** Why the ship has no way on; empty if it has one. */
  public String trouble() {
    return trouble;
  }

  public Room room() {
    return room;
  }

  public Refinement refinement() {
    return proposer.refinement();
  }
}
