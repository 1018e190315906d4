package org.inlandccas.ccas.helm;

import static org.inlandccas.ccas.handling.Numbers.clamp;
import static org.inlandccas.ccas.helm.SlidingHull.ACROSS;
import static org.inlandccas.ccas.helm.SlidingHull.ALONG;
import static org.inlandccas.ccas.helm.SlidingHull.BOW;
import static org.inlandccas.ccas.helm.SlidingHull.HEADING;
import static org.inlandccas.ccas.helm.SlidingHull.RUDDER;
import static org.inlandccas.ccas.helm.SlidingHull.SHAFT;
import static org.inlandccas.ccas.helm.SlidingHull.SURGE;
import static org.inlandccas.ccas.helm.SlidingHull.SWAY;
import static org.inlandccas.ccas.helm.SlidingHull.THROTTLE;
import static org.inlandccas.ccas.helm.SlidingHull.THRUSTER;
import static org.inlandccas.ccas.helm.SlidingHull.WHEEL;
import static org.inlandccas.ccas.helm.SlidingHull.YAW;

import java.io.Serializable;
import java.util.Arrays;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.Numbers;
import org.inlandccas.ccas.handling.SurgeModel;
import org.inlandccas.ccas.helm.SlidingHull.Prospect;
import org.inlandccas.waterway.Hull;
import org.jspecify.annotations.Nullable;

/**
 * The orders for the next minutes that keep both ends of a {@link SlidingHull} nearest to its path.
 * Kicks ahead, and backing and filling in a wind, are not built in: they are what comes out.
 */
final class Horizon implements Regulator.Plant, Serializable {
  private static final int STEPS = 30;

  /** A ship that waits in long runs must see a whole run ahead and astern, and the kick after. */
  private static final int ROCKING_STEPS = 60;

  // A step lasts so many lags of the course, and at least so long.
  private static final double STEP_LAGS = 0.2;
  private static final double LEAST_STEP_S = 1.5;

  // It is no longer than the run of so many lengths, and so many lags of the race.
  private static final double STEP_LENGTHS = 0.17;
  private static final double STEP_KICK_LAGS = 0.3;

  // What counts as much as a metre across the path: for a metre along it, and for one at the ends.
  private static final double ALONG_WEIGHT = 0.54;
  private static final double END_WEIGHT = 0.77;

  // The same for full use of the machinery, in a hull of so many metres and by a power of that.
  private static final double THROTTLE_M = 0.78;
  private static final double WHEEL_M = 0.7;
  private static final double RUDDER_M = 0.16;
  private static final double THRUSTER_M = 0.82;
  private static final double BOW_M = 0.5;
  private static final double LENGTH_M = 50;
  private static final double LENGTH_POWER = 0.34;

  /** Under way the rudder steers, and the engine is spared. This is added at the nominal speed. */
  private static final double CRUISING_THROTTLE_M = 0.82;

  /**
   * A move of the rudder costs at least this share of what it does to the hull's ends in a step.
   * Else the helm would mend a swing in one step, and snake wherever its model is off.
   */
  private static final double CAUTION = 0.8;

  // The last row counts so many times, and so does where it leads in so many lags of the course.
  private static final double LAST_WEIGHT = 4;
  private static final double ONWARD_LAGS = 1;

  // The drift angle of a turn is no error: this share of a steady turn's, and so much either way.
  private static final double DRIFT = 0.7;
  private static final double DRIFT_PLAY = 0.4;

  // A wait may yet be called off or get more room. So a ship that foresees leaving its water there
  // does not leave it now to do better later: walls count so much more for so many steps.
  private static final double URGENCY = 10;
  private static final double URGENT_STEPS = 20;

  /** Beyond this a rudder gives more drag but no more lift. */
  private static final double MOST_RUDDER_RAD = 0.7;

  private static final int MOST_ITERATIONS = 20;

  // A plan that costs so many times the last one, and so much more, is also begun afresh.
  private static final double SURPRISE = 1.5;
  private static final double SURPRISE_M2 = 5;
  private static final int FRESH_ITERATIONS = 5;

  /** So is one that has been near a wall for so many steps, since it may have gone bad slowly. */
  private static final int STALE_STEPS = 8;

  // Plans in long runs have more poor optima, so those are begun afresh sooner and at more length.
  private static final int ROCKING_STALE_STEPS = 3;
  private static final int ROCKING_FRESH_ITERATIONS = 10;

  /** The first guess checks a swing so many times in a lag of the course. */
  private static final double CHECKING = 2;

  // It ends with an iteration that gains less than this share of the cost, and so much.
  private static final double GAIN = 0.02;
  private static final double GAIN_M2 = 1;

  // Unless that one had promised more than this share, and so much: it was then only too bold.
  private static final double PROMISE = 0.3;
  private static final double PROMISE_M2 = 30;

  /** Near a wall it goes on until both are so many times less. */
  private static final double CARE = 10;

  // A plan that costs less than this is left to its own gains for so many steps.
  private static final double RESTING_M2 = 10;
  private static final int RESTING_STEPS = 3;

  // The kicks that are tried in each step, and their shaft speeds in turn.
  private static final int KICKS = 4;
  private static final double SOFT_KICK = 0.48;
  private static final double HARD_KICK = 0.68;

  /** Each try begins so many steps after the last, round the first half of the horizon. */
  private static final int KICK_STRIDE = 7;

  /** A kick is tried where the shaft is slower than this. */
  private static final double IDLE_SHAFT = 0.3;

  /** The rudder is laid so many steps before it, or more if it has far to go. */
  private static final int LAYING_STEPS = 3;

  /** Whether the ship waits in long runs. */
  final boolean rocks;

  final int steps;
  final Prospect[] prospects;
  final @Nullable Wall[] walls;
  final SlidingHull.Interval span;
  private final SlidingHull hull;
  private final Handling handling;
  private final double endM;
  private final double mostRad;
  private final double size;

  /** What the rudder can move in a step. */
  private final double travelRad;

  /** What that does to the hull's ends in a step, at the nominal speed. */
  private final double swingM;

  /** By step, how much a wall counts. */
  private final double[] urgency;

  private Regulator regulator;
  private Regulator spare;
  private boolean started;
  private int kicks;
  private int resting;
  private int pressedSteps;

  Horizon(SlidingHull hull, Handling handling, Hull outline, boolean rocks) {
    this.rocks = rocks;
    steps = rocks ? ROCKING_STEPS : STEPS;
    prospects = new Prospect[steps + 1];
    walls = new Wall[steps + 1];
    this.hull = hull;
    this.handling = handling;
    double longestS =
        STEP_LENGTHS * outline.lengthM() / handling.speedMps()
            + STEP_KICK_LAGS * handling.kick().lagS();
    double stepS = Math.max(LEAST_STEP_S, Math.min(longestS, STEP_LAGS * handling.courseLagS()));
    span = hull.span(Math.rint(2 * stepS) / 2);
    endM = END_WEIGHT * outline.lengthM() / 2;
    size = Math.pow(outline.lengthM() / LENGTH_M, LENGTH_POWER);
    mostRad = Math.min(MOST_RUDDER_RAD, handling.yaw().maxRudderRad());
    travelRad = span.seconds() * handling.kick().rudderRadPerS();
    swingM = endM * handling.yaw().rudderGainPerS2() * travelRad * Math.pow(span.seconds(), 2) / 2;
    regulator = new Regulator(this, SlidingHull.STATES, hull.size(), steps);
    spare = new Regulator(this, SlidingHull.STATES, hull.size(), steps);
    urgency = new double[steps + 1];
    Arrays.setAll(urgency, k -> rocks ? 1 + URGENCY * Math.exp(-k / URGENT_STEPS) : 1);
    Arrays.setAll(prospects, k -> new Prospect());
  }

  double[] row(int k) {
    return regulator.row(k);
  }

  /**
   * Plans from a row.
   *
   * @param onward whether a step has passed since the last plan
   */
  void plan(double[] start, boolean onward) {
    if (onward) {
      regulator.advance();
    }
    double expected = regulator.cost();
    boolean known = started && regulator.resume(start);
    started = true;
    if (known && resting > 0 && regulator.cost() < RESTING_M2 && !pressed()) {
      resting--;
      return;
    }
    if (known) {
      improve();
    }
    pressedSteps = pressed() ? pressedSteps + (onward ? 1 : 0) : 0;
    // The steering of a plan that was to stop is no good for one that is to go on, nor the reverse.
    boolean surprised = regulator.cost() > SURPRISE * expected + SURPRISE_M2;
    if (!known || surprised || pressedSteps >= (rocks ? ROCKING_STALE_STEPS : STALE_STEPS)) {
      pressedSteps = 0;
      Regulator old = regulator;
      regulator = spare;
      regulator.reset(start, this::keepTime);
      for (int k = 0; k < (rocks ? ROCKING_FRESH_ITERATIONS : FRESH_ITERATIONS); k++) {
        regulator.improve();
      }
      boolean better = !known || regulator.cost() < old.cost();
      spare = better ? old : regulator;
      regulator = better ? regulator : old;
      improve();
    }
    resting = regulator.cost() < RESTING_M2 ? RESTING_STEPS : 0;
  }

  /** Whether the plan comes near to a wall. */
  boolean pressed() {
    for (int k = 0; k <= steps; k++) {
      Wall wall = walls[k];
      if (wall != null && wall.isNear(row(k))) {
        return true;
      }
    }
    return false;
  }

  private void improve() {
    for (int k = 0; k < MOST_ITERATIONS; k++) {
      double before = regulator.cost();
      regulator.improve();
      for (int tried = 0; k == 0 && tried < KICKS && !kick(); tried++) {
        kicks = (kicks + 1) % steps;
      }
      double care = pressed() ? CARE : 1;
      if (care * (before - regulator.cost()) < GAIN * before + GAIN_M2
          && care * regulator.promised() < PROMISE * before + PROMISE_M2) {
        return;
      }
    }
  }

  /** A first guess: the throttle keeps the timetable, and the rudder only checks a swing. */
  private void keepTime(int k, double[] row) {
    SurgeModel surge = handling.surge();
    int ahead = 1 + (int) Math.ceil(handling.kick().lagS() / span.seconds());
    double aheadS = (ahead + 0.5) * span.seconds();
    double dueMps = prospects[Math.min(steps, k + ahead)].dueMps - row[ALONG] / (3 * aheadS);
    double rateMps2 = (dueMps - row[SURGE]) / aheadS;
    row[THROTTLE] = surge.shaftFor(rateMps2 / surge.thrustMps2() + surge.drag(row[SURGE]));
    double lagS = handling.courseLagS();
    double turnRadPerS = prospects[k].curvaturePerM * row[SURGE] - row[HEADING] / lagS;
    double rudderRad =
        CHECKING * (turnRadPerS - row[YAW]) / (lagS * handling.yaw().rudderGainPerS2());
    row[WHEEL] = (clamp(rudderRad, mostRad) - row[RUDDER]) / travelRad;
  }

  /** Behind a backing propeller no small change steers. So whole kicks are tried, step by step. */
  private boolean kick() {
    int first = KICK_STRIDE * kicks % (steps / 2);
    double shaft = kicks / (steps / 2) % 2 == 0 ? SOFT_KICK : HARD_KICK;
    double lagS = handling.kick().lagS();
    double risingS = lagS * Math.log((1 - Math.min(shaft, row(first)[SHAFT])) / (1 - shaft));
    int last = first + (int) (risingS / span.seconds());
    if (row(first + 1)[SHAFT] > IDLE_SHAFT || last >= steps) {
      return false;
    }
    double radPerS =
        handling.kick().gainPerS2() * shaft * shaft * Math.max(span.seconds(), lagS / 3);
    double rudderRad = clamp(regulator.wanted(last + 1, YAW) / radPerS, mostRad);
    double laying = Math.max(LAYING_STEPS, Math.abs(rudderRad - row(first)[RUDDER]) / travelRad);
    return regulator.attempt(
        (k, row) -> {
          if (k >= first - Math.ceil(laying) && k <= last) {
            row[WHEEL] = (rudderRad - row[RUDDER]) / travelRad;
          }
          if (k >= first && k <= last) {
            row[THROTTLE] = row[SHAFT] + (shaft - row[SHAFT]) / span.shaft().end();
          }
        });
  }

  @Override
  public void step(int k, double[] row, double[] next) {
    hull.step(row, prospects[k], span, next);
  }

  @Override
  public boolean sums(int place) {
    return place == ALONG || place == ACROSS;
  }

  @Override
  public double limit(double[] row, int input, int side) {
    return input == WHEEL ? clamp((mostRad - side * row[RUDDER]) / travelRad, 0, 1) : 1;
  }

  @Override
  public void cost(int k, double[] row, Regulator.Terms terms) {
    Prospect prospect = prospects[k];
    double weight = k == steps ? LAST_WEIGHT : 1;
    double driftRad = handling.yaw().pivotM() * prospect.curvaturePerM;
    double askewRad =
        row[HEADING]
            - DRIFT * driftRad
            + Numbers.fadedQuotient(prospect.acrossMps, prospect.dueMps, Handling.STEERAGE_MPS);
    double beyondRad = askewRad - clamp(askewRad, DRIFT_PLAY * Math.abs(driftRad));
    add(terms, row, HEADING, row[HEADING] - beyondRad, weight * endM);
    add(terms, row, ACROSS, 0, weight);
    double alongWeight = prospect.alongShare * ALONG_WEIGHT;
    add(terms, row, ALONG, 0, weight * alongWeight);
    add(terms, row, RUDDER, 0, size * RUDDER_M);
    Wall wall = walls[k];
    if (wall != null) {
      wall.cost(row, urgency[k], terms);
    }
    if (k < steps) {
      double way = Math.abs(prospect.dueMps) / handling.speedMps();
      double engineM = size * (THROTTLE_M + CRUISING_THROTTLE_M * way);
      terms.add(engineM * (row[THROTTLE] - row[SHAFT]), THROTTLE, engineM, SHAFT, -engineM);
      add(terms, row, WHEEL, 0, Math.max(size * WHEEL_M, CAUTION * swingM * way * way));
      if (row.length > THRUSTER) {
        add(terms, row, THRUSTER, 0, size * THRUSTER_M);
        double bowM = size * BOW_M;
        terms.add(bowM * (row[THRUSTER] - row[BOW]), THRUSTER, bowM, BOW, -bowM);
      }
      return;
    }
    double onwardS = weight * ONWARD_LAGS * handling.courseLagS();
    double acrossMps = row[SURGE] * row[HEADING] + row[SWAY] + prospect.acrossMps;
    terms.add(onwardS * acrossMps, HEADING, onwardS * row[SURGE], SWAY, onwardS);
    add(terms, row, YAW, prospect.curvaturePerM * (row[SURGE] + prospect.alongMps), onwardS * endM);
    add(terms, row, SURGE, prospect.dueMps, onwardS * alongWeight);
  }

  private static void add(
      Regulator.Terms terms, double[] row, int place, double wanted, double weight) {
    terms.add(weight * (row[place] - wanted), place, weight, place, 0);
  }
}
