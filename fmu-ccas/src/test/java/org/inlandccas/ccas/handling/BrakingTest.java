package org.inlandccas.ccas.handling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class BrakingTest {
  @Property(seed = "1")
  void theStoppingDistanceIsTheIntegralOfItsDecelerationAndHasAnInverse(
      @ForAll @DoubleRange(min = 0.01, max = 1) double rateMps2,
      @ForAll @DoubleRange(min = 0, max = 3) double fade,
      @ForAll @DoubleRange(min = 0.01, max = 7) double speedMps,
      @ForAll @DoubleRange(min = 0, max = 60) double cruiseS) {
    Braking braking = new Braking(rateMps2, fade, 4);
    int steps = 20_000;
    double runM = 0;
    for (int k = 0; k < steps; k++) {
      double middleMps = (k + 0.5) * speedMps / steps;
      runM += middleMps / braking.at(middleMps) * speedMps / steps;
    }
    // The midpoint rule's error, and then that of twenty halvings of a bracket of up to 200 m/s.
    assertEquals(runM, braking.distanceM(speedMps), 1e-4 * runM);
    assertEquals(speedMps, braking.speedToStopWithin(runM + cruiseS * speedMps, cruiseS), 2e-3);
  }
}
