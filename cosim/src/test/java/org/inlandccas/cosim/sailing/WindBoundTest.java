package org.inlandccas.cosim.sailing;

import static org.inlandccas.cosim.sailing.SafeRun.safe;
import static org.inlandccas.cosim.sailing.SafeRun.shipsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.inlandccas.cosim.results.Event;
import org.inlandccas.cosim.results.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Under {@code claims}: long hulls, most without a bow thruster, must wait in a strong wind. */
class WindBoundTest {

  @ParameterizedTest(name = "{1}")
  @CsvSource({
    "boat, a boat strays by more than its beam",
    "long-claim, more room would be refused at the far end of a long claim",
    "lee-bank, a hull is set away from the ship that passes it",
    "close-ahead, the other ship comes to lie in the room for runs ahead"
  })
  void aShipThatWaitsAtANarrowsGetsTheRoomThatItNeeds(String name, String difficulty)
      throws IOException {
    try (InputStream in = getClass().getResourceAsStream("narrows/" + name + ".yaml")) {
      safe(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  @Test
  void aShipThatCannotLieStillSqueezesPastAndSaysSo() {
    Tracks tracks =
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
    List<String> squeezed = shipsWith(tracks, "squeeze");
    assertTrue(squeezed.contains("b") && !squeezed.contains("a"), squeezed.toString());
  }

  @Test
  void aLoneShipDoesNotSwingIntoTheBankForAStopThatIsCalledOff() {
    safe(
        """
        duration: 400
        wind: {speed: 9, from: 101}
        fairways:
          river: {current: 0.8, depth: 12, width: 88, centreline: [[-300, 0], [1500, 0]]}
        defaults: {controller: {profile: claims}}
        ships:
          - id: a
            class: Vb
            speed: 3.6
            coefficients: {astern: 0.85, engineLag: 8.38, rudderRate: 8.21, bowThrust: 0}
            route: [[0, -33], [1200, -33]]
        """);
  }

  @Test
  void oneThatMustWaitKeepsOffTheBankInLongRuns() {
    Tracks tracks =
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
    assertEquals(List.of(), shipsWith(tracks, "squeeze"));
  }

  @Test
  void oneThatLiesTooFarAsideToSailIntoANarrowsShiftsBackToItsRoute() {
    safe(
        """
        duration: 2503
        wind: {speed: 8.5, from: 40}
        fairways:
          canal:
            current: 0.7
            depth: 7
            width: [59.3, 59.3, 19.7, 19.7, 59.3, 59.3]
            centreline: [[-1926, 0], [-269, 0], [-190, 0], [190, 0], [269, 0], [1292, 0]]
        defaults: {controller: {profile: claims}}
        ships:
          - id: a
            class: IV
            speed: 4.54
            coefficients: {astern: 0.46, engineLag: 11.21, rudderRate: 5.27}
            route: [[-1726, 5], [-447, 5], [-354, 0], [354, 0], [447, 5], [1092, 5]]
          - id: b
            class: Vb
            speed: 3.15
            coefficients: {astern: 0.53, engineLag: 8.74, rudderRate: 5.99}
            route: [[977, -10], [655, -10], [454, 0], [-454, 0], [-655, -10], [-874, -10]]
        """);
  }

  @Test
  void twoThatBothWaitInLongRunsCountAsAtRestAndMakeRoom() {
    safe(
        """
        duration: 1990
        wind: {speed: 8.5, from: 289}
        fairways:
          canal:
            current: -0.7
            depth: 7
            width: [73.1, 73.1, 20.4, 20.4, 73.1, 73.1]
            centreline: [[-1101, 0], [-261, 0], [-156, 0], [156, 0], [261, 0], [1117, 0]]
        defaults: {controller: {profile: claims}}
        ships:
          - id: a
            class: IV
            speed: 3.38
            coefficients: {astern: 0.79, engineLag: 5.14, rudderRate: 4.67, bowThrust: 0}
            route: [[-700, 11], [-575, 11], [-346, 0], [346, 0], [575, 11], [681, 11]]
          - id: b
            class: Va
            speed: 2.62
            coefficients: {astern: 0.77, engineLag: 4.44, rudderRate: 7.11, bowThrust: 0}
            route: [[917, -25], [880, -25], [371, 0], [-371, 0], [-880, -25], [-901, -25]]
        """);
  }

  @Test
  void oneThatSetsOutKeepsTheRoomForTheRunThatItIsIn() {
    safe(
        """
        duration: 2119
        wind: {speed: 9, from: 42}
        fairways:
          canal:
            depth: 7
            width: [60.89, 60.89, 20.39, 20.39, 60.89, 60.89]
            centreline: [[518.88, 951.48], [99.51, 182.48], [60.73, 111.37], [-60.73, -111.37],
                         [-99.51, -182.48], [-610.59, -1119.65]]
        defaults: {controller: {profile: claims}}
        ships:
          - id: a
            class: Va
            speed: 2.63
            coefficients: {astern: 0.46, engineLag: 9.15, rudderRate: 6.3, bowThrust: 0}
            route: [[437.26, 768.19], [320.45, 553.99], [152.18, 279.05], [-152.18, -279.05],
                    [-292.18, -569.4], [-367.36, -707.25]]
          - id: b
            class: IV
            speed: 3.31
            coefficients: {astern: 0.87, engineLag: 2.02, rudderRate: 5.98, bowThrust: 0}
            route: [[-527.54, -937.14], [-291.5, -504.31], [-140.21, -257.1], [140.21, 257.1],
                    [266.09, 518.17], [312.96, 604.11]]
        """);
  }

  /** In short runs each would stray over the whole fairway, and so would insist on going first. */
  @Test
  void oneOfTwoThatCannotLieStillWaitsWhereLongRunsKeepItAfloat() {
    Tracks tracks =
        safe(
            """
            duration: 1900
            wind: {speed: 9.6, from: 104}
            fairways:
              canal:
                current: 0.5
                depth: 6
                width: [71, 71, 17.5, 17.5, 71, 71]
                centreline: [[-1373, 0], [-159, 0], [-52, 0], [52, 0], [159, 0], [1176, 0]]
            defaults: {controller: {profile: claims}}
            ships:
              - id: a
                class: IV
                speed: 4.01
                coefficients: {astern: 0.74, engineLag: 11.95, rudderRate: 5.59, bowThrust: 0}
                route: [[-1173, 25], [-744, 25], [-244, 0], [244, 0], [744, 25], [976, 25]]
              - id: b
                class: III
                speed: 2.71
                coefficients: {astern: 0.72, engineLag: 5.44, rudderRate: 8.24, bowThrust: 0}
                route: [[519, -14], [239, 0], [-239, 0], [-542, -15], [-604, -15]]
            """);
    List<Event> stranded =
        tracks.events().stream()
            .filter(one -> one.ship().equals("b") && one.detail().equals("shifts from rest"))
            .toList();
    assertEquals(List.of(), stranded);
  }

  /** Three ships must cross to their own side. The last is granted that lane first. */
  @Test
  void aShipAsternDropsBackForOneThatHasNoOtherStop() {
    Tracks tracks =
        safe(
            """
            duration: 900
            wind: {speed: 9, from: 133}
            fairways:
              river: {width: 58.7, current: -0.7, depth: 7, centreline: [[-1340, 0], [1600, 0]]}
            defaults: {controller: {profile: claims}, class: IV, trials: false}
            ships:
              - {id: a, class: III, speed: 4.53, route: [[-571, -12], [795, -11]]}
              - id: b
                speed: 4.53
                trials: true
                coefficients: {bowThrust: 0}
                route: [[-866, -12], [778, -12]]
              - id: c
                speed: 4.53
                trials: true
                coefficients: {bowThrust: 0}
                route: [[-1142, -9], [698, -9]]
              - {id: d, class: I, speed: 4.15, route: [[724, -10], [-797, -9]]}
              - {id: e, speed: 4.15, route: [[1096, -6], [-945, -6]]}
              - {id: f, class: II, speed: 4.15, route: [[1396, -8], [-766, -7]]}
            """);
    assertEquals(List.of(), shipsWith(tracks, "fallback"));
  }

  @Test
  void oneThatEntersCloseBehindAnotherTakesShorterRuns() {
    safe(
        """
        duration: 2400
        wind: {speed: 8.5, from: 75}
        fairways:
          canal: {depth: 7, width: 90, centreline: [[-500, 0], [2000, 0]]}
          branch: {depth: 7, width: 60, rank: 1, centreline: [[720, -1500], [720, 1500]]}
        defaults: {controller: {profile: claims}}
        ships:
          - id: a
            class: Vb
            speed: 2.65
            coefficients: {astern: 0.74, bowThrust: 0, engineLag: 3.43, rudderRate: 6.97}
            route: [[0, 0], [1300, 0]]
          - {id: b, class: IV, speed: 2.65, trials: false, route: [[250, 0], [1500, 0]]}
          - {id: c, class: Vb, speed: 2, trials: false, route: [[720, -380], [720, 600]]}
        """);
  }
}
