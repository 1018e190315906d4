package org.inlandccas.ccas.helm;

import java.io.Serializable;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Velocity;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the current as the chart's plus whatever else explains how the ship really moves. For a
 * vessel that reports its speed over ground, or feels no current, the two cancel.
 */
final class CurrentObserver implements Serializable {
  /** Long enough to smooth velocities that a master estimates from poses. */
  private static final double MEMORY_S = 10;

  private @Nullable Point lastPoint;
  private Velocity lastExpected = Velocity.ZERO;
  private Velocity correction = Velocity.ZERO;
  private double watchedS;

  /** The current, given the ship's own velocity and the time since the last call. */
  Velocity update(Point point, Velocity own, Velocity charted, double stepS) {
    Velocity expected = sum(own, charted);
    if (lastPoint != null && stepS > 0 && (watchedS > 0 || point.distanceTo(lastPoint) > 0)) {
      watchedS = Math.min(MEMORY_S, watchedS + stepS);
      double weight = Math.min(1, stepS / watchedS);
      double north =
          (point.northM() - lastPoint.northM()) / stepS
              - (expected.northMps() + lastExpected.northMps()) / 2;
      double east =
          (point.eastM() - lastPoint.eastM()) / stepS
              - (expected.eastMps() + lastExpected.eastMps()) / 2;
      correction =
          new Velocity(
              correction.northMps() + weight * (north - correction.northMps()),
              correction.eastMps() + weight * (east - correction.eastMps()));
    }
    lastPoint = point;
    lastExpected = expected;
    return corrected(charted);
  }

  /** What the ship would feel where the chart gives this current. */
  Velocity corrected(Velocity charted) {
    return sum(charted, correction);
  }

  private static Velocity sum(Velocity a, Velocity b) {
    return new Velocity(a.northMps() + b.northMps(), a.eastMps() + b.eastMps());
  }
}
