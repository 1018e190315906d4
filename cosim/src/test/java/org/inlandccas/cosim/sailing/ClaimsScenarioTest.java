package org.inlandccas.cosim.sailing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import org.inlandccas.cosim.engine.Engine;
import org.inlandccas.cosim.engine.Simulation;
import org.inlandccas.cosim.results.Summary;
import org.inlandccas.cosim.results.Verdict;
import org.inlandccas.cosim.scenario.Scenario;
import org.inlandccas.cosim.scenario.ScenarioReader;
import org.inlandccas.cosim.scenario.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The profile {@code claims} in scenarios that no campaign draws. */
class ClaimsScenarioTest {

  private static Summary safe(Scenario scenario) {
    Summary summary = new Simulation(scenario, Engine.DIRECT).run().summary();
    assertEquals(Verdict.SAFE, summary.verdict(), summary.closest().toString());
    return summary;
  }

  @Test
  void aRouteThatGrazesAPierIsLeftForAsLongAsItMustBe() {
    Summary summary =
        safe(
            Scenarios.read(
                """
                fairways:
                  river:
                    centreline: [[0, 0], [0, 1800]]
                    width: 90
                    islands: [[[2, 850], [2, 1000], [14, 1000], [14, 850]]]
                defaults: {controller: {profile: claims}}
                ships: [{id: a, class: III, speed: 3, route: {fairway: river, from: 150, to: 1650}}]
                """));
    Summary.Score score = summary.ships().get(0);
    assertEquals(1500 / 3.0, score.arrivalS().orElseThrow(), 5);
    assertTrue(score.maxRouteOffsetM() < 15, score.toString());
  }

  /** The leader's claim ends just beyond the junction, at the follower's first place to lie. */
  @Test
  void aShipFollowsAnotherThroughALongJunctionAtFullSpeed() {
    Summary summary =
        safe(
            Scenarios.read(
                """
                fairways:
                  canal: {width: 60, rank: 1, centreline: [[-1500, 0], [3000, 0]]}
                  basin: {width: 1600, centreline: [[800, 0], [800, 1000]]}
                defaults: {controller: {profile: claims}, class: II, speed: 3}
                ships:
                  - {id: a, route: [[-300, 15], [2600, 15]]}
                  - {id: b, route: [[-550, 15], [2450, 15]]}
                """));
    assertEquals(3000 / 3.0, summary.ships().get(1).arrivalS().orElseThrow(), 5);
  }

  @Test
  void inOpenWaterShipsAlterCourseAndKeepHalfALength() {
    Summary summary =
        safe(
            Scenarios.read(
                """
                network: {range: 30000}
                defaults: {length: 130, beam: 20, speed: 5, controller: {profile: claims}}
                ships:
                  - {id: north, route: [[-3500, 0], [3000, 0]]}
                  - {id: south, route: [[3500, 40], [-3000, 40]]}
                """));
    assertTrue(summary.minHullGapM() >= 65, summary.closest().toString());
    for (Summary.Score score : summary.ships()) {
      assertTrue(score.minSpeedMps() > 4, score.toString());
    }
  }

  /** A ship under {@code robust} grants nothing, and knows only version 1 of the message. */
  @ParameterizedTest
  @ValueSource(strings = {"head-on", "crossing", "narrows", "overtaking", "deadlock"})
  void aShipThatClaimsAndOneThatDoesNotAvoidEachOther(String name) {
    Path file = Path.of(System.getProperty("ccas.root"), "cosim-configs", name + ".yaml");
    for (int ship = 0; ship < 2; ship++) {
      safe(ScenarioReader.read(file, Map.of("ships[" + ship + "].controller.profile", "claims")));
    }
  }
}
