package org.inlandccas.cosim.trials;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;

/**
 * The least tracking bound that covers some errors, each at its strain. With b and s for the bend
 * and the stop, a bound is at least x₀ + b (1 − s) x₁ + s x₂ + b s x₃, so this is a linear
 * programme.
 */
final class BoundFit {
  // Strains are rounded down to a grid of so many steps for 1. A bend goes up to 2, and its delay
  // further.
  private static final int BEND_STEPS = 20;
  private static final int STOP_STEPS = 10;

  /** What a metre of each x costs: about the share of a voyage in which it is in force. */
  private static final double[] COSTS = {1, 0.35, 0.3, 0.12};

  private static final double HARDER = 2;

  /** The shapes of b that are tried, across the track. */
  private static final List<Double> GENTLE_SHARES = List.of(TrackingBound.EVEN, 0.35, 0.2, 0.05);

  private final double[][] acrossM = new double[2 * BEND_STEPS + 1][STOP_STEPS + 1];
  private final double[][] alongM =
      new double[TrackingBound.Strain.MOST_DELAY * BEND_STEPS + 1][STOP_STEPS + 1];

  void cover(TrackingError error, TrackingBound.Strain strain) {
    int bend = (int) (strain.bend() * BEND_STEPS);
    int stop = (int) (strain.stop() * STOP_STEPS);
    acrossM[bend][stop] = Math.max(acrossM[bend][stop], error.acrossM());
    int delay = (int) (strain.delay() * BEND_STEPS);
    alongM[delay][stop] = Math.max(alongM[delay][stop], error.alongM());
  }

  TrackingBound bound() {
    double gentle =
        Collections.min(
            GENTLE_SHARES, Comparator.comparing(share -> solve(acrossM, share).getValue()));
    double[] across = solve(acrossM, gentle).getPoint();
    double[] along = solve(alongM, TrackingBound.EVEN).getPoint();
    TrackingError straight = new TrackingError(across[0], along[0]);
    TrackingError stop = straight.plus(new TrackingError(across[2], along[2]));
    return new TrackingBound(
        straight,
        straight.plus(new TrackingError(across[1], along[1])),
        stop,
        stop.plus(new TrackingError(across[3], along[3])),
        gentle);
  }

  private static PointValuePair solve(double[][] errorsM, double gentleShare) {
    List<LinearConstraint> rows = new ArrayList<>();
    // A bend and a stop together are as hard as their sum, and up to so many times harder. Else the
    // drift of a wait after a slight turn would be put down to the turn.
    rows.add(new LinearConstraint(new double[] {0, -1, 0, 1}, Relationship.GEQ, 0));
    rows.add(
        new LinearConstraint(new double[] {HARDER, HARDER, HARDER - 1, -1}, Relationship.GEQ, 0));
    // A bound grows with the strain, so an error counts only if none at less strain is as large.
    double[] coveredM = new double[STOP_STEPS + 1];
    for (int bend = 0; bend < errorsM.length; bend++) {
      for (int stop = 0; stop <= STOP_STEPS; stop++) {
        coveredM[stop] = Math.max(coveredM[stop], coveredM[Math.max(0, stop - 1)]);
        if (errorsM[bend][stop] > coveredM[stop]) {
          coveredM[stop] = errorsM[bend][stop];
          double b = TrackingBound.bendShare((double) bend / BEND_STEPS, gentleShare);
          double s = (double) stop / STOP_STEPS;
          double[] shares = {1, b * (1 - s), s, b * s};
          rows.add(new LinearConstraint(shares, Relationship.GEQ, coveredM[stop]));
        }
      }
    }
    // The mean of b over the bends of a voyage, against that of an even bound.
    double felt = gentleShare + TrackingBound.EVEN;
    double[] costs = {COSTS[0], felt * COSTS[1], COSTS[2], felt * COSTS[3]};
    return new SimplexSolver()
        .optimize(
            new LinearObjectiveFunction(costs, 0),
            new LinearConstraintSet(rows),
            new NonNegativeConstraint(true),
            PivotSelectionRule.BLAND);
  }
}
