package org.inlandccas.ccas.helm;

import static org.inlandccas.ccas.handling.Numbers.clamp;

import java.util.Arrays;
import org.inlandccas.ccas.handling.Bend;
import org.inlandccas.ccas.plan.Guide;
import org.inlandccas.waterway.PathPoint;

/** Where a {@link Reference} sails if its commands are held. */
final class Rollout implements Guide {
  private static final int STEPS = 100;

  /** It is renewed after this share of its span. */
  private static final double FRESH_SHARE = 0.1;

  // And once the command, or the reference, is so far from its own.
  private static final double COMMAND_M = 0.3;
  private static final double ADRIFT_M = 0.5;

  private final double commandM;
  private final double speedFactor;
  private final double startS;
  private final double stepS;

  // By step.
  private final double[] alongsM = new double[STEPS + 1];
  private final double[] speedsMps = new double[STEPS + 1];
  private final double[] watersMps = new double[STEPS + 1];
  private final double[] offsetsM = new double[STEPS + 1];
  private final double[] slopes = new double[STEPS + 1];

  /** These grow, even where the reference lies still or goes astern. */
  private final double[] furthestM = new double[STEPS + 1];

  Rollout(
      Reference from,
      Guidance guidance,
      double commandM,
      double speedFactor,
      double startS,
      double spanS) {
    this.commandM = commandM;
    this.speedFactor = speedFactor;
    this.startS = startS;
    stepS = spanS * (1 + FRESH_SHARE) / STEPS;
    Reference model = from.fork();
    for (int k = 0; k <= STEPS; k++) {
      PathPoint at = model.place();
      Bend bend = guidance.bend(at.alongM());
      double currentMps = guidance.current(at).along(bend.directionRad());
      double stretch = Bend.stretch(bend.curvaturePerM(), at.offsetM());
      alongsM[k] = at.alongM();
      furthestM[k] = k == 0 ? at.alongM() : Math.max(furthestM[k - 1] + 1e-6, at.alongM());
      speedsMps[k] = model.speedMps();
      watersMps[k] =
          model.speedMps() * Math.cos(model.courseRad()) - currentMps + guidance.unchartedMps();
      offsetsM[k] = at.offsetM();
      slopes[k] = Math.tan(model.courseRad()) * stretch;
      double groundMps = speedFactor * (guidance.legMps(at.alongM()) + currentMps);
      model.resume(at, model.courseRad(), groundMps, currentMps);
      model.advance(commandM, groundMps, currentMps, bend.curvaturePerM(), stepS);
    }
  }

  /** Whether it still says where the reference goes. */
  boolean holds(Reference reference, double offsetM, double factor, double timeS) {
    PathPoint at = reference.place();
    return factor == speedFactor
        && Math.abs(offsetM - commandM) < COMMAND_M
        && Math.abs(offsetM(at.alongM()) - at.offsetM()) < ADRIFT_M
        && timeS < startS + FRESH_SHARE * STEPS * stepS / (1 + FRESH_SHARE);
  }

  private static double at(double[] values, double index) {
    int k = (int) clamp(index, 0, STEPS - 1);
    return values[k] + clamp(index - k, 0, 1) * (values[k + 1] - values[k]);
  }

  private double index(double alongM) {
    int found = Arrays.binarySearch(furthestM, alongM);
    int k = (int) clamp(found < 0 ? -found - 2 : found, 0, STEPS - 1);
    return k + (alongM - furthestM[k]) / (furthestM[k + 1] - furthestM[k]);
  }

  @Override
  public double offsetM(double alongM) {
    // A ship that is late finds it running straight back from its start.
    return at(offsetsM, index(alongM)) + slopes[0] * Math.min(0, alongM - alongsM[0]);
  }

  @Override
  public double slope(double alongM) {
    return at(slopes, index(alongM));
  }

  @Override
  public double alongM(double timeS) {
    return at(alongsM, (timeS - startS) / stepS) + speedsMps[0] * Math.min(0, timeS - startS);
  }

  @Override
  public double speedMps(double timeS) {
    return at(speedsMps, (timeS - startS) / stepS);
  }

  @Override
  public double waterMps(double timeS) {
    return at(watersMps, (timeS - startS) / stepS);
  }
}
