package org.inlandccas.cosim.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.cosim.trials.Exercise.Leg;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Pose;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Velocity;

/**
 * Lays out the proving course: the hardest legs that the bound is to cover, on a straight and
 * through bends, with the wind from all sides and with the current.
 */
record ProvingRuns(TrialGround ground, Controls controls, Handling handling) {
  /** The largest side-step that the bound covers. */
  static final double STEP_M = 20;

  /** The longest wait at rest that it covers. */
  static final double WAIT_S = 120;

  /**
   * The wind turns by the golden angle from run to run, so any number of runs has it from all
   * sides.
   */
  private static final double WIND_STEP_DEG = 137.5;

  // The runs of each kind in calm water. Wind or a current from astern takes so many times more.
  private static final int STRAIGHT_RUNS = 2;
  private static final int WAITING_RUNS = 5;
  private static final int WINDING_RUNS = 4;
  private static final int STEERING_RUNS = 2;
  private static final int DRIFTING = 2;

  private static final int HASTY_RUNS = 4;
  private static final int STEERAGE_RUNS = 2;
  private static final int STEERAGE_LEGS = 6;

  /** A short bend ends before the hull has settled in it, and a long one costs it most way. */
  private static final double[] CORNERS_DEG = {90, 90, 60, 40, 25, 14};

  // The speed factors of a run's legs, with SLOW for steerage way. Each is entered with a full
  // side-step, or now and then none.
  private static final double SLOW = Handling.SLOW_SHARE;
  private static final double[] STRAIGHT = {1, 1, 0, 1, SLOW, 1, 0, SLOW, 0, 1};

  /** A ship that stops from a low speed lies longest, and has no way to mend the wait before. */
  private static final double[] WAITING = {SLOW, 0, SLOW, 0, SLOW, 0};

  /** Each of these legs is called off before the engine has settled. */
  private static final double[] HASTY = {0.85, 1, 0, 1, 0, 1, 0.6, 1, 0, 0.7, 0, 1, 0, 1};

  private static final double[] WINDING = {
    1, 1, 1, 1, SLOW, 1, 1, 0, 1, 1, SLOW, SLOW, 1, 0, SLOW, 0, 1, 1
  };

  /**
   * The room that a stop is given hides every other error for a while, so some runs have no stop.
   * Their legs last for up to so many lags of the course, for an error to outlast its strain.
   */
  private static final double STEERING_LAGS = 12;

  private static final int STEERING_LEGS = 10;

  /**
   * The shares of a stop after which one is called off. A slow engine is then still going astern.
   */
  private static final double[] CUT_SHORT = {0.15, 0.3, 0.5};

  /** The speed factors from which a ship gathers way, and the shares of that before it stops. */
  private static final double[][] FALSE_STARTS = {{0.4, 0.4}, {0.4, 0.8}, {0.7, 0.7}};

  /** Changes of speed that are too small to count as a stop. */
  private static final double[] TRIMS = {0.97, 1, 0.94, 0.88, 1, 0.9, 0.85, 0.78, 0.7, 0.8, 1};

  /** A wind is taken so far off the bow or the stern, so that it works on the helm as well. */
  private static final double QUARTER_DEG = 30;

  List<Exercise> exercises() {
    List<Exercise> all = new ArrayList<>();
    Subject subject = ground.subject;
    int times = subject.windMps() > 0 || subject.followingCurrentMps() > 0 ? DRIFTING : 1;
    while (all.size() < times * (STRAIGHT_RUNS + WAITING_RUNS)) {
      int run = all.size();
      all.add(
          exercise(
              run, ground.straight(), legs(run, run < times * STRAIGHT_RUNS ? STRAIGHT : WAITING)));
    }
    for (int k = 0; k < times * WINDING_RUNS; k++) {
      int run = all.size();
      List<Leg> legs = legs(run, WINDING);
      all.add(exercise(run, winding(run, legs), legs));
    }

    // One stop has no side-step, so that its error is put down to the stop alone.
    all.add(exercise(0, ground.straight(), List.of(new Leg(0, 0, 2 * stopS()))));
    for (double share : CUT_SHORT) {
      all.add(
          exercise(
              all.size(),
              ground.straight(),
              List.of(new Leg(0, 0, share * stopS()), new Leg(STEP_M / 2, 1, 2 * stopS()))));
    }
    for (int k = 0; k < HASTY_RUNS; k++) {
      int run = all.size();
      List<Leg> legs = hasty(run);
      all.add(exercise(run, k % 2 == 0 ? ground.straight() : winding(run, legs), legs));
    }
    for (int k = 0; k < times * STEERING_RUNS; k++) {
      int run = all.size();
      List<Leg> legs = steering(run);
      all.add(exercise(run, k % 3 == 0 ? ground.straight() : winding(run, legs), legs));
    }
    for (double share : CUT_SHORT) {
      all.add(reversal(all.size(), share));
    }
    for (double[] start : FALSE_STARTS) {
      all.add(falseStart(all.size(), start[0], start[1]));
    }
    for (int k = 0; k < times; k++) {
      all.add(trims(all.size()));
    }
    return all;
  }

  /**
   * From full astern to full ahead, against the wind. The time that a slow engine loses so is put
   * down to the stop alone, since there is no side-step.
   */
  private Exercise reversal(int run, double share) {
    List<Leg> legs =
        List.of(
            new Leg(0, 0, share * stopS()),
            new Leg(0, 1, Math.sqrt(share) * startS() + 2 * handling.catchUpS()));
    return exercise(run, 180 - QUARTER_DEG, ground.straight(), legs);
  }

  /** From full ahead to full astern, before the wind. */
  private Exercise falseStart(int run, double factor, double share) {
    List<Leg> legs =
        List.of(
            new Leg(0, Math.max(factor, handling.steerageShare()), (1 - factor) * stopS()),
            new Leg(0, 1, share * (1 - factor) * startS()),
            new Leg(0, 0, stopS() + handling.catchUpS()));
    return exercise(run, QUARTER_DEG, ground.straight(), legs);
  }

  /** With no side-step, whose room would hide their errors. */
  private Exercise trims(int run) {
    SplittableRandom order = new SplittableRandom(run);
    List<Leg> legs = new ArrayList<>();
    for (double factor : TRIMS) {
      legs.add(
          new Leg(0, factor, order.nextDouble(0.5, 1.5) * handling.catchUpS() + 0.1 * startS()));
    }
    return exercise(run, ground.straight(), legs);
  }

  /** One run with some of everything. */
  Exercise sample() {
    List<Leg> legs = legs(0, STRAIGHT);
    return exercise(0, winding(0, legs), legs);
  }

  /** Side-steps through bends at a share of the speed. The first leg only slows to that. */
  List<Exercise> atSpeed(double share) {
    List<Exercise> all = new ArrayList<>();
    for (int run = 0; run < STEERAGE_RUNS; run++) {
      double lagS = handling.courseLagS() / share;
      List<Leg> legs = new ArrayList<>(List.of(new Leg(0, share, 2 * (1 - share) * stopS())));
      for (int k = 0; k < STEERAGE_LEGS; k++) {
        legs.add(new Leg((k + run) % 2 == 0 ? STEP_M / 2 : -STEP_M / 2, share, 5 * lagS));
      }
      all.add(exercise(run, winding(run, legs), legs));
    }
    return all;
  }

  private List<Leg> hasty(int run) {
    SplittableRandom order = new SplittableRandom(run);
    List<Leg> legs = new ArrayList<>();
    for (double factor : HASTY) {
      double offsetM = (legs.size() + run) % 2 == 0 ? STEP_M / 2 : -STEP_M / 2;
      double spanS =
          factor == 0
              ? order.nextDouble(0.3, 1.1) * stopS()
              : order.nextDouble(2, 3) * handling.courseLagS()
                  + order.nextDouble(factor) * startS();
      legs.add(new Leg(offsetM, factor, spanS));
    }
    return legs;
  }

  private List<Leg> steering(int run) {
    SplittableRandom order = new SplittableRandom(run);
    List<Leg> legs = new ArrayList<>();
    for (int k = 0; k < STEERING_LEGS; k++) {
      double spanS = order.nextDouble(2, STEERING_LAGS) * handling.courseLagS();
      legs.add(new Leg((k + run) % 2 == 0 ? STEP_M / 2 : -STEP_M / 2, 1, spanS));
    }
    return legs;
  }

  private Exercise exercise(int run, Route route, List<Leg> legs) {
    return exercise(run, 90 + run * WIND_STEP_DEG, route, legs);
  }

  private Exercise exercise(int run, double windToDeg, Route route, List<Leg> legs) {
    Subject subject = ground.subject;
    Velocity wind = ground.towards(Math.toRadians(windToDeg), subject.windMps());
    double widthM = 1.5 * handling.turnRadiusM() + 8 * STEP_M;
    return new Exercise(
        "proving course",
        controls.wheel() == Controls.Wheel.OFFSET
            ? new Yard.Conditions(subject.route(), ground.water(Velocity.ZERO), wind)
            : new Yard.Conditions(route, ground.water(route, widthM, currentMps(run)), wind),
        legs);
  }

  /** Corners to either side in turn. Half of the straights are just long enough to lie on. */
  private Route winding(int run, List<Leg> legs) {
    SplittableRandom order = new SplittableRandom(-1 - run);
    double radiusM = handling.turnRadiusM();
    Pose start = ground.start();
    List<Point> points = new ArrayList<>(List.of(start.point()));
    double enoughM = 2 * handling.speedMps() * legs.stream().mapToDouble(Leg::spanS).sum();
    Pose at = start;
    double side = run % 4 < 2 ? 1 : -1;
    for (double madeM = 0; madeM < enoughM + 16 * radiusM; side = -side) {
      double turnRad = Math.toRadians(CORNERS_DEG[order.nextInt(CORNERS_DEG.length)]);
      double legM = radiusM * (order.nextBoolean() ? 2.2 : order.nextDouble(3, 6));
      Point corner = at.pointAt(legM, 0);
      points.add(corner);
      // It never turns back, or the water would meet itself.
      double askewRad = at.headingRad() - start.headingRad();
      side = Math.abs(askewRad + side * turnRad) > Math.PI / 2 ? -side : side;
      at = new Pose(corner.northM(), corner.eastM(), at.headingRad() + side * turnRad);
      madeM += legM;
    }
    return Route.of(points).smoothed(radiusM);
  }

  /** From rest to its speed. */
  private double startS() {
    return handling.speedMps() / handling.acceleratingMps2();
  }

  /** Long enough for a stop, unless the ship only coasts. */
  private double stopS() {
    double speedMps = handling.speedMps();
    return Math.min(
        2 * handling.braking().distanceM(speedMps) / speedMps, 20 * handling.courseLagS() + 300);
  }

  /** Along the track. Where a ship meets currents both ways, the runs take them in turn. */
  private double currentMps(int run) {
    Subject subject = ground.subject;
    boolean following =
        run % 2 == 0 ? subject.followingCurrentMps() > 0 : subject.headCurrentMps() == 0;
    return following ? subject.followingCurrentMps() : -subject.headCurrentMps();
  }

  /**
   * How hard a leg is depends on how far the one before has got. So their spans are fixed, but
   * follow no pattern.
   */
  private List<Leg> legs(int run, double[] factors) {
    SplittableRandom order = new SplittableRandom(run);
    List<Leg> legs = new ArrayList<>();
    double offsetM = run % 4 < 2 ? STEP_M / 2 : -STEP_M / 2;
    double before = 1;
    for (double listed : factors) {
      double factor = listed == SLOW ? handling.steerageShare() : listed;
      offsetM = order.nextInt(6) == 0 ? offsetM : -offsetM;
      // Slowing down is sometimes cut short, and in a bend it takes longer than a stop on a
      // straight.
      double changeS =
          factor > before
              ? (factor - before) * startS()
              : order.nextDouble(2.5) * (before - factor) * stopS();
      double spanS =
          factor == 0
              ? stopS() + WAIT_S
              : changeS + order.nextDouble(1.5, before == 0 ? 3 : 6) * handling.courseLagS();
      legs.add(new Leg(offsetM, factor, spanS));
      before = factor;
    }
    // What the last restart leaves of an error has yet to die out.
    legs.add(new Leg(offsetM, 1, (1 - before) * startS() + 6 * handling.courseLagS()));
    return legs;
  }
}
