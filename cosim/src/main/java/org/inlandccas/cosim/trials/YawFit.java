package org.inlandccas.cosim.trials;

import static org.inlandccas.cosim.trials.Afloat.SAMPLE_S;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.inlandccas.ccas.handling.SurgeModel;
import org.inlandccas.ccas.handling.YawModel;

/**
 * The {@link YawModel} and a steering gear, fitted to turns and zig-zags. Speeds are taken as
 * measured. The model starts again from the measured rate of turn every length or so: that keeps an
 * unstable hull in hand, and weighs the first answer to the rudder, on which the helm relies.
 *
 * @param model its pivot, thruster and lag are not yet set
 * @param gearLagS with the delay that sampling adds
 * @param stopRad beyond this angle the rudder gives no more
 */
record YawFit(YawModel model, double gearLagS, double gearRadPerS, double stopRad) {
  private static final double WINDOW_LENGTHS = 1;

  /** A step of the fit, with all that does not depend on the unknowns. */
  private record Step(
      List<Row> rows, double speed, double race, double endRadPerS, boolean counts) {}

  static YawFit of(Subject subject, SurgeModel surge, List<TrialLog> logs) {
    List<List<Step>> runs = logs.stream().map(log -> steps(subject, surge, log)).toList();
    double fastestRadPerS = 1e-6;
    double steepestRadPerS2 = 1e-8;
    for (TrialLog log : logs) {
      List<Row> rows = log.all();
      for (int k = 1; k < rows.size(); k++) {
        double yawRadPerS = rows.get(k).yawRadPerS();
        fastestRadPerS = Math.max(fastestRadPerS, Math.abs(yawRadPerS));
        steepestRadPerS2 =
            Math.max(
                steepestRadPerS2, Math.abs(yawRadPerS - rows.get(k - 1).yawRadPerS()) / SAMPLE_S);
      }
    }
    double gain = steepestRadPerS2 / subject.maxRudderRad();
    double damping = steepestRadPerS2 / fastestRadPerS;
    double scaleRadPerS = fastestRadPerS / 10;
    return fitted(
        subject,
        Fit.of(
            List.of(
                new Fit.Unknown(gain, gain / 30, gain * 30),
                new Fit.Unknown(0.3, 0, 1),
                new Fit.Unknown(0.2, 0, 1),
                new Fit.Unknown(1.5, 0.5, 4),
                new Fit.Unknown(damping / 2, -2 * damping, 12 * damping),
                new Fit.Unknown(damping / 5, 0, 12 * damping),
                new Fit.Unknown(0.3 * damping / fastestRadPerS, 0, 12 * damping / fastestRadPerS),
                new Fit.Unknown(0.5, 0.01, 60),
                new Fit.Unknown(Math.toRadians(10), Math.toRadians(0.3), Math.toRadians(1000)),
                new Fit.Unknown(
                    0.9 * subject.maxRudderRad(),
                    subject.maxRudderRad() / 5,
                    1.1 * subject.maxRudderRad())),
            values -> fitted(subject, values).errors(subject, runs, scaleRadPerS)));
  }

  private static YawFit fitted(Subject subject, double[] x) {
    double race = x[1] * (1 - x[2]);
    return new YawFit(
        new YawModel(x[0], subject.maxRudderRad(), race, x[2], x[3], x[4], x[5], x[6], 0, 0, 0, 0),
        x[7],
        x[8],
        x[9]);
  }

  private static List<Step> steps(Subject subject, SurgeModel surge, TrialLog log) {
    List<Step> steps = new ArrayList<>();
    List<Row> rows = log.all();
    int stride = SurgeFit.stride(subject);
    double cruising = surge.steadyShaft(subject.speedMps());
    double shaft = rows.get(0).lever();
    for (int k = 0; k + stride < rows.size(); k += stride) {
      double race = 0;
      for (int i = k; i < k + stride; i++) {
        double before = shaft;
        shaft = SurgeFit.shaftAfter(surge, shaft, rows.get(i).lever());
        race += (before + shaft) / 2 / cruising / stride;
      }
      Row end = rows.get(k + stride);
      double speed = (rows.get(k).surgeMps() + end.surgeMps()) / 2 / subject.speedMps();
      steps.add(
          new Step(
              rows.subList(k, k + stride),
              speed,
              race,
              end.yawRadPerS(),
              k + stride > log.begun()));
    }
    return steps.stream().dropWhile(step -> !step.counts()).toList();
  }

  private double[] errors(Subject subject, List<List<Step>> runs, double scaleRadPerS) {
    DoubleStream.Builder errors = DoubleStream.builder();
    double stepS = SurgeFit.stride(subject) * SAMPLE_S;
    int window = (int) Math.ceil(WINDOW_LENGTHS * subject.lengthS() / stepS);
    double closed = -Math.expm1(-SAMPLE_S / gearLagS);
    for (List<Step> steps : runs) {
      double rudderRad = 0;
      double yawRadPerS = 0;
      for (int k = 0; k < steps.size(); k++) {
        Step step = steps.get(k);
        double meanRad = 0;
        for (Row row : step.rows()) {
          double gapRad = within(row.wheel(), stopRad) - rudderRad;
          double movedRad = within(gapRad * closed, gearRadPerS * SAMPLE_S);
          // The mean over the sample, of a lag or else of a steady movement.
          double freeRad = Math.abs(gapRad) * (1 - closed * gearLagS / SAMPLE_S);
          double meanMoveRad = Math.min(freeRad, gearRadPerS * SAMPLE_S / 2);
          meanRad += (rudderRad + Math.copySign(meanMoveRad, gapRad)) / step.rows().size();
          rudderRad += movedRad;
        }
        yawRadPerS = k % window == 0 ? step.rows().get(0).yawRadPerS() : yawRadPerS;
        double pushRadPerS2 =
            model.rudderGainPerS2() * model.authority(step.speed(), step.race()) * meanRad;
        yawRadPerS = after(yawRadPerS, pushRadPerS2, step.speed(), stepS);
        errors.add((yawRadPerS - step.endRadPerS()) / scaleRadPerS);
      }
    }
    return errors.build().toArray();
  }

  /** Exact for the model as linearised at the step's start. */
  private double after(double yawRadPerS, double pushRadPerS2, double speed, double stepS) {
    double decay =
        stepS * (model.dampingPerS(speed) + 2 * model.dragPerRad() * Math.abs(yawRadPerS));
    double share = Math.abs(decay) < 1e-9 ? 1 : -Math.expm1(-decay) / decay;
    return yawRadPerS
        + (pushRadPerS2 - model.resistanceRadPerS2(speed, yawRadPerS)) * stepS * share;
  }

  static double within(double value, double bound) {
    return Math.max(-bound, Math.min(bound, value));
  }
}
