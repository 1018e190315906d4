package org.inlandccas.ccas.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.settings.Settings;
import org.inlandccas.waterway.PathPoint;
import org.inlandccas.waterway.Waterway;
import org.junit.jupiter.api.Test;

/** A ship's bound is 1 m under way, and in a stop 5 m across and 10 m along. */
class ExtraTest {
  private static final Stations STATIONS = stations();
  private static final double PLACE_M = 1000;

  private static Stations stations() {
    Handling handling = Settings.resolve("claims", Canal.HULL, 360e3, 3, Map.of()).handling();
    TrackingError underWay = new TrackingError(1, 1);
    TrackingError stop = new TrackingError(5, 10);
    TrackingBound bound = new TrackingBound(underWay, underWay, stop, stop, TrackingBound.EVEN);
    return new Stations(
        Canal.NORTH, new Waterway(List.of()), new Margins(Canal.HULL, handling, bound, 0));
  }

  private static Passage lying() {
    return Passage.lying(STATIONS, new PathPoint(PLACE_M, 0), 0, TrackingError.NONE)
        .with(Extra.NONE);
  }

  private static Passage covering(Passage passage, double acrossM, double alongM) {
    return passage.with(
        Extra.covering(new TrackingError(acrossM, alongM), passage.leeway(), PLACE_M));
  }

  private static TrackingError allowed(Passage passage) {
    return passage.leeway().allowed(PLACE_M);
  }

  @Test
  void aShipThatLiesAsksForTwiceItsErrorInAll() {
    assertEquals(8, allowed(covering(lying(), 4, 0)).acrossM(), 1e-9);
  }

  @Test
  void aLargeErrorGetsFiveMetresMore() {
    assertEquals(25, allowed(covering(lying(), 20, 0)).acrossM(), 1e-9);
  }

  @Test
  void roomAcrossIsKeptWhileTheErrorAlongPeaks() {
    Passage turned = covering(covering(lying(), 4, 0), 0, 9);
    assertEquals(new TrackingError(8, 18), allowed(turned));
    assertEquals(new TrackingError(5, 10), allowed(covering(turned, 0, 0)));
  }

  @Property(seed = "1", tries = 200)
  void noErrorLeavesAShipThatHasAskedTight(
      @ForAll @DoubleRange(max = 60) double acrossM,
      @ForAll @DoubleRange(max = 300) double alongM) {
    TrackingError soon = Extra.soon(new TrackingError(acrossM, alongM));
    assertFalse(soon.exceeds(allowed(covering(lying(), acrossM, alongM))));
  }

  /** The bound widens from the station before a stop, which a new plan may call off. */
  @Test
  void theRoomOfAStopThatHasNotBegunIsNotCountedOn() {
    Path.Order ahead = new Path.Order(0, false, 0);
    Path path = Path.at(STATIONS, 0, 0, 0).then(0, 0, STATIONS.last, (i, stand) -> ahead);
    Schedule cruise = new Pacing(STATIONS, path).cruise(Schedule.steady(0, 0, 3), 0, 0, 2000);
    Passage on = new Passage(STATIONS, path, cruise);
    Leeway stopping = on.stopping(0, 300).leeway();
    double alongM = 800;
    while (stopping.allowed(alongM).acrossM() < 3) {
      alongM += 0.1;
    }
    TrackingError error = new TrackingError(1.5, 0);
    Passage renewed = on.with(Extra.covering(error, stopping, alongM));
    assertTrue(renewed.leeway().allowed(alongM).acrossM() >= 3 - 1e-9);
  }
}
