package org.inlandccas.cosim.trials;

import java.util.List;
import org.inlandccas.ccas.handling.Handling;

/**
 * Finds how slowly a vessel still steers in its wind and current. What it strays below that speed
 * is put down to stops, and so does not widen its bound under way.
 */
record Steerage(TrialGround ground, Controls controls, Handling handling) {
  private static final double[] SHARES = {Handling.SLOW_SHARE, 0.55, 0.7};
  private static final double MOST_SHARE = 0.85;

  // It steers if it strays at most so many times as far as at full speed, and so many beams more.
  private static final double TIMES = 1.5;
  private static final double BEAMS = 0.3;

  /** Of the nominal speed. */
  double share() {
    double allowedM = TIMES * strayM(1) + BEAMS * ground.subject.hull().beamM();
    for (double share : SHARES) {
      if (strayM(share) <= allowedM) {
        return share;
      }
    }
    return MOST_SHARE;
  }

  private double strayM(double share) {
    double mostM = 0;
    for (Exercise exercise : new ProvingRuns(ground, controls, handling).atSpeed(share)) {
      List<Exercise.Moment> sailed = exercise.follow(ground, controls, handling).orElse(List.of());
      mostM = Math.max(mostM, Exercise.worst(sailed).acrossM());
    }
    return mostM;
  }
}
