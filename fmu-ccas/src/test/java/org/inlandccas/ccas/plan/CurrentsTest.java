package org.inlandccas.ccas.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.inlandccas.waterway.Fairway;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Route;
import org.junit.jupiter.api.Test;

class CurrentsTest {
  @Test
  void aStreamThatCrossesAtHalfARightAngleIsMetAsMuchLaterAsAShipIsOffItsTrack() {
    Fairway stream =
        Canal.fairway("stream", Route.of(new Point(0, -1000), new Point(2000, 1000)), 1, 80, 80);
    Currents currents = Canal.of(Canal.fairway("canal", Canal.NORTH, 0, 300, 300), stream).currents;
    for (double offsetM : new double[] {-70, 0, 45}) {
      assertEquals(Math.sqrt(0.5), currents.alongMps(1000 + offsetM, offsetM), 0.1);
      assertEquals(0, currents.alongMps(850 + offsetM, offsetM), 1e-9);
    }
    assertEquals(0, currents.alongMps(1000 - 70, 70), 1e-9);
  }

  @Test
  void aShipThatStopsALengthShortOfAStreamDoesNotHeadUpForIt() {
    Fairway stream =
        Canal.fairway("stream", Route.of(new Point(1000, -900), new Point(1000, 900)), 1, 80, 80);
    Stations stations = Canal.of(Canal.fairway("canal", Canal.NORTH, 0, 60, 60), stream);
    int first = 0;
    while (stations.currents.acrossMps(first, 0) == 0) {
      first++;
    }
    double restM = 960 - Canal.HULL.lengthM() - 3 * stations.stepM;
    assertEquals(0, stations.currents.reachedMps(first, 0, restM));
    assertEquals(
        stations.currents.acrossMps(first, 0), stations.currents.reachedMps(first, 0, 1000));
  }

  @Test
  void aRiverRunsAsFastBesideItsBank() {
    Currents currents = Canal.of(Canal.fairway("river", Canal.NORTH, 1, 24, 24)).currents;
    assertEquals(1, currents.alongMps(1000, 9), 1e-9);
    assertEquals(1, currents.alongMps(1000, -9), 1e-9);
  }
}
