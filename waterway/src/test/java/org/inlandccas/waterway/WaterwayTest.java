package org.inlandccas.waterway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferParameters;

class WaterwayTest {
  private static final Hull BARGE = new Hull(85, 9.5);
  private static final double EAST = Math.PI / 2;

  private static Waterway of(String text) {
    return Waterway.decode(text);
  }

  @Property(seed = "7", tries = 60)
  void hullsAreAfloatWhereTheBufferOfJtsCoversThem(@ForAll long seed) {
    Random random = new Random(seed);
    Route line = Shapes.winding(random, 14);
    Waterway waterway = new Waterway(List.of(Fairway.of("river", line, 80)));
    // The line runs on past its ends, as the water does. Between the two buffers lies JTS's error.
    Geometry centre = Shapes.line(line.stretch(-200, line.lengthM() + 200).points());
    Geometry inner = centre.buffer(39.5, 32, BufferParameters.CAP_FLAT);
    Geometry outer = centre.buffer(40.5, 32, BufferParameters.CAP_FLAT);
    for (int i = 0; i < 50; i++) {
      Point at = Shapes.near(line, random, 30);
      Pose pose = new Pose(at.northM(), at.eastM(), random.nextDouble(-1, 1));
      Geometry hull = Shapes.hull(BARGE, pose);
      assertTrue(
          waterway.contains(BARGE, pose) ? outer.covers(hull) : !inner.covers(hull),
          pose.toString());
    }
  }

  @Property(seed = "8", tries = 40)
  void ringsOfTheOutlineGiveTheSameSpansAsWidths(@ForAll long seed) {
    Random random = new Random(seed);
    Route line = Shapes.winding(random, 8);
    Banks widths = new Banks.Widths(random.doubles(9, 50, 70).boxed().toList());
    Fairway measured = new Fairway("a", line, widths, 0, 5, 0, "");
    Fairway drawn = new Fairway("a", line, new Banks.Rings(Outlines.of(measured)), 0, 5, 0, "");
    for (int i = 0; i < 30; i++) {
      Pose pose = line.poseAt(random.nextDouble(line.lengthM()));
      // The outline's discs are polygons, 1 cm inside the circle, which a slanting ray magnifies.
      assertEquals(measured.span(pose).portM(), drawn.span(pose).portM(), 0.2);
      assertEquals(measured.span(pose).starboardM(), drawn.span(pose).starboardM(), 0.2);
    }
  }

  @Test
  void aWidthVariesLinearlyBetweenPoints() {
    Waterway narrows = of("centreline=0 0;400 0;800 0,width=60 20 60");
    assertEquals(25, narrows.span(new Pose(200, 5, 0), 100).portM(), 1e-9);
    assertEquals(15, narrows.span(new Pose(200, 5, 0), 100).starboardM(), 1e-9);
    assertEquals(40, narrows.fairways().get(0).widthAt(600), 1e-9);
    assertEquals(new Span(0, 0), narrows.span(new Pose(400, 11, 0), 100));
  }

  @Test
  void aHullAcrossTheCornerOfAJunctionIsAgroundThoughItsCornersFloat() {
    Waterway cross = of("centreline=-500 0;500 0,width=40|centreline=0 -500;0 500,width=40");
    Pose pose = new Pose(25, 25, -Math.PI / 4);
    assertTrue(BARGE.corners(pose).stream().allMatch(cross::contains));
    assertFalse(cross.contains(BARGE, pose));
    assertTrue(cross.contains(BARGE, new Pose(16, 16, -Math.PI / 4)));
  }

  @Test
  void aPierWhollyUnderAHullGroundsIt() {
    Waterway bridge =
        of("centreline=0 0;1000 0,banks=0 -40;1000 -40;1000 40;0 40/498 -1;502 -1;502 1;498 1");
    assertFalse(bridge.contains(BARGE, new Pose(500, 0, 0)));
    assertTrue(bridge.contains(BARGE, new Pose(500, 6, 0)));
    assertEquals(19, bridge.span(new Pose(500, 20, 0), 100).portM(), 1e-9);
    assertEquals(398, bridge.clearAhead(new Pose(100, 0, 0), 900), 1e-9);
  }

  @Test
  void endsAreOpenButAHarbourBasinIsNot() {
    Hull convoy = new Hull(270, 23);
    for (String banks : List.of("width=60", "banks=0 -30;1000 -30;1000 30;0 30")) {
      Waterway canal = of("centreline=0 0;1000 0," + banks);
      assertTrue(canal.contains(convoy, new Pose(0, 10, 0)), banks);
      assertTrue(canal.contains(convoy, new Pose(1000, -10, 0)), banks);
      assertFalse(canal.contains(convoy, new Pose(1000, -20, 0)), banks);
    }
    assertFalse(
        of("centreline=0 0;900 0,banks=0 -30;1000 -30;1000 30;0 30")
            .contains(convoy, new Pose(900, 0, 0)));
  }

  @Test
  void aSideChannelJoinsWithoutBreakingThroughTheFarBank() {
    for (int startsAt : new int[] {0, 15, 30, 33}) {
      Waterway tee =
          of(
              "name=main,centreline=-500 0;500 0,width=60|name=side,centreline=0 "
                  + startsAt
                  + ";0 600,width=80");
      assertEquals(330, tee.clearAhead(new Pose(0, 300, -EAST), 1000), 1e-6);
      assertEquals(1, tee.junctions().size());
      assertEquals(0, tee.junctions().get(0).point().distanceTo(new Point(0, 0)), 1e-6);
    }
  }

  @Test
  void fairwaysThatMeetEndToEndLeaveNoWedge() {
    Waterway bend = of("centreline=-500 0;0 0,width=60|centreline=0 0;0 500,width=60");
    assertTrue(bend.contains(new Point(20, -20)));
    assertFalse(bend.contains(new Point(25, -25)));
    assertEquals(1, bend.junctions().size());
    assertEquals(1, Outlines.of(bend).size());
  }

  @Test
  void inAJunctionTheHeadingPicksTheFairway() {
    Waterway cross =
        of(
            "name=a,centreline=-500 0;500 0,width=40,depth=3|name=b,centreline=0 -500;0 500,width=40,depth=5");
    assertEquals("a", cross.fairwayAt(new Pose(0, 0, 3)).orElseThrow().name());
    assertEquals("b", cross.fairwayAt(new Pose(0, 0, -1.2)).orElseThrow().name());
    assertTrue(cross.fairwayAt(new Pose(100, 100, 0)).isEmpty());
    assertEquals(5, cross.depthAt(new Point(0, 0)));
    assertEquals(3, cross.depthAt(new Point(100, 0)));
  }

  @Test
  void theCurrentIsContinuousFromACanalIntoARiverAndRoundItsBend() {
    Waterway water =
        of("centreline=-500 0;300 0;600 300,width=60,current=1|centreline=0 600;0 0,width=40");
    Route way = Route.decode("5 500;5 0;300 0;600 300");
    Velocity before = Velocity.ZERO;
    for (double along = 0; along < way.lengthM(); along += 0.1) {
      Velocity now = water.currentAt(way.poseAt(along).point());
      assertEquals(
          0,
          Math.hypot(now.northMps() - before.northMps(), now.eastMps() - before.eastMps()),
          0.015);
      before = now;
    }
    assertEquals(new Velocity(1, 0), water.currentAt(new Point(-200, 25)));
    assertEquals(1, water.currentAt(new Point(0, 0)).northMps(), 0.05);
    assertEquals(1, before.along(Math.PI / 4), 1e-9);
  }

  @Test
  void textKeepsAnyNameAndIsPlainAscii() {
    Fairway odd =
        new Fairway(
            "a|b,c=\"Zoë\" 🚢",
            Route.decode("0 0;100 1e-7"),
            new Banks.Widths(List.of(30.0, 40.0)),
            -0.5,
            4,
            2,
            "x=1,y|z");
    Waterway waterway =
        new Waterway(List.of(odd, of("centreline=0 0;9 0,banks=0 -3;9 -3;9 3").fairways().get(0)));
    assertEquals(waterway, Waterway.decode(waterway.encode()));
    assertTrue(waterway.encode().matches("[ -~&&[^\"'\\\\<>&]]+"));
  }

  @Test
  void openWaterHasNoLimits() {
    assertTrue(of("").contains(BARGE, new Pose(1e6, 0, 0)));
    assertEquals(new Span(70, 70), of("").span(new Pose(0, 0, 0), 70));
    assertEquals(Velocity.ZERO, of("").currentAt(new Point(0, 0)));
  }

  @Test
  void theIndexLooksAtAFewLegsOfAHundredThousand() {
    Random random = new Random(1);
    Route line = Shapes.winding(random, 100_000);
    int[] looked = {0};
    for (int i = 0; i < 100; i++) {
      Point point = Shapes.near(line, random, 40);
      line.index()
          .nearest(
              point,
              leg -> {
                looked[0]++;
                return Math.pow(point.distanceTo(line.point(leg)), 2);
              });
    }
    assertTrue(looked[0] < 100 * 17, "more than log2(n) legs a query: " + looked[0]);
  }
}
