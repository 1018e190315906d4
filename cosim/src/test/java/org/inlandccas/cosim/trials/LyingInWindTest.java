package org.inlandccas.cosim.trials;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.Kick;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.helm.HelmOrders;
import org.inlandccas.cosim.engine.Commissioning;
import org.inlandccas.cosim.engine.ShipTrials;
import org.inlandccas.cosim.input.Node;
import org.inlandccas.cosim.scenario.Scenario;
import org.inlandccas.cosim.scenario.ScenarioReader;
import org.inlandccas.cosim.scenario.Ship;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ships that wait in a wind from abeam or a current from astern. */
class LyingInWindTest {
  private static final double WAIT_S = 1200;

  private static Scenario tuned(String ship, double windMps, double depthM) {
    return tuned(ship, windMps, depthM, 0);
  }

  private static Scenario tuned(String ship, double windMps, double depthM, double currentMps) {
    String yaml =
        """
        wind: {speed: %s, from: 90}
        fairways: {lake: {centreline: [[-2000, 0], [9000, 0]], width: 4000, depth: %s, current: %s}}
        ships: [{id: a, route: [[0, 0], [6000, 0]], %s}]
        """
            .formatted(windMps, depthM, currentMps, ship);
    Scenario read = ScenarioReader.read(Node.parse(yaml, "s.yaml"), Path.of(""));
    return new Commissioning(warning -> {}, false).tuned(read);
  }

  private static Afloat launch(Scenario scenario, Yard.Conditions conditions) {
    Ship ship = scenario.ships().get(0);
    Handling handling = ship.settings().handling();
    HelmOrders cruising =
        new HelmOrders(0, 0, 0, handling.surge().steadyShaft(handling.speedMps()), 0);
    return new ShipTrials(scenario, ship)
        .ownYard()
        .launch(conditions, new Afloat.Orders(cruising, 0, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"length: 10, beam: 3", "class: I", "class: Va"})
  void itKeepsItsPlaceForTwentyMinutesByBackingAndFilling(String hull) {
    Scenario scenario = tuned(hull + ", speed: 3.5, coefficients: {bowThrust: 0}", 6, 30);
    Ship ship = scenario.ships().get(0);
    Yard.Conditions conditions =
        new Yard.Conditions(ship.route(), scenario.waterway(), scenario.wind());
    List<Exercise.Moment> sailed;
    try (Afloat vessel = launch(scenario, conditions)) {
      sailed =
          new Exercise("wait", conditions, List.of(new Exercise.Leg(0, 0, WAIT_S)))
              .follow(vessel, ship.hull(), ship.settings().handling());
    }
    double beamM = ship.hull().beamM();
    double mostM = sailed.stream().mapToDouble(m -> Math.abs(m.at().offsetM())).max().orElseThrow();
    assertEquals(WAIT_S, sailed.get(sailed.size() - 1).timeS(), 20);
    assertTrue(mostM < 2 * beamM, "strayed " + mostM + " m");

    // The same hull, stopped and then left alone, shows what the wind does.
    try (Afloat vessel = launch(scenario, conditions)) {
      while (vessel.state().surgeMps() > 0.05) {
        vessel.sail(new Afloat.Orders(new HelmOrders(0, 0, 0, -0.7, 0), 0, 0));
      }
      double stoppedM = vessel.state().pose().eastM();
      for (double timeS = 0; timeS < WAIT_S; timeS += Afloat.SAMPLE_S) {
        vessel.sail(new Afloat.Orders(new HelmOrders(0, 0, 0, 0, 0), 0, 0));
      }
      double adriftM = Math.abs(vessel.state().pose().eastM() - stoppedM);
      assertTrue(adriftM > 4 * beamM, "drifted " + adriftM + " m");
    }
  }

  /** It has to go astern through the water, where a hull is unstable and its rudder is starved. */
  @ParameterizedTest
  @ValueSource(strings = {"class: I", "class: IV"})
  void underCommandsItHoldsStationInACurrentFromAsternWithoutAThruster(String hull) {
    Scenario scenario = tuned(hull + ", speed: 3.5, coefficients: {bowThrust: 0}", 0, 30, 0.8);
    Ship ship = scenario.ships().get(0);
    Yard.Conditions conditions =
        new Yard.Conditions(ship.route(), scenario.waterway(), scenario.wind());
    List<Exercise.Leg> legs = List.of(new Exercise.Leg(10, 1, 25), new Exercise.Leg(5, 0, WAIT_S));
    try (Afloat vessel = launch(scenario, conditions)) {
      List<Exercise.Moment> sailed =
          new Exercise("wait", conditions, legs)
              .sail(vessel, ship.hull(), ship.settings().handling());
      List<Exercise.Moment> lying = sailed.subList(sailed.size() / 2, sailed.size());
      assertFalse(
          Exercise.worst(lying).exceeds(new TrackingError(1, 3)), "" + Exercise.worst(lying));
    }
  }

  /** The helm is told neither value, and counts on 0.8 of the rate. */
  @ParameterizedTest
  @CsvSource({"'length: 20, beam: 4.5', 3, 9", "class: IV, 11, 4"})
  void kicksShowTheEnginesLagAndTheRuddersRate(String hull, double lagS, double degreesPerS) {
    String ship = "%s, speed: 3.5, coefficients: {engineLag: %s, rudderRate: %s}";
    Scenario scenario = tuned(ship.formatted(hull, lagS, degreesPerS), 0, 30);
    Kick kick = scenario.ships().get(0).settings().handling().kick();
    assertEquals(lagS, kick.lagS(), 0.15 * lagS);
    assertEquals(degreesPerS, Math.toDegrees(kick.rudderRadPerS()) / 0.8, 0.15 * degreesPerS);
  }

  /**
   * A slender body's moment is ρ L d² u v. In a turn the damping of a slide can hide all of it, and
   * the helm would then take a long hull for a stable one.
   */
  @ParameterizedTest
  @ValueSource(strings = {"class: I", "class: Va", "class: Vb"})
  void turnsShowTheMunkMomentOfASlenderBody(String hull) {
    Ship ship = tuned(hull + ", speed: 3.5, coefficients: {bowThrust: 0}", 0, 30).ships().get(0);
    double waterKg = 1000 * ship.hull().lengthM() * Math.pow(ship.draughtM(), 2);
    // The radius of gyration is a quarter of the length, and the water adds a twelfth of that mass.
    double expected = waterKg / (ship.massKg() / 16 + waterKg / 12);
    // The rudder, as a fin, takes some of it back.
    assertEquals(expected, ship.settings().handling().kick().munk(), expected / 3);
  }

  /** Its thruster holds only the bow, so the stern needs kicks ahead while the hull goes astern. */
  @Test
  void aShipWithAThrusterKeepsItsPlaceInACurrentFromAstern() {
    Scenario scenario = tuned("class: IV, speed: 3.2, coefficients: {engineLag: 12}", 5, 30, 0.5);
    Ship ship = scenario.ships().get(0);
    Yard.Conditions conditions =
        new Yard.Conditions(ship.route(), scenario.waterway(), scenario.wind());
    try (Afloat vessel = launch(scenario, conditions)) {
      List<Exercise.Moment> sailed =
          new Exercise("wait", conditions, List.of(new Exercise.Leg(0, 0, WAIT_S)))
              .follow(vessel, ship.hull(), ship.settings().handling());
      double mostM = Exercise.worst(sailed).acrossM();
      assertTrue(mostM < ship.hull().beamM() / 2, "strayed " + mostM + " m");
    }
  }

  @Test
  void aHullThatTheWindMastersAtLowSpeedGetsMoreSteerageWayAndNoWiderBoundUnderWay() {
    String ship = "class: Vb, speed: 4, coefficients: {bowThrust: 0, engineLag: 12, astern: 0.5}";
    Handling calm = tuned(ship, 0, 7).ships().get(0).settings().handling();
    Handling windy = tuned(ship, 9, 7).ships().get(0).settings().handling();
    assertTrue(windy.steerageShare() > calm.steerageShare(), windy + ", " + calm);
    assertTrue(windy.tracking().bend().acrossM() < 11.4, windy.tracking().toString());
  }
}
