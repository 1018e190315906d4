package org.inlandccas.cosim.trials;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.inlandccas.ccas.handling.Kick;
import org.inlandccas.ccas.helm.HelmOrders;
import org.inlandccas.ccas.helm.Reckoner;
import org.inlandccas.ccas.settings.Setting;

/**
 * Fits the {@link Kick} to a log, by what the helm's own model misses from sample to sample.
 *
 * @param measured what is known of the vessel already
 */
record KickFit(Subject subject, Map<Setting, Double> measured, List<Row> rows) {
  private static final List<Setting> FITTED =
      List.of(
          Setting.KICK_GAIN,
          Setting.KICK_LAG,
          Setting.RUDDER_TIME,
          Setting.SKID,
          Setting.MUNK,
          Setting.TURN_DRAG,
          Setting.SLIDE_DRAG);

  // The helm counts on these shares of the kick, and of the rudder's rate.
  private static final double GAIN_SHARE = 0.9;
  private static final double RATE_SHARE = 0.8;

  /** A miss is weighed against the swing that this rudder angle starts in a sample. */
  private static final double SCALE_RAD = 0.035;

  /** Forces grow with the square of the speed. At rest they count as at this share of it. */
  private static final double RESTING_SHARE = 0.5;

  /** A slide counts as the swing that moves a point so many lengths from the centre as fast. */
  private static final double LEVER = 0.2;

  /**
   * What was fitted.
   *
   * @param missedShare what the model misses of the changes in the swing
   */
  record Found(Map<Setting, Double> settings, double missedShare) {}

  Found found() {
    double gainPerS2 = subject.handling(measured).yaw().rudderGainPerS2();
    double[] found =
        Fit.of(
            List.of(
                new Fit.Unknown(gainPerS2, gainPerS2 / 30, gainPerS2 * 30),
                new Fit.Unknown(4, 0.1, 200),
                new Fit.Unknown(6, 0.1, 200),
                new Fit.Unknown(0.4, 0, 1.5),
                new Fit.Unknown(2, 0, 30),
                new Fit.Unknown(2, 0.1, 30),
                new Fit.Unknown(4, 0, 30)),
            values -> errors(values, gainPerS2 * SCALE_RAD * Afloat.SAMPLE_S));
    double missedShare = missedShare(found);
    found[0] *= GAIN_SHARE;
    found[2] /= RATE_SHARE;
    return new Found(named(found), missedShare);
  }

  /** What the model misses of the changes in the swing, by their root mean squares. */
  private double missedShare(double[] values) {
    double[] errors = errors(values, 1);
    double missed = 0;
    double changed = 0;
    for (int k = 1; k < rows.size(); k++) {
      double change = rows.get(k).yawRadPerS() - rows.get(k - 1).yawRadPerS();
      missed += Math.pow(errors[2 * k], 2);
      changed += Math.pow(change / force(rows.get(k)), 2);
    }
    return Math.sqrt(missed / changed);
  }

  private double force(Row row) {
    return Math.pow(RESTING_SHARE, 2) + Math.pow(row.surgeMps() / subject.speedMps(), 2);
  }

  private static Map<Setting, Double> named(double[] values) {
    Map<Setting, Double> named = new EnumMap<>(Setting.class);
    for (int k = 0; k < values.length; k++) {
      named.put(FITTED.get(k), values[k]);
    }
    return named;
  }

  private double[] errors(double[] values, double scaleRadPerS) {
    Map<Setting, Double> tried = named(values);
    measured.forEach(tried::putIfAbsent);
    Reckoner reckoner = new Reckoner(subject.handling(tried), subject.hull());
    double[] errors = new double[2 * rows.size()];
    for (int k = 0; k < rows.size(); k++) {
      Row row = rows.get(k);
      reckoner.watch(row.surgeMps(), row.swayMps(), row.yawRadPerS(), k == 0 ? 0 : Afloat.SAMPLE_S);
      reckoner.given(new HelmOrders(0, 0, row.wheel(), row.lever(), 0));
      double radPerS = scaleRadPerS * force(row);
      errors[2 * k] = reckoner.missedRadPerS() / radPerS;
      errors[2 * k + 1] = reckoner.missedMps() / (radPerS * LEVER * subject.hull().lengthM());
    }
    return errors;
  }
}
