package org.inlandccas.waterway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class RouteTest {
  @Property(seed = "2")
  void projectionFindsTheDistanceThatJtsFinds(@ForAll long seed) {
    Random random = new Random(seed);
    Route route = Shapes.winding(random, 40);
    Point point = Shapes.near(route, random, 150);
    PathPoint at = route.project(point);
    double past = Math.max(0, Math.max(-at.alongM(), at.alongM() - route.lengthM()));
    assertEquals(
        Shapes.line(route.points()).distance(Shapes.point(point)),
        Math.hypot(past, at.offsetM()),
        1e-9);
  }

  @Property(seed = "3")
  void localProjectionFollowsAShipAlongASmoothedTrack(@ForAll long seed) {
    Route track = Shapes.winding(new Random(seed), 6).smoothed(150);
    double near = 0;
    for (double along = -20; along < track.lengthM() + 20; along += 7) {
      near = track.project(track.poseAt(along).point(), near).alongM();
      assertEquals(along, near, 1e-6);
    }
  }

  @Test
  void offsetsArePositiveToStarboardAlsoOutsideACornerAndPastTheEnds() {
    Route route = Route.decode("0 0;100 0;100 100");
    assertEquals(new PathPoint(-30, 5), route.project(new Point(-30, 5)));
    assertEquals(new PathPoint(100, -5), route.project(new Point(103, -4)));
    assertEquals(new PathPoint(250, 10), route.project(new Point(90, 150)));
    assertEquals(new Point(90, 150), route.pointAt(new PathPoint(250, 10)));
  }

  @Test
  void localProjectionStaysOnItsSideOfAHairpin() {
    Route route = Route.decode("0 0;1000 0;1000 20;0 20");
    assertEquals(new PathPoint(200, 15), route.project(new Point(200, 15), 190));
    assertEquals(new PathPoint(1820, 5), route.project(new Point(200, 15)));
  }

  @Test
  void aTurnBecomesAnArcOfTheRadiusAskedFor() {
    for (int degrees = -135; degrees <= 135; degrees += 45) {
      double turn = Math.toRadians(degrees);
      Route route =
          Route.of(new Point(-1000, 0), new Point(0, 0), new Pose(0, 0, turn).pointAt(1000, 0));
      double expected = 2000 - 2 * 200 * Math.tan(Math.abs(turn) / 2) + 200 * Math.abs(turn);
      // A chord of 1.5° is shorter than its arc by 3 parts in 100,000.
      assertEquals(expected, route.smoothed(200).lengthM(), 0.02);
    }
  }

  @Test
  void aDenseLineWithASharpCornerGetsTheFullRadius() {
    List<Point> points = new ArrayList<>();
    Random noise = new Random(1);
    for (int i = -2000; i <= 2000; i++) {
      points.add(
          new Point(
              Math.min(0, i / 2.0) + noise.nextDouble(0.05),
              Math.max(0, i / 2.0) + noise.nextDouble(0.05)));
    }
    double cut = Math.abs(Route.of(points).smoothed(200).project(new Point(0, 0)).offsetM());
    assertEquals(200 * (Math.sqrt(2) - 1), cut, 0.5);
  }

  @Property(seed = "4")
  void aSmoothedTrackKeepsItsEndsAndHasNoKink(@ForAll long seed) {
    Route route = Shapes.winding(new Random(seed), 12);
    Route track = route.smoothed(400);
    assertEquals(route.point(0), track.point(0));
    assertEquals(route.point(route.legs()), track.point(track.legs()));
    for (int i = 1; i < track.legs(); i++) {
      double turn =
          Angles.wrap(
              track.poseAt(track.alongM(i)).headingRad()
                  - track.poseAt(track.alongM(i - 1)).headingRad());
      assertEquals(0, Math.toDegrees(turn), 1.6);
    }
  }

  @Test
  void legSpeedsSurviveSmoothingEvenOnAStraight() {
    Route track = Route.decode("0 0 3;300 0;600 0 2;600 600").smoothed(100);
    double middleOfArc = 500 + 100 * Math.PI / 4;
    assertEquals(3, track.speedAt(299, 4));
    assertEquals(4, track.speedAt(301, 4));
    assertEquals(4, track.speedAt(middleOfArc - 1, 4));
    assertEquals(2, track.speedAt(middleOfArc + 1, 4));
  }

  @Property(seed = "5")
  void aStretchLiesAtItsOffsetToItsOwnStarboard(@ForAll long seed, @ForAll boolean backwards) {
    Random random = new Random(seed);
    Route line = Shapes.winding(random, 8).smoothed(200);
    double offset = random.nextDouble(-7, 7);
    double from = backwards ? line.lengthM() - 5 : 5;
    Route lane = Outlines.parallel(line.stretch(from, line.lengthM() - from), offset);
    // JTS simplifies a line by a hundredth of the offset before it moves it.
    assertEquals(from, line.project(lane.point(0)).alongM(), 0.5);
    for (Point point : lane.points()) {
      assertEquals(backwards ? -offset : offset, line.project(point).offsetM(), 0.08);
    }
  }

  @Property(seed = "6")
  void textKeepsEveryBit(@ForAll long seed) {
    Route route = Shapes.winding(new Random(seed), 5);
    assertEquals(route, Route.decode(route.encode()));
  }

  @Test
  void badTextIsRefused() {
    for (String text :
        List.of("", "1 2", "1 2;1 2", "1 2;3", "0 0;NaN 1", "0 0 -1;5 5", "a b;c d")) {
      assertThrows(IllegalArgumentException.class, () -> Route.decode(text), text);
    }
  }

  @Test
  void aShipOnALoopArrivesOnlyAfterSailingIt() {
    Route loop = Route.decode("0 0;500 0;500 300;-200 300;-200 0;-10 0");
    Route track = loop.smoothed(100);
    Arrival arrival = new Arrival(loop);
    for (double along = 0; along < track.lengthM(); along += 2) {
      assertFalse(arrival.update(track.pointAt(new PathPoint(along, 8))), "at " + along);
    }
    assertTrue(arrival.update(new Point(-9, 8)));
    assertTrue(arrival.update(new Point(-50, 0)));
  }

  @Test
  void aKinkInARecordedRouteDoesNotHoldUpArrival() {
    Arrival arrival = new Arrival(Route.decode("0 0;100 0;97 1;99 -1;300 0"));
    for (int north = 0; north < 300; north += 2) {
      assertFalse(arrival.update(new Point(north, 3)));
    }
    assertTrue(arrival.update(new Point(301, 3)));
  }

  @Property(seed = "9")
  void aSlightCornerDoesNotCrampTheArcOfASharpOne(
      @ForAll @DoubleRange(min = 2, max = 60) double afterM, @ForAll boolean reversed) {
    Point kink = new Point(1000, afterM);
    Route route = Route.of(new Point(0, 0), new Point(1000, 0), kink, new Point(950, 1000));
    Route track = (reversed ? route.stretch(route.lengthM(), 0) : route).smoothed(140);
    // An arc in a right angle passes its corner at (√2 − 1) times the radius.
    double cutM = Math.abs(track.project(new Point(1000, 0)).offsetM());
    assertEquals(140 * (Math.sqrt(2) - 1), cutM, 6);
  }
}
