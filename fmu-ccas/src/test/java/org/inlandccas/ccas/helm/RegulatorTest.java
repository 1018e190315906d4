package org.inlandccas.ccas.helm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** The regulator on x' = growth · x + u, at a cost of x² + (weight · u)² for each step. */
class RegulatorTest {
  private static final int STEPS = 40;

  private record Scalar(double growth, double weight, double most) implements Regulator.Plant {
    @Override
    public void step(int k, double[] row, double[] next) {
      next[0] = growth * row[0] + row[1];
    }

    @Override
    public void cost(int k, double[] row, Regulator.Terms terms) {
      terms.add(row[0], 0, 1, 0, 0);
      if (k < STEPS) {
        terms.add(weight * row[1], 1, weight, 1, 0);
      }
    }

    @Override
    public double limit(double[] row, int input, int side) {
      return most;
    }

    Regulator solved(double start) {
      Regulator regulator = new Regulator(this, 1, 2, STEPS);
      regulator.reset(new double[] {start, 0}, Regulator.Change.NONE);
      for (int k = 0; k < 30; k++) {
        regulator.improve();
      }
      return regulator;
    }
  }

  @Property(tries = 50, seed = "1")
  void itFindsTheRootOfRiccatisEquation(
      @ForAll @DoubleRange(min = 0.5, max = 1.1) double growth,
      @ForAll @DoubleRange(min = 0.3, max = 2) double weight) {
    double price = weight * weight;
    double half = (1 + price * (growth * growth - 1)) / 2;
    double cost = half + Math.sqrt(half * half + price);
    Regulator regulator = new Scalar(growth, weight, 100).solved(1);
    assertEquals(cost, regulator.cost(), 1e-4);
    assertEquals(-growth * cost / (price + cost), regulator.row(0)[1], 1e-3);
  }

  @Test
  void aBoundedInputIsUsedInFullUntilTheStateIsNear() {
    Regulator regulator = new Scalar(1, 1, 0.5).solved(5.5);
    for (int k = 0; k < 10; k++) {
      assertEquals(-0.5, regulator.row(k)[1], 1e-9);
    }
    // From there on the gain is the golden section.
    assertEquals(-0.5 * (Math.sqrt(5) - 1) / 2, regulator.row(10)[1], 1e-3);
  }

  @Property(tries = 20, seed = "2")
  void aLinearPlantGainsWhatAnIterationPromised(
      @ForAll @DoubleRange(min = 0.5, max = 1) double growth,
      @ForAll @DoubleRange(min = 0.3, max = 2) double weight) {
    Regulator regulator = new Regulator(new Scalar(growth, weight, 100), 1, 2, STEPS);
    regulator.reset(new double[] {1, 0}, Regulator.Change.NONE);
    double before = regulator.cost();
    regulator.improve();
    assertEquals(before - regulator.cost(), regulator.promised(), 1e-3 * before);
  }

  @Test
  void aPlanAnswersAnotherStartByItsGainsAlone() {
    Regulator regulator = new Scalar(1, 1, 100).solved(1);
    regulator.advance();
    assertTrue(regulator.resume(new double[] {-3, 0}));
    assertEquals(3 * (Math.sqrt(5) - 1) / 2, regulator.row(0)[1], 1e-2);
    assertFalse(regulator.resume(new double[] {Double.NaN, 0}));
  }

  @Test
  void aChangeIsKeptOnlyIfItLowersTheCost() {
    Regulator regulator = new Regulator(new Scalar(1, 1, 100), 1, 2, STEPS);
    regulator.reset(new double[] {1, 0}, Regulator.Change.NONE);
    assertFalse(regulator.attempt((k, row) -> row[1] = k == 0 ? 1 : 0));
    assertEquals(STEPS + 1, regulator.cost());
    assertTrue(regulator.attempt((k, row) -> row[1] = k == 0 ? -1 : 0));
    assertEquals(2, regulator.cost());
  }
}
