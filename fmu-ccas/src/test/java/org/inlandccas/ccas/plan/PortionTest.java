package org.inlandccas.ccas.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.settings.Settings;
import org.inlandccas.waterway.Fairway;
import org.inlandccas.waterway.PathPoint;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Waterway;
import org.junit.jupiter.api.Test;

/** A ship lies 1 km along its track. Its bound there is 5 m across, and 10 m and a run along. */
class PortionTest {
  private static final double RUN_M = 150;

  private static Passage lying(Fairway... fairways) {
    Handling handling = Settings.resolve("claims", Canal.HULL, 360e3, 3, Map.of()).handling();
    TrackingError underWay = new TrackingError(1, 1);
    TrackingError stop = new TrackingError(5, 10);
    TrackingBound bound = new TrackingBound(underWay, underWay, stop, stop, TrackingBound.EVEN);
    Margins margins = new Margins(Canal.HULL, handling, bound.withStopsLonger(RUN_M), RUN_M);
    Stations stations = new Stations(Canal.NORTH, new Waterway(List.of(fairways)), margins);
    return Passage.lying(stations, new PathPoint(1000, 0), 0, TrackingError.NONE);
  }

  @Test
  void theTubeHoldsTheHullAtBothEndsOfItsRun() {
    Tube tube = lying().tube();
    double reachM = Canal.HULL.lengthM() / 2 + 10 + RUN_M;
    for (int side : new int[] {-1, 1}) {
      assertTrue(tube.holds(new Point(1000 + side * reachM, 0), 100));
      assertFalse(tube.holds(new Point(1000 + side * (reachM + 30), 0), 100));
    }
  }

  @Test
  void aShipCanGiveUpItsRunAheadAndKeepThatAstern() {
    Tube tube = lying().with(Extra.NONE.running(1, 0)).tube();
    double reachM = Canal.HULL.lengthM() / 2 + 10;
    assertTrue(tube.holds(new Point(1000 - reachM - RUN_M, 0), 100));
    assertTrue(tube.holds(new Point(1000 + reachM, 0), 100));
    assertFalse(tube.holds(new Point(1000 + reachM + 30, 0), 100));
  }

  @Test
  void aRunEndsShortOfAStreamFromAbeam() {
    Route across = Route.of(new Point(1200, -500), new Point(1200, 500));
    Tube tube = lying(Canal.fairway("river", across, 0.8, 60)).tube();
    double besideM = Canal.HULL.beamM() / 2 + 5 + 1;
    assertTrue(tube.holds(new Point(1000 - RUN_M, 0), 100));
    for (double northM = 800; northM < 1300; northM += 5) {
      assertFalse(tube.holds(new Point(northM, besideM), 100), "at " + northM);
    }
  }

  @Test
  void aSqueezeNarrowsTheMarginButNotTheHull() {
    Ribbon ribbon = lying().with(Extra.NONE.sharing(0.4)).ribbon();
    assertEquals(Canal.HULL.beamM() / 2 + 0.4 * 5, ribbon.halfWidthM(1000), 1e-9);
    assertEquals(10 + RUN_M, ribbon.slackM(1000), 1e-9);
  }

  @Test
  void noSqueezeIsNarrowerThanTheBoundOnAStraight() {
    Ribbon ribbon = lying().with(Extra.NONE.sharing(0.1)).ribbon();
    assertEquals(Canal.HULL.beamM() / 2 + 1, ribbon.halfWidthM(1000), 1e-9);
  }

  @Test
  void aClaimWithoutRunsKeepsTheRestOfItsBound() {
    Passage passage = lying().with(Extra.NONE.running(0));
    assertEquals(10, passage.ribbon().slackM(1000), 1e-9);
    assertEquals(1, passage.leeway().placeShare(1000));
    assertEquals(10 / (10 + RUN_M), lying().leeway().placeShare(1000), 1e-9);
  }
}
