package org.inlandccas.ccas.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarginsTest {
  /** A current along the track carries nothing sideways, so the way through the water must. */
  @ParameterizedTest
  @ValueSource(doubles = {-1, -0.4, 0, 0.4, 1})
  void aSideStepInACurrentHasRoomForTheHeadingThatSailsIt(double currentMps) {
    double slope = 0.1;
    double waterMps = 3;
    double groundMps = waterMps + currentMps;
    double headingRad = Math.asin(slope * groundMps / waterMps);
    double endM = Canal.HULL.lengthM() / 2 * Math.abs(headingRad - slope);
    assertEquals(endM, Canal.of().margins.askewM(slope, currentMps, groundMps), 0.03);
  }
}
