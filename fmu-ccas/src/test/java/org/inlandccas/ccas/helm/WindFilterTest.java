package org.inlandccas.ccas.helm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.inlandccas.waterway.Hull;
import org.inlandccas.waterway.Pose;
import org.junit.jupiter.api.Test;

class WindFilterTest {
  private static final Hull HULL = new Hull(110, 11.4);
  private static final double STEP_S = 0.5;

  /** On 250 m² with a drag coefficient of 0.8, and 4,300 t with the water that goes along. */
  private static final double PER_SQUARE = 1.225 / 2 * 0.8 * 250 / 4.3e6;

  /** The accelerations in sway and yaw, by a side force up to a fifth of the length to windward. */
  private static double[] forces(double[] air) {
    return new double[] {
      PER_SQUARE * air[1] * Math.hypot(air[0], air[1]),
      -PER_SQUARE * air[1] * air[0] * 0.2 / (0.06 * HULL.lengthM())
    };
  }

  private static double[] air(double windMps, double fromBowRad, double surgeMps) {
    return new double[] {windMps * Math.cos(fromBowRad) - surgeMps, windMps * Math.sin(fromBowRad)};
  }

  private static double[] foretold(WindFilter wind, double headingRad, double surgeMps) {
    double north = Math.cos(headingRad);
    double east = Math.sin(headingRad);
    double aheadMps = wind.towardsMps(north, east) - surgeMps;
    double asideMps = wind.towardsMps(-east, north);
    return new double[] {wind.swayMps2(aheadMps, asideMps), wind.yawRadPerS2(aheadMps, asideMps)};
  }

  /** After two minutes at 4 m/s. */
  private static WindFilter learnt(double windMps, double toRad, double headingRad) {
    WindFilter wind = new WindFilter(HULL, 20);
    ShipState ship = new ShipState(new Pose(0, 0, headingRad), 4, 0, 0);
    double[] felt = forces(air(windMps, toRad - headingRad, 4));
    for (double timeS = 0; timeS < 120; timeS += STEP_S) {
      double[] expected = foretold(wind, headingRad, 4);
      wind.learn(ship, felt[0] - expected[0], felt[1] - expected[1], 0, STEP_S);
    }
    return wind;
  }

  @Property(tries = 40, seed = "1")
  void whatItFeelsUnderWayForetellsTheForcesAtRestOnAnotherHeading(
      @ForAll @DoubleRange(min = -3, max = 3) double headingRad,
      @ForAll @DoubleRange(min = 0.7, max = 2.4) double fromBowRad,
      @ForAll boolean toPort) {
    double toRad = headingRad + (toPort ? -fromBowRad : fromBowRad);
    double[] told = foretold(learnt(9, toRad, headingRad), headingRad + 0.2, 0);
    double[] truth = forces(air(9, toRad - headingRad - 0.2, 0));
    double[] most = forces(new double[] {-9, 9});
    assertEquals(truth[0], told[0], 0.1 * most[0]);
    assertEquals(truth[1], told[1], 0.1 * most[1]);
  }

  @Test
  void inACalmItFindsNone() {
    WindFilter wind = learnt(0, 0, 1);
    assertEquals(0, Math.hypot(wind.towardsMps(1, 0), wind.towardsMps(0, 1)), 1e-9);
  }
}
