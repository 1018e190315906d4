package org.inlandccas.cosim.sailing;

import static org.inlandccas.cosim.sailing.SafeRun.safe;
import static org.inlandccas.cosim.sailing.SafeRun.shipsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.inlandccas.cosim.results.ScoredSample;
import org.inlandccas.cosim.results.Tracks;
import org.junit.jupiter.api.Test;

/** Under {@code claims}: the stop that ends a claim must not bring a meeting to a halt. */
class FallbackStopTest {

  private static void assertKeepsItsSpeed(List<ScoredSample> track) {
    double leastMps = track.stream().mapToDouble(ScoredSample::speedMps).min().orElseThrow();
    assertTrue(leastMps > 0.9 * track.get(0).speedMps(), leastMps + " m/s");
  }

  @Test
  void twoWhoseWideStopsWouldLieInEachOthersPlanPassAtSpeed() {
    Tracks tracks =
        safe(
            """
            duration: 900
            wind: {speed: 7, from: 203}
            fairways:
              river: {current: 0.7, depth: 9, width: 89, centreline: [[-129, 1312], [107, -1090]]}
            defaults:
              class: Vb
              speed: 3.11
              controller: {profile: claims}
              coefficients: {astern: 0.79, engineLag: 4.23, rudderRate: 8, bowThrust: 0}
            ships:
              - {id: a, route: [[-108, 1113], [88, -891]]}
              - {id: b, route: [[72, -704], [-56, 604]]}
            """);
    assertKeepsItsSpeed(tracks.of("a"));
    assertKeepsItsSpeed(tracks.of("b"));
  }

  @Test
  void twoThatHaveNoRoomForTheirBerthFromTheBankPassNearerToIt() {
    Tracks tracks =
        safe(
            """
            duration: 900
            wind: {speed: 9.6, from: 325}
            fairways:
              river: {current: 0, depth: 6, width: 59, centreline: [[-1300, 0], [1300, 0]]}
            defaults:
              class: Vb
              speed: 3.1
              controller: {profile: claims}
              coefficients: {astern: 0.71, engineLag: 10.71, rudderRate: 4.61, bowThrust: 0}
            ships:
              - {id: a, route: [[-810, -7], [810, -7]]}
              - {id: b, route: [[810, -7], [-810, -7]]}
            """);
    assertKeepsItsSpeed(tracks.of("a"));
    assertKeepsItsSpeed(tracks.of("b"));
  }

  @Test
  void aShipInALongNarrowsShowsWhereItGoesAfterThatInGoodTime() {
    Tracks tracks =
        safe(
            """
            duration: 2600
            fairways:
              canal:
                width: [70, 70, 25, 25, 70, 70]
                centreline: [[-1200, 0], [-100, 0], [0, 0], [1500, 0], [1600, 0], [6500, 0]]
            defaults: {class: Vb, controller: {profile: claims}}
            ships:
              - {id: a, speed: 2.5, route: [[-900, 0], [3500, 0]]}
              - {id: b, speed: 3.4, route: [[6100, 0], [1900, 0]]}
            """);
    // They close at 5.9 m/s from 7,000 m apart.
    double meetingS = 7000 / 5.9;
    double actsS =
        tracks.of("b").stream()
            .filter(fix -> Math.abs(fix.onRoute().offsetM()) > 1)
            .findFirst()
            .orElseThrow()
            .timeS();
    assertTrue(actsS < meetingS - 400, actsS + " s");
    assertEquals(2, shipsWith(tracks, "encounter").size());
  }
}
