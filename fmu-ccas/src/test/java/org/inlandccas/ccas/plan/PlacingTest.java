package org.inlandccas.ccas.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.waterway.PathPoint;
import org.inlandccas.waterway.Point;

/** A hull lies 500 m up a canal that runs north, with 8 m of extra room to one side or both. */
class PlacingTest {
  private static final double ROOM_M = 8;

  private final Stations stations = Canal.of(Canal.fairway("canal", Canal.NORTH, 0, 60, 60));

  @Property(tries = 200, seed = "1")
  void aHullExceedsItsRoomJustWhereItLeavesItsTube(
      @ForAll @IntRange(min = -1, max = 1) int side,
      @ForAll @DoubleRange(min = -15, max = 15) double offsetM) {
    Passage lying = Passage.lying(stations, new PathPoint(500, 0), 0, new TrackingError(ROOM_M, 0));
    Leeway leeway = lying.with(lying.extra().towards(side)).leeway();
    double allowedM = leeway.bound(500).acrossM() + (side * offsetM < 0 ? 0 : ROOM_M);
    boolean outside = Math.abs(offsetM) > allowedM;

    Placing placing = new Placing(new PathPoint(500, offsetM), 0, 0, 0, 0);
    assertEquals(outside, placing.usage(leeway).exceeded());
    double edgeM = offsetM + Math.copySign(stations.margins.hull().beamM() / 2, offsetM);
    assertEquals(!outside, leeway.tube().holds(new Point(500, edgeM), 0));
  }
}
