package org.inlandccas.cosim.sailing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.inlandccas.cosim.engine.Engine;
import org.inlandccas.cosim.engine.Simulation;
import org.inlandccas.cosim.results.Event;
import org.inlandccas.cosim.results.Verdict;
import org.inlandccas.cosim.scenario.Scenarios;
import org.junit.jupiter.api.Test;

/** Under {@code claims}: hulls without a bow thruster meet at a narrows in a wind from abeam. */
class WindBoundTest {

  private static List<Event> safe(String scenario) {
    Simulation.Outcome outcome = new Simulation(Scenarios.read(scenario), Engine.DIRECT).run();
    List<Event> events = outcome.tracks().events();
    assertEquals(Verdict.SAFE, outcome.summary().verdict(), events.toString());
    assertEquals(List.of(), shipsWith(events, Event.BREACH));
    return events;
  }

  private static List<String> shipsWith(List<Event> events, String kind) {
    return events.stream().filter(one -> one.kind().equals(kind)).map(Event::ship).toList();
  }

  @Test
  void aShipThatCannotLieStillSqueezesPastAndSaysSo() {
    List<Event> events =
        safe(
            """
            duration: 1863
            wind: {speed: 8.5, from: 106}
            fairways:
              canal:
                current: 0.6
                depth: 6.5
                width: [63, 63, 20, 20, 63, 63]
                centreline: [[-1011, 0], [-195, 0], [-108, 0], [108, 0], [195, 0], [943, 0]]
            defaults: {controller: {profile: claims}}
            ships:
              - id: a
                class: IV
                speed: 3.13
                coefficients: {astern: 0.73, engineLag: 6.91, rudderRate: 6.79}
                route: [[-811, 8], [-441, 8], [-280, 0], [280, 0], [441, 8], [743, 8]]
              - id: b
                class: Va
                speed: 3.15
                coefficients: {astern: 0.8, engineLag: 3.31, rudderRate: 5.77, bowThrust: 0}
                route: [[693, -17], [638, -17], [305, 0], [-305, 0], [-638, -17], [-673, -17]]
            """);
    List<String> squeezed = shipsWith(events, "squeeze");
    assertTrue(squeezed.contains("b") && !squeezed.contains("a"), squeezed.toString());
  }

  @Test
  void oneThatMustWaitKeepsOffTheBankInLongRuns() {
    List<Event> events =
        safe(
            """
            duration: 2943
            wind: {speed: 8.5, from: 161}
            fairways:
              canal:
                current: -0.6
                depth: 6.5
                width: [91, 91, 21, 21, 91, 91]
                centreline: [[-1400, 0], [-338, 0], [-199, 0], [199, 0], [338, 0], [2014, 0]]
            defaults: {controller: {profile: claims}}
            ships:
              - id: a
                class: Vb
                speed: 2.67
                coefficients: {astern: 0.76, engineLag: 5.1, rudderRate: 4.18, bowThrust: 0}
                route: [[-909, 10], [-731, 10], [-523, 0], [523, 0], [731, 10], [899, 10]]
              - id: b
                class: Va
                speed: 4.5
                coefficients: {astern: 0.89, engineLag: 2.32, rudderRate: 9.74, bowThrust: 0}
                route: [[1814, -30], [1053, -30], [448, 0], [-448, 0], [-1053, -30], [-1200, -30]]
            """);
    assertEquals(List.of(), shipsWith(events, "squeeze"));
  }
}
