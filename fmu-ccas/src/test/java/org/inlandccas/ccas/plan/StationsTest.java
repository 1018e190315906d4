package org.inlandccas.ccas.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Waterway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StationsTest {
  private static final Margins MARGINS = Canal.of().margins;

  /** A kilometre north, and then a right angle to starboard (1) or to port (-1). */
  private static Stations bend(double radiusM, int side) {
    Route corner = Route.of(new Point(0, 0), new Point(1000, 0), new Point(1000, side * 1000));
    return new Stations(corner.smoothed(radiusM), Waterway.OPEN, MARGINS);
  }

  /** The hull is laid on the circle at its drift angle, and each of its points is measured. */
  @ParameterizedTest
  @CsvSource({"120, 1", "120, -1", "300, 1"})
  void aDriftingHullTakesLessOnTheInsideOfABendThanItsSwing(double radiusM, int side) {
    double driftRad = MARGINS.handling().yaw().pivotM() / radiusM;
    double nearestM =
        IntStream.rangeClosed(-50, 50)
            .mapToDouble(k -> k * Canal.HULL.lengthM() / 100)
            .map(m -> Math.hypot(m * Math.cos(driftRad), radiusM - m * Math.sin(driftRad)))
            .min()
            .orElseThrow();
    double sparedM = MARGINS.swingM(1 / radiusM) - (radiusM - nearestM);
    Stations stations = bend(radiusM, side);
    assertEquals(side * sparedM, stations.insideM(stations.last / 2), 0.1 * sparedM);
  }

  @Test
  void nothingIsSparedOnceTheBowHasLeftTheBend() {
    Stations stations = bend(120, 1);
    double endM = 1000 - 120 + 120 * Math.PI / 2;
    assertEquals(0, stations.insideM(stations.before(endM)), 1e-6);
  }
}
