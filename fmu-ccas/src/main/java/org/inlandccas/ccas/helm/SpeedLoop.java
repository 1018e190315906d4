package org.inlandccas.ccas.helm;

import static org.inlandccas.ccas.handling.Numbers.clamp;

import java.io.Serializable;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.SurgeModel;

/** Ramps the speed through the water as the planner predicts it, and finds the throttle for it. */
final class SpeedLoop implements Serializable {
  /** The ramp never stays further than this behind a ship that is quicker than expected. */
  private static final double SLACK_MPS = 0.2;

  /** A speed error is trimmed out in so many lags of the engine. */
  private static final double INTEGRAL_LAGS = 10;

  /** Lost time is made up at up to this share of the nominal speed. */
  static final double CATCH_UP_SHARE = 0.1;

  // Slower than this the rudder has no flow of its own, so a ship that slides gets kicks ahead.
  // Between them it backs, so that its speed swings about the set-point and it stays put.
  static final double KICK_BELOW_MPS = 1;
  private static final double KICK_SWING_MPS = 0.06;
  private static final double SLIDING_MPS = 0.012;
  private static final double FULL_KICK_SLIDE_MPS = 0.08;
  private static final double LEAST_KICK = 0.6;

  // A ship that lacks more sway than this is losing ground. The swing and the backing grow with
  // that.
  private static final double LOSING_MPS = 0.14;
  private static final double SWING_GROWTH = 1.5;
  private static final double BACKING_GROWTH = 16;

  // The rudder is fed from this race on, while the ship is at most this share too fast.
  private static final double LEAST_RACE = 0.15;
  private static final double STEERING_EXCESS = 0.08;

  /** Nor is it fed while the ship is further ahead of its timetable than it sails in this time. */
  private static final double STEERING_LEAD_S = 1;

  /**
   * What else bears on the throttle.
   *
   * @param behindM how far the ship is behind its timetable
   * @param slideMps the sideways speed that the steering wants removed
   * @param raceWanted the shaft speed that the rudder needs, over that when cruising
   * @param leniency scales how far the ship may run fast and ahead while its rudder is fed
   * @param catchUpShare of the nominal speed, at which the ship makes for where it is due
   * @param hardKicks whether the rudder is laid before a kick comes, so that it can be a hard one
   */
  record Need(
      double behindM,
      double slideMps,
      double raceWanted,
      double leniency,
      double catchUpShare,
      boolean hardKicks) {}

  private final Handling handling;
  private final SurgeModel model;
  private final double lagS;
  private final double responseS;
  private final double cruisingShaft;
  private final boolean kicks;
  private double rampMps;
  private double trailingMps;
  private double setpointMps;
  private double trimMps2;
  private double throttle;
  private double shaft;
  private boolean kicking;
  private boolean feeding;
  private boolean started;

  SpeedLoop(Handling handling) {
    this.handling = handling;
    model = handling.surge();
    lagS = model.hurriedLagS();
    responseS = model.responseS();
    cruisingShaft = model.steadyShaft(handling.speedMps());
    kicks = handling.sidles();
  }

  /** The acceleration of the planner's model. Speeds are through the water. */
  static double rampMps2(Handling handling, double fromMps, double targetMps, double stepS) {
    return clamp(
        (targetMps - fromMps) / Math.max(1e-3, Math.max(stepS, handling.speedLagS())),
        -handling.braking().at(fromMps),
        handling.acceleratingMps2());
  }

  /** The share of its distance from the ramp that the model's speed makes up in a step. */
  static double followed(Handling handling, double stepS) {
    return stepS < handling.speedDelayS() ? stepS / handling.speedDelayS() : 1;
  }

  /**
   * Finds the next orders.
   *
   * @param behindM how far the ship is behind its timetable
   * @param slideMps the sideways speed that the steering wants removed
   * @param raceWanted the shaft speed that the rudder needs, over that when cruising
   */
  void drive(
      double targetMps,
      double behindM,
      double surgeMps,
      double slideMps,
      double raceWanted,
      double stepS) {
    spin(surgeMps, stepS);
    double boundMps = surgeMps + trailingMps;
    double from =
        clamp(
            rampMps,
            Math.min(boundMps, targetMps) - SLACK_MPS,
            Math.max(boundMps, targetMps) + SLACK_MPS);
    double rampingMps2 = rampMps2(handling, from, targetMps, stepS);
    rampMps = from + rampingMps2 * stepS;
    double dueMps = from - trailingMps;
    trailingMps = (rampMps - dueMps) * (1 - followed(handling, stepS));
    // The engine's own lag stands for as much of the model's delay.
    double delayS = handling.speedDelayS();
    double rateMps2 =
        delayS <= lagS
            ? rampingMps2
            : (lagS * rampingMps2 + (delayS - lagS) * trailingMps / delayS) / delayS;
    order(
        dueMps,
        rampMps - trailingMps,
        rateMps2,
        new Need(behindM, slideMps, raceWanted, 1, CATCH_UP_SHARE, false),
        surgeMps,
        stepS);
  }

  /** Finds the next orders for a speed that is due now, and an acceleration that is coming. */
  void follow(double dueMps, double rateMps2, Need need, double surgeMps, double stepS) {
    spin(surgeMps, stepS);
    rampMps = dueMps;
    order(dueMps, dueMps + rateMps2 * stepS, rateMps2, need, surgeMps, stepS);
  }

  private void spin(double surgeMps, double stepS) {
    if (!started) {
      started = true;
      rampMps = surgeMps;
      shaft = model.steadyShaft(surgeMps);
    }
    shaft += (throttle - shaft) * Math.min(1, stepS / Math.max(1e-3, model.engineLagS()));
  }

  private void order(
      double dueMps, double nextMps, double rateMps2, Need need, double surgeMps, double stepS) {
    double behindM = need.behindM();
    double slideMps = need.slideMps();
    double raceWanted = need.raceWanted();
    double ownLagS = handling.autopilot().speedLagS();
    double catchUpMps =
        clamp(behindM / handling.catchUpS(), need.catchUpShare() * handling.speedMps());
    setpointMps = nextMps + catchUpMps + ownLagS * rateMps2;
    setpointMps = model.astern() > 0 ? setpointMps : Math.max(0, setpointMps);

    boolean sliding = kicks && slideMps > SLIDING_MPS && rampMps < KICK_BELOW_MPS;
    double losingMps = sliding && need.hardKicks() ? Math.max(0, slideMps - LOSING_MPS) : 0;
    double swingMps = KICK_SWING_MPS + SWING_GROWTH * losingMps;
    double backingMps2 =
        sliding ? (3 * KICK_SWING_MPS + BACKING_GROWTH * losingMps) / responseS : 0;
    double excessMps = surgeMps - dueMps - catchUpMps;
    double wanted =
        shaftFor(rateMps2 - backingMps2, excessMps, surgeMps, losingMps > 0 ? 0 : stepS);
    // What a slow engine is giving now, it will go on giving for a while.
    double slowS = Math.max(0, model.engineLagS() - SurgeModel.BRISK_LAG_S);
    excessMps += slowS * Math.max(0, model.rateMps2(surgeMps, shaft) - rateMps2);
    kicking = sliding && excessMps < (kicking ? swingMps : -swingMps);
    // A rudder behind a backing propeller is starved. So steering comes before braking, for as
    // long as the ship stays near the speed that is due.
    double allowedMps = KICK_SWING_MPS + need.leniency() * STEERING_EXCESS * Math.abs(dueMps);
    feeding =
        raceWanted > LEAST_RACE
            && -behindM < need.leniency() * STEERING_LEAD_S * handling.speedMps()
            && excessMps < (feeding ? allowedMps : allowedMps / 3);
    // A trickle for the rudder would hold the speed steady, and so put off every kick.
    if (kicking || (feeding && sliding && need.hardKicks())) {
      wanted = Math.max(wanted, clamp(slideMps / FULL_KICK_SLIDE_MPS, LEAST_KICK, 1));
    }
    if (feeding) {
      wanted = Math.max(wanted, Math.min(1, raceWanted * cruisingShaft));
    }
    double haste = lagS < model.engineLagS() ? model.engineLagS() / lagS - 1 : 0;
    throttle = clamp(wanted + haste * (wanted - shaft), model.astern() > 0 ? -1 : 0, 1);
  }

  private double shaftFor(double rateMps2, double excessMps, double surgeMps, double stepS) {
    // Drag is cancelled below, so a hull that it would settle sooner gets that damping back.
    double correctionMps2 = -excessMps * Math.max(1 / responseS, model.dampingPerS(surgeMps));
    double thrust =
        model.drag(surgeMps) + (rateMps2 + correctionMps2 + trimMps2) / model.thrustMps2();
    if (correctionMps2 > 0 ? thrust < 1 : thrust > -model.astern()) {
      trimMps2 += correctionMps2 * stepS * SurgeModel.RESPONSE_LAGS / (INTEGRAL_LAGS * responseS);
    }
    return model.shaftFor(thrust);
  }

  /** For a vessel that keeps its own speed. */
  double setpointMps() {
    return setpointMps;
  }

  /** The speed that the shaft has reached by now, over that when cruising. */
  double race() {
    return shaft / cruisingShaft;
  }

  /** The same for the shaft speed that is ordered. */
  double orderedRace() {
    return throttle / cruisingShaft;
  }

  double throttle() {
    return throttle;
  }
}
