package org.inlandccas.ccas.handling;

import static org.inlandccas.ccas.handling.Numbers.clamp;

import java.io.Serializable;

/**
 * The deceleration that a ship can count on: rate · (v / U)^fade, up to its nominal speed U. The
 * fade is 0 where the engine does the braking, and about 2 where only the hull's drag does.
 */
public record Braking(double rateMps2, double fade, double speedMps) implements Serializable {
  /** Drag alone never ends a run, so below this share of U the deceleration fades no further. */
  public static final double CREEP_SHARE = 0.02;

  public static final double MAX_FADE = 3;

  /** Halvings that find a speed to a millionth. */
  private static final int BISECTIONS = 20;

  /** The same deceleration at every speed. */
  public static Braking steady(double rateMps2) {
    return new Braking(rateMps2, 0, 1);
  }

  /** The deceleration at a speed. */
  public double at(double fromMps) {
    return fade == 0
        ? rateMps2
        : rateMps2 * Math.pow(clamp(Math.abs(fromMps) / speedMps, CREEP_SHARE, 1), fade);
  }

  /** The run to rest, which is the integral of v / at(v). */
  public double distanceM(double fromMps) {
    if (fade == 0) {
      return fromMps * fromMps / (2 * rateMps2);
    }
    double share = Math.abs(fromMps) / speedMps;
    double creeping = Math.pow(Math.min(share, CREEP_SHARE), 2) / Math.pow(CREEP_SHARE, fade) / 2;
    double span = Math.log(clamp(share, CREEP_SHARE, 1) / CREEP_SHARE);
    double fading =
        fade == 2
            ? span
            : Math.pow(CREEP_SHARE, 2 - fade) * Math.expm1((2 - fade) * span) / (2 - fade);
    double full = Math.max(0, share * share - 1) / 2;
    return speedMps * speedMps / rateMps2 * (creeping + fading + full);
  }

  /** The highest speed that it can keep for so long, and still stop within the distance. */
  public double speedToStopWithin(double distanceM, double cruiseS) {
    if (distanceM <= 0) {
      return 0;
    }
    double highMps = rateMps2 * (Math.sqrt(cruiseS * cruiseS + 2 * distanceM / rateMps2) - cruiseS);
    double lowMps = fade == 0 ? highMps : 0;
    for (int i = 0; i < BISECTIONS && lowMps < highMps; i++) {
      double middleMps = (lowMps + highMps) / 2;
      if (middleMps * cruiseS + distanceM(middleMps) > distanceM) {
        highMps = middleMps;
      } else {
        lowMps = middleMps;
      }
    }
    return lowMps;
  }
}
