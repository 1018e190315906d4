package org.inlandccas.ccas.helm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class WallTest {
  private static final Wall WALL = new Wall(40, 3, 2, 5, 4);

  /** The slopes against each place of the row, and then the cost. */
  private static double[] cost(double alongM, double acrossM, double headingRad) {
    double[] found = new double[4];
    WALL.cost(
        new double[] {alongM, acrossM, headingRad},
        (value, one, oneSlope, two, twoSlope) -> {
          found[one] += 2 * value * oneSlope;
          found[two] += 2 * value * twoSlope;
          found[3] += value * value;
        });
    return found;
  }

  @Test
  void onlyWhatLiesBeyondItCostsAnything() {
    assertEquals(0, cost(-5, 1, -0.05)[3]);
    // The stern is 1 + 40 · 0.1 m out, and the ship is 7 m late.
    assertEquals(Math.pow(2 * 2, 2) + Math.pow(4 * 2, 2), cost(-7, 1, -0.1)[3], 1e-9);
  }

  @Property(tries = 50, seed = "1")
  void itsSlopesAreThoseOfItsCost(
      @ForAll @DoubleRange(min = -12, max = 12) double alongM,
      @ForAll @DoubleRange(min = -8, max = -0.1) double acrossM,
      @ForAll @DoubleRange(min = 0.01, max = 0.3) double headingRad) {
    double[] here = cost(alongM, acrossM, headingRad);
    double step = 1e-7;
    assertEquals(here[0], (cost(alongM + step, acrossM, headingRad)[3] - here[3]) / step, 0.01);
    assertEquals(here[1], (cost(alongM, acrossM + step, headingRad)[3] - here[3]) / step, 0.01);
    assertEquals(here[2], (cost(alongM, acrossM, headingRad + step)[3] - here[3]) / step, 0.01);
  }
}
