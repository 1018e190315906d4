package org.inlandccas.cosim.trials;

import static org.inlandccas.cosim.trials.Afloat.SAMPLE_S;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.inlandccas.ccas.handling.Autopilot;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.YawModel;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.cosim.trials.Controls.Wheel;
import org.inlandccas.waterway.Pose;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Velocity;

/**
 * Finds the helm's gains. The fitted model gives the briskest that the vessel should bear. They are
 * then tried on the vessel itself, and eased until its side-steps settle.
 */
final class Tuning {
  /** A ship that keeps within this share of a bend's radius begins it early enough. */
  private static final double NEAR_RADII = 0.01;

  private static final double MAX_COURSE_RAD = Math.toRadians(25);

  /** A rate of turn is given this many of the delays in its loop, and a course so many of those. */
  private static final double YAW_LAG_DELAYS = 2.4;

  private static final double COURSE_LAG_YAW_LAGS = 3.8;

  /** Each try eases the gains by this factor. */
  private static final double EASING = 1.3;

  private static final int TRIES = 7;

  // Shares of a side-step: the most overshoot, and the most swaying that is left at its end.
  private static final double OVERSHOOT = 0.08;
  private static final double UNREST = 0.03;

  /** A track that a ship follows well is this many of its tightest circles wide. */
  private static final double CIRCLES = 2.6;

  /** At slow speed there is also thrust in hand, so less is kept for the rudder. */
  private static final double SLOW_CIRCLES = 1.5;

  /** Nor is it tighter than this many times the run in which the course answers. */
  private static final double COURSE_RUNS = 2.5;

  // A bend is widened by this factor while the ship loses more than this share of its radius in it.
  private static final double WIDENING = 1.15;
  private static final double LOST_RADII = 0.015;

  // A ship that owes this much of its steering to its propeller, and has no thruster, must break
  // off its braking to steer. So it counts on only a share of it.
  private static final double RACE_STEERED = 0.1;
  private static final double KICKING_SHARE = 0.75;

  private final Pilot pilot;
  private final TrialGround ground;
  private final Subject subject;
  private final Measured measured;

  Tuning(Pilot pilot, Measured measured) {
    this.pilot = pilot;
    this.measured = measured;
    ground = pilot.ground();
    subject = ground.subject;
  }

  /** Says whether the vessel lasted through the trials that this needs. */
  boolean run() {
    if (pilot.controls().wheel() == Wheel.OFFSET) {
      StepResponse.ofOffset(pilot, ProvingRuns.STEP_M, measured);
      // It rounds the corners in its own way, and knows of no slower legs.
      measured.put(Setting.SLOW_RADIUS, subject.handling(measured.values()).turnRadiusM());
      return true;
    }
    TurningTrials trials = new TurningTrials(pilot);
    Optional<TurningTrials.Circles> found = trials.circles();
    if (found.isEmpty()) {
      return false;
    }
    TurningTrials.Circles circles = found.get();
    trials.zigZags();
    measured.put(Setting.PIVOT, circles.pivotM());
    measured.put(Setting.THRUSTER_GAIN, trials.thrusterRadPerS2());
    measured.put(Setting.CHI_MAX, MAX_COURSE_RAD);
    // The course waits for the drift to build up, and for the turn itself.
    double courseLagS =
        Math.max(
            3 + 1.1 * circles.pivotM() / pilot.cruisingMps(),
            MAX_COURSE_RAD * circles.radiusM() / pilot.cruisingMps());
    if (pilot.controls().wheel() == Wheel.RUDDER) {
      YawFit fit = YawFit.of(subject, pilot.surge(), trials.logs());
      if (measured.get(Setting.THRUSTER_GAIN) > 0) {
        // A hull resists the start of a turn more than the model does, so the trial errs high.
        double usual = subject.handling(measured.values()).yaw().thrusterFade();
        measured.put(Setting.THRUSTER_FADE, Math.min(usual, trials.thrusterFade(fit.model())));
      }
      byRudder(fit, courseLagS, circles);
      return true;
    }
    Optional<Autopilot> autopilot = StepResponse.ofHeading(pilot);
    autopilot.ifPresent(own -> byAutopilot(own, circles));
    return autopilot.isPresent();
  }

  private void byRudder(YawFit fit, double leastCourseLagS, TurningTrials.Circles circles) {
    YawModel model = fit.model();
    measured.put(Setting.RUDDER_GAIN, model.rudderGainPerS2());
    measured.put(Setting.MAX_RUDDER, subject.maxRudderRad());
    measured.put(Setting.RUDDER_RACE, share(model.raceShare()));
    measured.put(Setting.RUDDER_AT_REST, share(model.restShare()));
    measured.put(Setting.FLOW_EXPONENT, model.flowExponent());
    measured.put(Setting.YAW_DAMPING, model.dampingPerS());
    measured.put(Setting.YAW_DAMPING_AT_REST, model.restDampingPerS());
    measured.put(Setting.YAW_DRAG, model.dragPerRad());
    if (model.raceShare() > RACE_STEERED
        && !pilot.controls().thruster()
        && measured.values().getOrDefault(Setting.ASTERN, 0.0) > 0) {
      measured.put(Setting.BRAKING, KICKING_SHARE * measured.get(Setting.BRAKING));
    }
    boolean stable = model.dampingPerS() > 0;
    Exhibits exhibits = ground.exhibits;
    double lagS = stable ? 1 / model.dampingPerS() : Double.NaN;
    exhibits.figure("nomotoGainPerS", "Nomoto's K", model.rudderGainPerS2() * lagS, "1/s");
    exhibits.figure("nomotoLagS", "Nomoto's T", lagS, "s");

    double hardRad = Math.min(fit.stopRad(), subject.maxRudderRad());
    // A rudder that has far to go lags by about half the time that this takes.
    double travelS = hardRad / 4 / fit.gearRadPerS() / 2;
    double yawLagS = YAW_LAG_DELAYS * (SAMPLE_S + fit.gearLagS() + travelS / 2);
    double swingS = 1.5 * Math.sqrt(MAX_COURSE_RAD / (model.rudderGainPerS2() * hardRad));
    double courseLagS = Math.max(leastCourseLagS, Math.max(swingS, COURSE_LAG_YAW_LAGS * yawLagS));
    ease(courseLagS, Math.max(yawLagS, courseLagS / (1.1 * COURSE_LAG_YAW_LAGS)), circles);
  }

  /** A share too small to steer by is none. */
  private static double share(double fitted) {
    return fitted < 0.03 ? 0 : fitted;
  }

  private void byAutopilot(Autopilot own, TurningTrials.Circles circles) {
    measured.put(Setting.AUTOPILOT_DELAY, own.delayS());
    measured.put(Setting.AUTOPILOT_LAG, own.lagS());
    double courseLagS =
        Math.max(
            3 + 1.1 * circles.pivotM() / pilot.cruisingMps(),
            Math.max(1.3 * (own.delayS() + SAMPLE_S), own.lagS() / 2));
    ease(courseLagS, courseLagS / COURSE_LAG_YAW_LAGS, circles);
  }

  /** A slow rudder needs a slower yaw loop, but an unstable hull must keep its quick one. */
  private void ease(double courseLagS, double yawLagS, TurningTrials.Circles circles) {
    double least = Double.POSITIVE_INFINITY;
    double[] best = {courseLagS, yawLagS};
    boolean byRudder = pilot.controls().wheel() == Wheel.RUDDER;
    for (int k = 0; k < TRIES && least > 1; k++) {
      double eased = Math.pow(EASING, k);
      for (double inner : k == 0 || !byRudder ? List.of(eased) : List.of(1.0, eased)) {
        set(eased * courseLagS, inner * yawLagS, circles);
        double unrest = least > 1 ? unrest() : least;
        if (unrest < least) {
          least = unrest;
          best = new double[] {eased * courseLagS, inner * yawLagS};
        }
      }
    }
    set(best[0], best[1], circles);
    widenBends();
    easeBends();
    if (least > 1) {
      ground.find(
          Finding.Gravity.NOTE,
          "",
          "does not settle after a side-step, with any gains that were tried");
    }
  }

  private void set(double courseLagS, double yawLagS, TurningTrials.Circles circles) {
    measured.put(Setting.T_1, courseLagS);
    measured.put(Setting.YAW_LAG, yawLagS);
    double speedMps = pilot.cruisingMps();
    Handling given = subject.handling(measured.values());
    measured.put(
        Setting.K_E, Handling.offsetGainPerM(given.courseLagS(), speedMps, given.maxCourseRad()));
    double runM = COURSE_RUNS * speedMps * given.courseLagS();
    double turnRadiusM = Math.max(CIRCLES * circles.radiusM(), runM);
    measured.put(Setting.TURN_RADIUS, turnRadiusM);
    measured.put(
        Setting.SLOW_RADIUS,
        Math.min(
            turnRadiusM,
            Math.max(SLOW_CIRCLES * circles.slowRadiusM(), Handling.SLOW_SHARE * turnRadiusM)));
  }

  /** A right angle. */
  private Exercise bend(double radiusM) {
    Pose start = ground.start();
    Route route =
        Route.of(
            start.point(), start.pointAt(2 * radiusM, 0), start.pointAt(2 * radiusM, 9 * radiusM));
    return new Exercise(
        "bend", calm(route), List.of(new Exercise.Leg(0, 1, 4.5 * radiusM / pilot.cruisingMps())));
  }

  /** A turn brakes a hull. The turning radius is one at which its engine can make up for that. */
  private void widenBends() {
    for (int k = 0; k < TRIES && !subject.given().containsKey(Setting.TURN_RADIUS); k++) {
      Handling handling = subject.handling(measured.values());
      double radiusM = handling.turnRadiusM();
      List<Exercise.Moment> sailed =
          bend(radiusM).sail(ground, pilot.controls(), handling).orElse(List.of());
      if (Exercise.worst(sailed).alongM() < LOST_RADII * radiusM + 1) {
        return;
      }
      measured.put(Setting.TURN_RADIUS, WIDENING * radiusM);
      measured.put(
          Setting.SLOW_RADIUS,
          Math.max(measured.get(Setting.SLOW_RADIUS), Handling.SLOW_SHARE * WIDENING * radiusM));
    }
  }

  /** Finds how early and how gently to begin a bend, on one at the turning radius. */
  private void easeBends() {
    Exercise bend = bend(subject.handling(measured.values()).turnRadiusM());
    fitBend(
        bend,
        handling -> bend.sail(ground, pilot.controls(), handling),
        List.of(Setting.BEND_LEAD, Setting.BEND_EASE),
        List.of(new Fit.Unknown(1, 0, 2.5), new Fit.Unknown(0.8, 0.25, 4)));
    // What little a fit would gain on this one calm bend, it may lose in wind or a side-step.
    double nearM = NEAR_RADII * subject.handling(measured.values()).turnRadiusM();
    boolean near =
        bend.follow(ground, pilot.controls(), subject.handling(measured.values()))
            .filter(sailed -> sailed.stream().allMatch(now -> Math.abs(now.at().offsetM()) < nearM))
            .isPresent();
    if (!near) {
      fitBend(
          bend,
          handling -> bend.follow(ground, pilot.controls(), handling),
          List.of(Setting.GUIDE_LEAD),
          List.of(new Fit.Unknown(1, 0, 2.5)));
    }
  }

  /** Notes the settings with which the ship keeps nearest to the track. */
  private void fitBend(
      Exercise bend,
      Function<Handling, Optional<List<Exercise.Moment>>> sailing,
      List<Setting> settings,
      List<Fit.Unknown> unknowns) {
    double radiusM = subject.handling(measured.values()).turnRadiusM();
    int samples = (int) (bend.legs().get(0).spanS() / SAMPLE_S);
    double[] found =
        Fit.of(
            Fit.Effort.ROUGH,
            unknowns,
            x -> {
              Map<Setting, Double> tried = measured.values();
              for (int k = 0; k < x.length; k++) {
                tried.put(settings.get(k), x[k]);
              }
              List<Exercise.Moment> sailed =
                  sailing.apply(subject.handling(tried)).orElse(List.of());
              double[] errors = new double[samples];
              Arrays.setAll(
                  errors, k -> k < sailed.size() ? sailed.get(k).at().offsetM() : radiusM);
              return errors;
            });
    for (int k = 0; k < found.length; k++) {
      measured.put(settings.get(k), found[k]);
    }
  }

  private Yard.Conditions calm(Route route) {
    return new Yard.Conditions(route, ground.water(Velocity.ZERO), Velocity.ZERO);
  }

  /** How badly a side-step and its reversal settle; up to 1 is well enough. */
  private double unrest() {
    Handling handling = subject.handling(measured.values());
    double stepM = ProvingRuns.STEP_M;
    double lagS = handling.courseLagS();
    Exercise.Leg back = new Exercise.Leg(0, 1, 14 * lagS);
    Optional<List<Exercise.Moment>> sailed =
        new Exercise(
                "side-step",
                calm(ground.straight()),
                List.of(new Exercise.Leg(stepM, 1, 6 * lagS), back))
            .sail(ground, pilot.controls(), handling);
    if (sailed.isEmpty()) {
      return Double.MAX_VALUE;
    }
    double unrest = 0;
    for (Exercise.Moment moment : sailed.get()) {
      double offsetM = moment.at().offsetM();
      unrest = Math.max(unrest, Math.max(-offsetM, offsetM - stepM) / (OVERSHOOT * stepM));
      if (moment.timeS() > 17 * lagS) {
        // The swing is weighed by where it would take the ship within a lag.
        double swingM = Math.abs(moment.askewRad()) * handling.speedMps() * lagS;
        unrest = Math.max(unrest, (Math.abs(offsetM) + swingM) / (UNREST * stepM));
      }
    }
    return unrest;
  }
}
