package org.inlandccas.ccas.helm;

import static org.inlandccas.ccas.handling.Numbers.clamp;

import java.io.Serializable;

/** Where the helm aims, in one direction. It follows a jump of its guide at a steady speed. */
final class Aim implements Serializable {
  private final double speedMps;
  private double aimM = Double.NaN;
  private double offM;
  private double waitS;

  Aim(double speedMps) {
    this.speedMps = speedMps;
  }

  /**
   * Takes one step. The aim is never further from the guide than the ship is, but for a long run.
   *
   * @param beforeM what the guide now says of the last step
   * @param runM how far the ship may be from its aim in such a run, which is no progress
   * @param waitingS the time for which the aim is to stand still
   */
  void follow(
      double beforeM, double guideM, double shipM, double runM, double waitingS, double stepS) {
    double errorM = shipM - guideM;
    offM =
        clamp(
            Double.isNaN(aimM) ? 0 : aimM - beforeM,
            Math.min(0, errorM - runM),
            Math.max(0, errorM + runM));
    waitS = waitingS;
    offM = offM(stepS);
    aimM = guideM + offM;
  }

  /** From the guide, after a time. */
  double offM(double laterS) {
    return offM - clamp(offM, speedMps * Math.max(0, laterS - waitS));
  }

  /** Against the guide's, in a span that begins after a time. */
  double speedMps(double laterS, double spanS) {
    return (offM(laterS + spanS) - offM(laterS)) / spanS;
  }

  /** The time until it is back on the guide. */
  double leftS() {
    return waitS + Math.abs(offM) / speedMps;
  }
}
