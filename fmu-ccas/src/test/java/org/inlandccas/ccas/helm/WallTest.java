package org.inlandccas.ccas.helm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class WallTest {
  private static final Wall.Limit ACROSS = new Wall.Limit(0.8, 4, 1);
  private static final Wall.Limit ALONG = new Wall.Limit(0, 9, 1);
  private static final Wall WALL = new Wall(40, ACROSS, ACROSS, ALONG, ALONG);

  /** The slopes against each place of the row, and then the cost. */
  private static double[] cost(double alongM, double acrossM, double headingRad) {
    return cost(WALL, alongM, acrossM, headingRad);
  }

  private static double[] cost(Wall wall, double alongM, double acrossM, double headingRad) {
    double[] found = new double[4];
    wall.cost(
        new double[] {alongM, acrossM, headingRad},
        1,
        (value, one, oneSlope, two, twoSlope) -> {
          found[one] += 2 * value * oneSlope;
          found[two] += 2 * value * twoSlope;
          found[3] += value * value;
        });
    return found;
  }

  @Test
  void onlyWhatLiesBeyondItCostsAnything() {
    assertEquals(0, cost(-4.9, 0.9, -0.05)[3]);
    // The stern is 1 + 40 · 0.06 m out, of which 0.8 m is sweep: a tenth of the room past its foot.
    assertEquals(Math.pow(6.7 / 2 * 2 * 0.4, 2), cost(0, 1, -0.06)[3], 1e-9);
    // Two tenths past it, the weight is three times that at its foot.
    assertEquals(Math.pow(6.7 / 3 * 3 * 1.8, 2), cost(-6.75, 0, 0)[3], 1e-9);
  }

  @Test
  void aHullThatLiesInLineBeyondItGainsNothingByASwing() {
    assertTrue(cost(0, 3.5, 0)[3] > 0);
    assertEquals(0, cost(0, 3.5, 0)[2], 1e-9);
    assertEquals(0, cost(0, 3.5, 1e-12)[2], 1e-3);
  }

  @Test
  void aBankCountsOnlyOnItsOwnSideAndWhereItIsNearerThanTheRoom() {
    assertEquals(cost(0, -3.3, 0)[3], cost(WALL.within(4.8, 30), 0, -3.3, 0)[3], 1e-9);
    Wall banked = WALL.within(30, 1);
    // The stern is 0.6 m to starboard: half a tenth of the water there past the foot.
    assertEquals(Math.pow(6.7 * 1.5 * 0.05, 2), cost(banked, 0, 0.2, -0.01)[3], 1e-9);
    assertEquals(0, cost(banked, 0, -0.35, 0.01)[3]);
    assertTrue(banked.isNear(new double[] {0, 0.35, -0.01}));
  }

  @Test
  void aHullThatTouchesABankPaysTheSameForItInAnyRoom() {
    for (double roomM : new double[] {1, 4, 12}) {
      Wall.Limit across = new Wall.Limit(0, roomM, 1);
      Wall open = new Wall(40, across, across, ALONG, ALONG);
      double moreM2 = cost(open.within(30, roomM), 0, roomM, 0)[3] - cost(open, 0, roomM, 0)[3];
      assertEquals(2 * 200 * 200, moreM2, 1e-6, "for both ends of the hull");
    }
  }

  @Test
  void aSofterEndCostsLessByTheSquare() {
    Wall.Limit soft = new Wall.Limit(0, 9, 0.5);
    Wall wall = new Wall(40, ACROSS, ACROSS, soft, soft);
    assertEquals(cost(8, 0, 0)[3] / 4, cost(wall, 8, 0, 0)[3], 1e-9);
  }

  @Test
  void anAimOnTheBankStillHasAFiniteCost() {
    assertEquals(0, cost(WALL.within(30, -2), 0, 0, 0)[3]);
    assertTrue(Double.isFinite(cost(WALL.within(30, -2), 0, 3, 0)[3]));
  }

  @Property(tries = 50, seed = "1")
  void itsSlopesAreThoseOfItsCost(
      @ForAll @DoubleRange(min = -12, max = 12) double alongM,
      @ForAll @DoubleRange(min = -5, max = 5) double acrossM,
      @ForAll @DoubleRange(min = -0.1, max = 0.1) double headingRad) {
    double[] here = cost(alongM, acrossM, headingRad);
    double step = 1e-8;
    for (int k = 0; k < 3; k++) {
      double[] at = {alongM, acrossM, headingRad};
      at[k] += step;
      double above = cost(at[0], at[1], at[2])[3];
      at[k] -= 2 * step;
      assertEquals(here[k], (above - cost(at[0], at[1], at[2])[3]) / (2 * step), 0.01);
    }
  }
}
