package org.inlandccas.cosim.sweep;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.inlandccas.ccas.rulebook.Side;
import org.inlandccas.cosim.engine.Simulation;
import org.inlandccas.cosim.results.Decimals;
import org.inlandccas.cosim.results.Event;
import org.inlandccas.cosim.results.ScoredSample;
import org.inlandccas.cosim.results.Summary;
import org.inlandccas.cosim.scenario.Scenario;
import org.inlandccas.cosim.scenario.Ship;

/** Measures a run against the way in which its ships sail alone. */
final class Comparison {
  private static final String STAND_ON = "stand-on";
  private static final String NO_ROLE = "none";

  private final Simulation.Outcome run;
  private final Simulation.Outcome lone;
  private final List<Ship> ships;
  private final Map<Measure, Double> measures = new EnumMap<>(Measure.class);

  private Comparison(Scenario scenario, Simulation.Outcome run, Simulation.Outcome lone) {
    this.run = run;
    this.lone = lone;
    ships = scenario.sailingShips();
  }

  static Run row(
      int number, Optional<Family> family, Scenario scenario, Simulation.Outcome run, Draw draw) {
    Summary summary = run.summary();
    Optional<Summary.Failure> failure =
        summary.failure().or(() -> draw.lone(scenario).summary().failure());
    if (failure.isPresent()) {
      return Run.failed(number, failure.get().toString());
    }
    Comparison comparison = new Comparison(scenario, run, draw.lone(scenario));
    Map<Measure, Double> measures = comparison.measures;
    int count = comparison.ships.size();
    measures.put(Measure.REDRAWN, (double) draw.misfits());
    measures.put(Measure.SHIPS, (double) scenario.ships().size());
    measures.put(
        Measure.CURRENT,
        scenario.waterway().fairways().stream()
            .mapToDouble(f -> Math.abs(f.currentMps()))
            .max()
            .orElse(0));
    measures.put(Measure.MIN_HULL_GAP, summary.minHullGapM());
    measures.put(Measure.MIN_SAFETY_INDEX, summary.minSafetyIndexM());
    measures.put(Measure.SIMULATED, summary.simulatedS());
    measures.put(Measure.CLAIM_BREACHES, (double) summary.claimBreaches());
    measures.put(Measure.UNOPTIMISED_PERIODS, (double) summary.unoptimisedPeriods());
    measures.put(Measure.ENCOUNTER_PERIODS, (double) summary.encounterPeriods());
    measures.put(
        Measure.MEAN_DELAY,
        IntStream.range(0, count).mapToDouble(comparison::delayS).sum() / count);
    if (count == 2 && !family.equals(Optional.of(Family.OVERTAKING))) {
      comparison.measureStandOn();
      if (family.filter(f -> f == Family.CROSSING || f == Family.T_JUNCTION).isPresent()) {
        comparison.measureGiveWay();
      }
    }
    if (family.filter(Family.MEETINGS::contains).isPresent()) {
      comparison.count(Meeting.all(scenario, run.tracks()));
    }
    return new Run(number, summary.verdict().label(), comparison.detail(), measures);
  }

  /** Infinite if the ship does not arrive, and NaN if it does not arrive alone either. */
  private double delayS(int ship) {
    return arrivalS(run, ship).orElse(Double.POSITIVE_INFINITY)
        - arrivalS(lone, ship).orElse(Double.NaN);
  }

  /** Ships go by their place among those that sail. */
  private static OptionalDouble arrivalS(Simulation.Outcome outcome, int ship) {
    return outcome.summary().ships().stream()
        .filter(score -> !score.ship().moored())
        .toList()
        .get(ship)
        .arrivalS();
  }

  /** The first role counts, so a ship cannot escape the measure by changing its mind. */
  private boolean standsOn(int ship) {
    return run.tracks().of(ships.get(ship).id()).stream()
        .map(ScoredSample::role)
        .filter(role -> !role.equals(NO_ROLE))
        .findFirst()
        .filter(STAND_ON::equals)
        .isPresent();
  }

  private void measureStandOn() {
    for (int ship = 0; ship < 2; ship++) {
      if (standsOn(ship)) {
        String id = ships.get(ship).id();
        Departure departure = Departure.of(run.tracks().of(id), lone.tracks().of(id));
        measures.merge(Measure.STAND_ON_DEVIATION, departure.distanceM(), Math::max);
        measures.merge(Measure.STAND_ON_SPEED_SHARE, departure.speedShare(), Math::min);
      }
    }
  }

  /** Where the roles single out no ship, the one that loses more is taken to have given way. */
  private void measureGiveWay() {
    double delayS =
        standsOn(0) == standsOn(1) ? Math.max(delayS(0), delayS(1)) : delayS(standsOn(0) ? 1 : 0);
    Ship one = ships.get(0);
    Ship two = ships.get(1);
    measures.put(Measure.GIVE_WAY_DELAY, delayS);
    measures.put(
        Measure.DELAY_BOUND,
        2
            * (one.hull().lengthM() + two.hull().lengthM())
            / Math.min(one.speedMps(), two.speedMps()));
  }

  private void count(List<Meeting> meetings) {
    measures.put(Measure.MEETINGS, (double) meetings.size());
    measures.put(
        Measure.MEETINGS_BY_RULE, (double) meetings.stream().filter(Meeting::byRule).count());
    measures.put(
        Measure.MEETINGS_PORT_TO_PORT,
        (double) meetings.stream().filter(meeting -> meeting.passed() == Side.PORT).count());
  }

  /** The first event that gave the verdict, and whether the ship fails without any traffic too. */
  private String detail() {
    String verdict = run.summary().verdict().label();
    for (Event event : run.tracks().events()) {
      if (event.kind().equals(verdict)) {
        boolean alone =
            event.other().isEmpty()
                && lone.tracks().events().stream()
                    .anyMatch(e -> e.kind().equals(verdict) && e.ship().equals(event.ship()));
        return event.ship()
            + (event.other().isEmpty() ? "" : " and " + event.other())
            + " at "
            + Decimals.text(event.timeS(), 1)
            + " s"
            + (alone ? ", and also when alone" : "");
      }
    }
    return "";
  }
}
