package org.inlandccas.cosim.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.inlandccas.ccas.messages.Notice;
import org.inlandccas.cosim.scenario.Scenario;
import org.inlandccas.cosim.scenario.Ship;

/**
 * Scores a run from the ships' own outputs, sample by sample. It keeps only the last two samples,
 * and passes what it finds to a {@link Log}.
 */
public final class Scoreboard {
  private final Scenario scenario;
  private final List<Ship> byNumber;
  private final Log log;
  private final Proximity traffic = new Proximity(this::approach);
  private final Map<Integer, ShipScore> voyages = new HashMap<>();
  private final Set<List<Integer>> touched = new HashSet<>();
  private final List<Event> events = new ArrayList<>();
  private final PeriodCount periods = new PeriodCount();

  /** Held back by one sample, since only then is it known whether they were the last. */
  private final List<ScoredSample> held = new ArrayList<>();

  private Optional<Summary.Closest> closest = Optional.empty();
  private Summary.Messages messages = new Summary.Messages(0, 0, 0);
  private double beforeS;
  private double timeS;
  private int arrivals;
  private int breaches;

  /** Before the first sample. */
  public Scoreboard(Scenario scenario, Log log) {
    this.scenario = scenario;
    this.log = log;
    byNumber = scenario.shipsByNumber();
  }

  /** Scores the next sample. */
  public void accept(Sample sample) {
    beforeS = timeS;
    timeS = sample.timeS();
    messages = sample.messages();
    release(false);
    sample
        .broadcasts()
        .forEach(sent -> log.broadcast(sent.timeS(), id(sent.ship()), sent.payload()));
    sample.notices().forEach(this::note);
    List<ShipScore> underWay = new ArrayList<>();
    for (Sample.Reading reading : sample.ships()) {
      ShipScore voyage =
          voyages.computeIfAbsent(reading.ship(), n -> new ShipScore(byNumber.get(n - 1), reading));
      if (!voyage.arrived()) {
        voyage.moveTo(timeS, reading);
        underWay.add(voyage);
        periods.sailed(reading.ship(), timeS - beforeS);
      }
    }
    traffic.survey(underWay);
    underWay.forEach(this::score);
    releaseEvents();
  }

  /** Whether any two hulls have touched so far. */
  public boolean contact() {
    return !touched.isEmpty();
  }

  /** How many ships have arrived so far. */
  public int arrivals() {
    return arrivals;
  }

  /** Ends a run that was stopped at a contact, or that took its course. */
  public Summary finish(boolean tookItsCourse) {
    boolean stuck = arrivals < scenario.sailingShips().size();
    if (stuck && tookItsCourse) {
      byNumber.forEach(this::noteIfStuck);
    }
    if (contact()) {
      return end(Verdict.CONTACT, Optional.empty());
    }
    if (voyages.values().stream().anyMatch(voyage -> voyage.score().grounded())) {
      return end(Verdict.GROUNDING, Optional.empty());
    }
    return end(stuck ? Verdict.STUCK : Verdict.SAFE, Optional.empty());
  }

  /** Ends a run that an FMU or the engine broke off. */
  public Summary fail(Summary.Failure failure) {
    events.add(Event.scored(failure.timeS(), "", "failure", "", failure.toString()));
    return end(Verdict.FAILED, Optional.of(failure));
  }

  /** Ends a run that the user broke off. */
  public Summary interrupt() {
    return end(Verdict.INTERRUPTED, Optional.empty());
  }

  private Summary end(Verdict verdict, Optional<Summary.Failure> failure) {
    release(true);
    releaseEvents();
    List<Summary.Score> scores = new ArrayList<>();
    for (Ship ship : scenario.ships()) {
      ShipScore voyage = voyages.get(ship.number());
      scores.add(voyage == null ? ShipScore.notStarted(ship) : voyage.score());
    }
    return new Summary(
        verdict,
        failure,
        timeS,
        closest,
        List.copyOf(scores),
        messages,
        breaches,
        periods.unoptimised(),
        periods.withEncounter(byNumber));
  }

  private void score(ShipScore voyage) {
    String id = voyage.ship.id();
    if (voyage.entering && !voyage.ship.moored()) {
      events.add(Event.scored(timeS, id, "start", "", ""));
    }
    if (voyage.runsAground(scenario.waterway())) {
      events.add(Event.scored(timeS, id, "grounding", "", ""));
    }
    ScoredSample fix = voyage.fix(timeS, scenario.waterway());
    if (voyage.arrived()) {
      arrivals++;
      events.add(Event.scored(timeS, id, "arrival", "", ""));
      log.fix(fix, true);
    } else {
      held.add(fix);
    }
  }

  private void approach(ShipScore ship, ShipScore other, double gapM, double share) {
    double atS = beforeS + share * (timeS - beforeS);
    Ship first = ship.ship.number() < other.ship.number() ? ship.ship : other.ship;
    Ship second = ship.ship.number() < other.ship.number() ? other.ship : ship.ship;
    if (closest.isEmpty() || gapM < closest.get().gapM()) {
      closest = Optional.of(new Summary.Closest(gapM, atS, first.id(), second.id()));
    }
    if (gapM == 0 && touched.add(List.of(first.number(), second.number()))) {
      events.add(Event.scored(atS, first.id(), "contact", second.id(), ""));
    }
  }

  private void note(Sample.Frame notice) {
    Notice event = Notice.decode(notice.payload());
    breaches += event.kind().equals(Event.BREACH) ? 1 : 0;
    periods.note(notice.ship(), event);
    events.add(
        new Event(
            notice.timeS(),
            id(notice.ship()),
            event.kind(),
            id(event.other()),
            event.role(),
            event.article(),
            event.detail()));
  }

  private void noteIfStuck(Ship ship) {
    ShipScore voyage = voyages.get(ship.number());
    if (ship.moored()) {
      return;
    }
    if (voyage == null) {
      events.add(Event.scored(timeS, ship.id(), "stuck", "", "never started"));
    } else if (!voyage.arrived()) {
      String detail = Decimals.text(voyage.toGoM(), 0) + " m to go";
      events.add(Event.scored(timeS, ship.id(), "stuck", "", detail));
    }
  }

  /** A controller may name no ship, or one that a corrupt frame made up. */
  private String id(int number) {
    return number >= 1 && number <= byNumber.size() ? byNumber.get(number - 1).id() : "";
  }

  private void release(boolean last) {
    held.forEach(fix -> log.fix(fix, last));
    held.clear();
  }

  private void releaseEvents() {
    events.sort(Comparator.comparingDouble(Event::timeS));
    events.forEach(log::event);
    events.clear();
  }
}
