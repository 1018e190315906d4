package org.inlandccas.ccas.helm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.settings.Settings;
import org.inlandccas.waterway.Hull;
import org.inlandccas.waterway.PathPoint;
import org.junit.jupiter.api.Test;

class ReferenceTest {
  private static final double STEP_S = 0.1;
  private static final double BRAKING_MPS2 = 0.04;
  private static final double DELAY_S = 13;

  private static Reference sailing(double speedMps) {
    Map<Setting, Double> given =
        Map.of(
            Setting.BRAKING,
            BRAKING_MPS2,
            Setting.BRAKING_FADE,
            0.0,
            Setting.SPEED_DELAY,
            DELAY_S,
            Setting.KICK_GAIN,
            0.01);
    Reference reference =
        new Reference(Settings.resolve("robust", new Hull(110, 11.4), 3e6, 5, given).handling());
    reference.retime(new PathPoint(0, 0), speedMps);
    return reference;
  }

  private static void sail(Reference reference, double offsetM, double groundMps, double spanS) {
    for (int k = 0; k < Math.round(spanS / STEP_S); k++) {
      reference.advance(offsetM, groundMps, 0, 0, STEP_S);
    }
  }

  @Test
  void newTimetablesDoNotPutOffTheBrakingOfASlowEngine() {
    Reference reference = sailing(5);
    for (int period = 0; period < 12; period++) {
      reference.retime(reference.place(), reference.speedMps());
      sail(reference, 0, 0, 5);
    }
    // A ramp through a lag of the first order.
    double lostMps = BRAKING_MPS2 * (60 + DELAY_S * Math.expm1(-60 / DELAY_S));
    assertEquals(5 - lostMps, reference.speedMps(), 0.01);
  }

  @Test
  void thePredictiveHelmsModelSteersAsSoonAsItIsToGoOn() {
    Reference reference = sailing(0);
    sail(reference, 6, 0, 10);
    assertEquals(0, reference.courseRad());
    sail(reference, 6, 5, 30);
    assertTrue(reference.speedMps() < 2 && reference.place().offsetM() > 0.1);
  }
}
