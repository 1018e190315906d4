package org.inlandccas.ccas.planner;

import static org.inlandccas.ccas.planner.Cadence.GAIN_S;
import static org.inlandccas.ccas.planner.Cadence.RENEWAL_S;
import static org.inlandccas.ccas.planner.Cadence.RETRY_S;
import static org.inlandccas.ccas.planner.Cadence.REVIEW_MOVES;
import static org.inlandccas.ccas.planner.Cadence.SLACK_S;
import static org.inlandccas.ccas.planner.Cadence.slackS;

import java.io.Serializable;
import java.util.Optional;
import java.util.OptionalDouble;
import org.inlandccas.ccas.guard.Claims;
import org.inlandccas.ccas.guard.Draft;
import org.inlandccas.ccas.mpc.Refinement;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.rules.Outlook;
import org.inlandccas.ccas.search.Budget;
import org.inlandccas.ccas.search.Passages;
import org.inlandccas.ccas.search.Turn;
import org.inlandccas.ccas.search.Way;
import org.inlandccas.ccas.search.WayFinder;
import org.inlandccas.ccas.voyage.Clock;
import org.inlandccas.ccas.voyage.Fix;
import org.jspecify.annotations.Nullable;

/** Turns a way into an ask: it optimises the way, and chooses where the claim stops. */
final class Proposer implements Serializable {
  /** A ship is stalled once its claim has been about to end for so long. */
  private static final double STALL_S = 20;

  private final WayFinder finder;
  private final Passages passages;
  private final Refinement refinement;
  private double roundS = Double.NEGATIVE_INFINITY;
  private double barredS = Tube.NEVER;
  private double stalledS = Tube.NEVER;
  private double renewS = Double.NEGATIVE_INFINITY;
  private int waitsFor;

  private @Nullable Iterated iterated;

  /**
   * The way that one period's ADMM iterates on.
   *
   * @param forkS when it leaves the held claim
   * @param news that of the claims at its last iteration
   */
  record Iterated(Way way, double periodS, double forkS, long news) implements Serializable {}

  Proposer(WayFinder finder, Passages passages, Refinement refinement) {
    this.finder = finder;
    this.passages = passages;
    this.refinement = refinement;
  }

  /** The first ADMM iteration on a way that is fresh from the search, or kept. */
  boolean ask(Claims claims, Turn turn, Fix fix, Way found, boolean fresh) {
    Way way = fresh && found.through() ? finder.tightened(turn, found) : found;
    Optional<Passage> refined = refinement.iterate(turn, way.passage(), fresh, true);
    Passage plan = refined.orElse(way.passage());
    Draft held = claims.held();
    double timeS = turn.timeS();
    double forkS = turn.forkS();
    // These are worth an ask even if the stop stays where it is.
    boolean wider = plan.extra().room().exceeds(held.plan().extra().at(plan.alongM(timeS)));
    boolean due = wider || Cadence.stale(held, plan.path().last());
    double laterS = Math.min(plan.schedule().endS(), held.stopS() + (due ? 0 : Schedule.STEP_S));
    boolean sooner = fresh || turn.threatened() || turn.outlook().holdsUp(held.sketch().claim());
    double earliestS = sooner ? forkS : Math.max(forkS, laterS);
    double wantedS = Cadence.stopS(claims, turn.outlook(), timeS);
    Stop stop = Stop.of(plan, finder.room(), turn, held, earliestS, wantedS);
    // Room to stray in is worth more than a long claim.
    if (wider && stop.timeS().isEmpty() && earliestS > forkS) {
      earliestS = forkS;
      stop = Stop.of(plan, finder.room(), turn, held, earliestS, wantedS);
    }
    StopChoice stops = stop.choice();
    OptionalDouble stopS = stop.timeS();
    boolean gains =
        stopS.isPresent() && (stopS.getAsDouble() > forkS + RETRY_S || stops.barredBy() == 0);
    stalledS =
        gains ? Tube.NEVER : held.stopS() < forkS + RETRY_S ? Math.min(stalledS, timeS) : stalledS;
    Optional<Way> round =
        way.through()
            ? round(claims, turn, plan, stops, stopS.orElse(held.stopS()))
            : Optional.empty();
    if (round.isPresent()) {
      return ask(claims, turn, fix, round.get(), true);
    }
    if (stopS.isEmpty() && !fresh && !due && held.stopS() > forkS + RETRY_S) {
      renewS = Math.min(timeS + RETRY_S, held.stopS() - RENEWAL_S);
      return false;
    }
    double chosenS = stopS.isPresent() ? stopS.getAsDouble() : stops.regardless(earliestS);
    Asks.make(claims, turn, stop.draft(chosenS, way.through(), refined.isPresent()));
    if (fresh && !way.through() && !plan.schedule().rests()) {
      claims.insist(turn.outlook().owedUntilS(plan.tube()));
    }
    // A claim that others have cut short is not worth trying again at once.
    renewS = Math.min(timeS + RETRY_S, chosenS - RENEWAL_S - RETRY_S);
    if (fresh) {
      Outlook.Item hindrance =
          turn.outlook().hindrance(passages.fastest(plan, forkS).tube(), forkS);
      waitsFor = hindrance == null || passages.lateS(plan, forkS) <= GAIN_S ? 0 : hindrance.ship();
      iterated = new Iterated(way, fix.timeS(), forkS, claims.news());
    }
    return fresh;
  }

  /**
   * A claim that another's stop cuts short cannot grow, and may keep that ship's from growing. So
   * the ship that gives way looks for a way round the stop. The other does once its own stop is
   * near, or after one try if it cannot lie still. The claim of a ship that sails on ahead grows by
   * itself.
   */
  private Optional<Way> round(
      Claims claims, Turn turn, Passage plan, StopChoice stops, double stopS) {
    double timeS = turn.timeS();
    int ship = stops.barredBy();
    boolean barred = ship != 0 && !turn.outlook().leads(ship);
    barredS = barred ? Math.min(barredS, timeS) : Tube.NEVER;
    boolean near = stopS < 2 * turn.forkS() - timeS + RETRY_S;
    boolean acts =
        turn.outlook().superiors.contains(ship)
            || (timeS >= barredS + RETRY_S && !plan.stations().margins.liesStill());
    boolean cut =
        acts && (stopS < timeS + slackS(claims, timeS) - 2 * RENEWAL_S || !stops.polite());
    if (!barred || !(near || cut) || timeS < roundS + (near ? RETRY_S : 2 * RETRY_S)) {
      return Optional.empty();
    }
    roundS = timeS;
    double arrivalS = passages.arrivalS(plan);
    Budget budget = new Budget(2 * REVIEW_MOVES, arrivalS + SLACK_S);
    Optional<Way> roomier =
        cut && !stops.polite() ? roomier(claims, turn, budget, arrivalS) : Optional.empty();
    if (roomier.isPresent()) {
      return roomier;
    }
    turn.outlook().heedStop(ship);
    // The last chance to keep its way on has no budget, which would count what the plan itself may
    // cost already, such as a pass on the wrong side.
    boolean lastChance = near && turn.from().speedMps(turn.forkS()) > 0;
    return finder
        .better(turn, lastChance ? Budget.FULL : budget)
        .filter(way -> passages.arrivalS(way.passage()) < arrivalS + (near ? 2 * RETRY_S : GAIN_S));
  }

  /**
   * A stop is wider than the same path under way. This is a way with room for one that is polite.
   */
  private Optional<Way> roomier(Claims claims, Turn turn, Budget budget, double arrivalS) {
    double wantedS = Cadence.stopS(claims, turn.outlook(), turn.timeS());
    return finder
        .roomier(turn, budget, finder.voyage().hull().beamM() / 2)
        .filter(way -> passages.arrivalS(way.passage()) < arrivalS + RENEWAL_S)
        .filter(
            way ->
                Stop.of(way.passage(), finder.room(), turn, claims.held(), turn.forkS(), wantedS)
                    .choice()
                    .polite());
  }

  /** A further ADMM iteration, if another ship has changed its plan since the last. */
  boolean iterate(Claims claims, Turn turn, Iterated begun) {
    if (claims.news() == begun.news
        || turn.timeS() + Clock.SAMPLE_S > claims.lapsesS(turn.forkS())) {
      return false;
    }
    Way way = begun.way;
    iterated = new Iterated(way, begun.periodS, begun.forkS, claims.news());
    Draft asked = claims.asked();
    Draft last = asked == null ? claims.held() : asked;
    Optional<Passage> next =
        refinement
            .iterate(turn, way.passage(), true, false)
            .filter(plan -> refinement.differ(plan, last.plan()));
    if (next.isEmpty()) {
      return false;
    }
    double wantedS = Cadence.stopS(claims, turn.outlook(), turn.timeS());
    Stop stop = Stop.of(next.get(), finder.room(), turn, claims.held(), turn.forkS(), wantedS);
    stop.timeS()
        .ifPresent(chosenS -> Asks.make(claims, turn, stop.draft(chosenS, way.through(), true)));
    return stop.timeS().isPresent();
  }

  /** Ends the wait once the held plan loses no more time. */
  void reviewWait(Claims claims, double timeS) {
    if (waitsFor != 0
        && claims.asked() == null
        && passages.lateS(claims.held().plan(), Schedule.floorS(timeS)) < 1) {
      waitsFor = 0;
    }
  }

  /** The ship for which the plan loses time; 0 if it loses none. */
  int waitsFor() {
    return waitsFor;
  }

  /** Whether its asks have for some time won no water beyond the end of the held claim. */
  boolean stalled(double timeS) {
    return timeS > stalledS + STALL_S;
  }

  /** Until then a claim is not worth renewing. */
  double renewS() {
    return renewS;
  }

  /** The way on which the ADMM has begun in the period of a fix. */
  Optional<Iterated> iterated(Fix fix) {
    return Optional.ofNullable(iterated).filter(begun -> begun.periodS == fix.timeS());
  }

  Refinement refinement() {
    return refinement;
  }
}
