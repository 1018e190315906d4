package org.inlandccas.cosim.trials;

import static org.inlandccas.cosim.trials.Afloat.SAMPLE_S;

import java.util.ArrayList;
import java.util.List;
import org.inlandccas.ccas.handling.Braking;
import org.inlandccas.ccas.handling.SurgeModel;

/** The run that is left to a stopping vessel at each speed, and the braking that covers it. */
final class StoppingCurve {
  /** The planner counts on this share of the braking, and leaves the rest to the helm. */
  private static final double SHARE = 0.85;

  /** Braking that fades is taken only where it shortens the planned stop by this factor. */
  private static final double WORTH_FADING = 1.15;

  private static final int FADES = 30;

  /**
   * Too much fade stops no shorter, and promises more at speed than there is. So each must gain.
   */
  private static final double WORTH_MORE = 1.005;

  /** A coasting model is followed in steps that each take off about this share of its speed. */
  private static final double TAIL_STEP = 0.02;

  private record Moment(double timeS, double speedMps, double runM) {}

  private final List<Moment> moments = new ArrayList<>();
  private final double nominalMps;
  private final double lagS;

  /** If the trial ended before the vessel was at rest, the model carries it on. */
  StoppingCurve(TrialLog log, SurgeModel model, double nominalMps) {
    this.nominalMps = nominalMps;
    lagS = model.engineLagS() + SAMPLE_S;
    double restMps = Braking.CREEP_SHARE * nominalMps;
    Row before = log.first();
    double runM = 0;
    for (Row row : log.rows()) {
      runM += row.distanceM(before);
      before = row;
      moments.add(new Moment(row.timeS() - log.first().timeS(), row.surgeMps(), runM));
      if (row.surgeMps() <= restMps) {
        break;
      }
    }
    for (Moment at = last(); at.speedMps() > restMps; at = last()) {
      double rateMps2 = Math.max(1e-9, -model.rateMps2(at.speedMps(), before.lever()));
      double stepS = TAIL_STEP * at.speedMps() / rateMps2;
      double speedMps = (1 - TAIL_STEP) * at.speedMps();
      moments.add(new Moment(at.timeS() + stepS, speedMps, at.runM() + stepS * speedMps));
    }
  }

  private Moment last() {
    return moments.get(moments.size() - 1);
  }

  double totalM() {
    return last().runM();
  }

  double totalS() {
    return last().timeS();
  }

  /**
   * The braking with the shortest stop, of those that need more room than the vessel at any speed.
   */
  Braking safeBraking() {
    Braking steady = covering(0);
    Braking best = steady;
    double fromMps = moments.get(0).speedMps();
    for (int k = 1; k <= FADES; k++) {
      Braking other = covering(Braking.MAX_FADE * k / FADES);
      best = WORTH_MORE * other.distanceM(fromMps) < best.distanceM(fromMps) ? other : best;
    }
    return steady.distanceM(fromMps) > WORTH_FADING * best.distanceM(fromMps) ? best : steady;
  }

  /**
   * What the engine's lag still costs at a moment is left out, since planners add it themselves.
   */
  private Braking covering(double fade) {
    Braking unit = new Braking(1, fade, nominalMps);
    double restM = unit.distanceM(Math.max(0, last().speedMps()));
    // No stop is counted on to take less than a few samples.
    double rateMps2 = nominalMps / (4 * SAMPLE_S);
    for (Moment moment : moments) {
      double laggingM = moment.speedMps() * lagS * Math.exp(-moment.timeS() / lagS);
      double leftM = totalM() - moment.runM() - laggingM;
      if (leftM > 0 && moment.speedMps() > 2 * Braking.CREEP_SHARE * nominalMps) {
        rateMps2 = Math.min(rateMps2, (unit.distanceM(moment.speedMps()) - restM) / leftM);
      }
    }
    return new Braking(SHARE * rateMps2, fade, nominalMps);
  }
}
