package org.inlandccas.cosim.trials;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingBound.Strain;
import org.inlandccas.ccas.handling.TrackingError;
import org.junit.jupiter.api.Test;

class BoundFitTest {
  /** The bound for an error across that goes by the bend alone, which it must cover. */
  private static TrackingBound fitted(DoubleUnaryOperator errorM) {
    BoundFit fit = new BoundFit();
    for (double bend = 0; bend <= 1; bend += 0.25) {
      fit.cover(new TrackingError(errorM.applyAsDouble(bend), 0), new Strain(bend, 0));
    }
    TrackingBound bound = fit.bound();
    for (double bend = 0; bend <= 1; bend += 0.25) {
      assertTrue(bound.at(new Strain(bend, 0)).acrossM() > errorM.applyAsDouble(bend) - 1e-9);
    }
    return bound;
  }

  @Test
  void anErrorThatGrowsEvenlyGetsItsOwnLine() {
    assertEquals(5, fitted(bend -> 1 + 8 * bend).at(new Strain(0.5, 0)).acrossM(), 1e-9);
  }

  @Test
  void oneThatGrowsOnlyInHardBendsHardlyWidensAGentleOne() {
    TrackingBound bound = fitted(bend -> 1 + 16 * Math.max(0, bend - 0.5));

    assertEquals(1.4, bound.at(new Strain(0.5, 0)).acrossM(), 1e-9);
    assertEquals(9, bound.at(new Strain(1, 0)).acrossM(), 1e-9);
  }
}
