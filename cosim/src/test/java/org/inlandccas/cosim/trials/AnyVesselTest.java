package org.inlandccas.cosim.trials;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.settings.Settings;
import org.inlandccas.cosim.engine.Commissioning;
import org.inlandccas.cosim.engine.Engine;
import org.inlandccas.cosim.engine.Simulation;
import org.inlandccas.cosim.results.Summary;
import org.inlandccas.cosim.results.Tracks;
import org.inlandccas.cosim.results.Verdict;
import org.inlandccas.cosim.scenario.Scenario;
import org.inlandccas.cosim.scenario.Scenarios;
import org.inlandccas.cosim.scenario.Ship;
import org.inlandccas.cosim.trials.Encounters.Kind;
import org.inlandccas.cosim.trials.Encounters.Party;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Vessels of other tools sail by their mapping alone, against our hull and against themselves. */
class AnyVesselTest {
  private static final Party OURS = new Party("class: IV, speed: 4", 4);
  private static final Commissioning QUIET = new Commissioning(warning -> {}, false);

  @TempDir static Path folder;

  @BeforeAll
  static void build() throws IOException, InterruptedException {
    TestFleet.build(folder);
  }

  static EnumSet<TestFleet> six() {
    return EnumSet.range(TestFleet.NOMOTO, TestFleet.BARGE);
  }

  private static Simulation.Outcome run(Scenario scenario) {
    return new Simulation(QUIET.ready(scenario), Engine.DIRECT).run();
  }

  private static Scenario encounters(TestFleet vessel, Tracks alone) {
    Party theirs = new Party(vessel.keys(), vessel.speedMps);
    Encounters all = new Encounters(alone);
    for (Kind kind : Kind.values()) {
      all.add(kind + "-ours", kind, theirs, OURS).add(kind + "-itself", kind, theirs, theirs);
    }
    return Scenarios.read(folder, all.yaml());
  }

  private static Scenario passive(Scenario scenario) {
    return scenario.with(scenario.ships().stream().map(Ship::passive).toList());
  }

  @ParameterizedTest
  @MethodSource("six")
  void meetsCrossesRoundsABendAndTurnsAtAJunction(TestFleet vessel) {
    Scenario scenario = encounters(vessel, run(passive(encounters(vessel, new Tracks()))).tracks());
    Summary unavoided = run(passive(scenario)).summary();
    assertAvoided(run(scenario).summary(), unavoided, 0.8 * vessel.speedMps);
    assertAvoided(
        run(Scenarios.under("claims", scenario)).summary(), unavoided, 0.95 * vessel.speedMps);
  }

  private static void assertAvoided(Summary summary, Summary unavoided, double slowedMps) {
    List<Executable> checks = new ArrayList<>();
    for (int k = 0; k < summary.ships().size(); k++) {
      Summary.Score score = summary.ships().get(k);
      Summary.Score alone = unavoided.ships().get(k);
      String id = score.ship().id();
      String figures =
          id
              + ": gap "
              + score.minHullGapM()
              + ", slowest "
              + score.minSpeedMps()
              + ", aground "
              + score.grounded()
              + ", arrival "
              + score.arrivalS();
      checks.add(() -> assertTrue(alone.contact(), id + " is in no conflict"));
      checks.add(
          () ->
              assertTrue(
                  !score.contact() && !score.grounded() && score.arrivalS().isPresent(), figures));
      if (id.matches("CROSSING.*first")) {
        checks.add(() -> assertTrue(score.minSpeedMps() < slowedMps, figures));
      }
    }
    checks.add(() -> assertEquals(Verdict.SAFE, summary.verdict(), summary.failure().toString()));
    assertAll(checks);
  }

  /** The barge's yaw has a term of 0.0002 rad/s² for its thruster, at any speed. */
  @Test
  void aThrusterThatDoesNotFadeIsFoundNotTo() {
    // The trials for its encounters are cached.
    Settings settings =
        QUIET.tuned(encounters(TestFleet.BARGE, new Tracks())).ships().get(0).settings();
    assertEquals(2e-4, settings.get(Setting.THRUSTER_GAIN), 1e-5);
    assertEquals(0, settings.get(Setting.THRUSTER_FADE), 0.01);
  }

  /** Its pod steers while it goes astern, where the predictive helm counts on no rudder. */
  @Test
  void aVesselThatThePredictiveHelmsModelDoesNotDescribeKeepsThePlainHelm() {
    Settings settings =
        QUIET.tuned(encounters(TestFleet.POD, new Tracks())).ships().get(0).settings();
    assertEquals(0, settings.get(Setting.KICK_GAIN));
  }

  @Test
  void aSmallBoatRoundsACornerAtItsSpeed() {
    Summary summary =
        run(Scenarios.read(
                folder,
                """
                fairways: {c: {centreline: [[-20, 0], [100, 0], [660, 200]], width: 60}}
                ships: [{id: boat, route: {fairway: c, from: 20, to: 680}, %s}]
                """
                    .formatted(TestFleet.LAUNCH.keys())))
            .summary();
    assertEquals(Verdict.SAFE, summary.verdict());
    assertEquals(660 / 2.0, summary.ships().get(0).arrivalS().orElseThrow(), 3);
  }

  @Test
  void aShipWithNoAsternAndOneWithASlowAutopilotGiveWay() {
    Encounters both =
        new Encounters(new Tracks())
            .add(
                "coaster",
                Kind.CROSSING,
                new Party(TestFleet.COASTER.keys(), 4),
                new Party("class: Vb, speed: 0.8", 0.8))
            .add("steady", Kind.MEETING, new Party(TestFleet.SLOW_AUTOPILOT.keys(), 4), OURS);
    Summary summary = run(Scenarios.read(folder, both.yaml())).summary();
    assertEquals(Verdict.SAFE, summary.verdict(), summary.closest().toString());
  }

  @Test
  void theSixSpanTenfoldInRudderGainYawLagAndBraking() {
    DoubleSummaryStatistics gains = new DoubleSummaryStatistics();
    DoubleSummaryStatistics lags = new DoubleSummaryStatistics();
    DoubleSummaryStatistics brakings = new DoubleSummaryStatistics();
    for (TestFleet vessel : six()) {
      // The trials for its encounters are cached.
      Ship ship = QUIET.tuned(encounters(vessel, new Tracks())).ships().get(0);
      Settings settings = ship.settings();
      brakings.accept(settings.get(Setting.BRAKING));
      if (ship.overrides().containsKey(Setting.RUDDER_GAIN)) {
        gains.accept(settings.get(Setting.RUDDER_GAIN));
        // The unstable hull has no lag of its own.
        if (settings.get(Setting.YAW_DAMPING) > 0) {
          lags.accept(1 / settings.get(Setting.YAW_DAMPING));
        }
      }
    }
    System.out.println("rudder gain " + gains + "\nyaw lag " + lags + "\nbraking " + brakings);
    for (DoubleSummaryStatistics span : List.of(gains, lags, brakings)) {
      assertTrue(span.getMax() >= 10 * span.getMin(), span.toString());
    }
  }
}
