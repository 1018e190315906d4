package org.inlandccas.cosim.trials;

import java.util.List;
import java.util.Map;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.Kick;
import org.inlandccas.ccas.settings.Setting;

/**
 * Measures the {@link Kick}. A vessel that the model does not describe keeps the plain helm, such
 * as one whose pod steers astern. Where it fits only roughly, both helms are tried.
 */
record KickTrial(Pilot pilot) {
  // A burst ahead, and the rudder's angle in it.
  private static final double LEVER = 0.6;
  private static final double RUDDER_RAD = 0.35;

  // The rudder is shifted once a burst has given this share of the nominal speed, or this swing.
  private static final double WAY_SHARE = 0.12;
  private static final double SWING_RAD = 0.02;

  // Under way it turns by so much under this share of that rudder.
  private static final double TURN_RAD = 0.5;
  private static final double TURNING_SHARE = 0.7;

  // Of the changes in the swing, a close fit misses at most the first share, and a rough one the
  // second.
  private static final double CLOSE = 0.2;
  private static final double ROUGH = 0.6;

  /** One run is a small sample, so the predictive helm may stray so many times further in it. */
  private static final double DOUBT = 2;

  /** Notes nothing for a vessel that has no race to steer by, or no astern to take off its way. */
  void measure(Measured measured) {
    TrialGround ground = pilot.ground();
    Controls controls = pilot.controls();
    Handling plain = ground.subject.handling(measured.values());
    if (controls.wheel() != Controls.Wheel.RUDDER
        || controls.lever() != Controls.Lever.THROTTLE
        || plain.yaw().raceShare() == 0
        || plain.surge().astern() == 0) {
      return;
    }
    ground
        .run("kicks", controls, TrialGround.REST_SHARE * plain.speedMps(), this::sail)
        .map(log -> new KickFit(ground.subject, measured.values(), log.all()).found())
        .filter(found -> serves(found, measured, plain))
        .ifPresent(found -> found.settings().forEach(measured::put));
  }

  private boolean serves(KickFit.Found found, Measured measured, Handling plain) {
    Subject subject = pilot.ground().subject;
    Map<Setting, Double> all = measured.values();
    all.putAll(found.settings());
    return subject.given().containsKey(Setting.KICK_GAIN)
        || found.missedShare() < CLOSE
        || (found.missedShare() < ROUGH && strayM(subject.handling(all)) < DOUBT * strayM(plain));
  }

  /** Bursts from rest, turns under way, a stop with a swing on, and a burst from going astern. */
  private void sail(Trial trial) {
    Subject subject = pilot.ground().subject;
    double hardRad = Math.min(RUDDER_RAD, subject.maxRudderRad());
    double wayMps = WAY_SHARE * subject.speedMps();
    trial.sail(0, now -> now.ordered(0, hardRad, 0), now -> false);
    for (double rudderRad : List.of(hardRad, -hardRad)) {
      turn(trial, LEVER, rudderRad, SWING_RAD, wayMps);
      check(trial, LEVER, -rudderRad);
      trial.sail(
          8,
          now -> now.ordered(-1, -rudderRad, 0),
          now -> now.surgeMps() < TrialGround.REST_SHARE * subject.speedMps());
    }
    trial.sail(10, now -> straight(now, 1), now -> now.surgeMps() > 0.8 * pilot.cruisingMps());
    double lever = pilot.leverFor(pilot.cruisingMps());
    for (double rudderRad : List.of(hardRad, -hardRad)) {
      turn(trial, lever, TURNING_SHARE * rudderRad, TURN_RAD, Double.POSITIVE_INFINITY);
      check(trial, lever, -rudderRad);
    }
    turn(trial, lever, TURNING_SHARE * hardRad, TURN_RAD / 5, Double.POSITIVE_INFINITY);
    trial.sail(15, now -> straight(now, -0.7), now -> now.surgeMps() < -wayMps);
    trial.sail(4, now -> now.ordered(LEVER, hardRad, 0), now -> now.surgeMps() > wayMps);
  }

  /** Holds the orders until the ship has swung so far, or gained a speed. */
  private static void turn(
      Trial trial, double lever, double rudderRad, double swingRad, double mostMps) {
    double fromRad = trial.now().headingRad();
    trial.sail(
        5,
        now -> now.ordered(lever, rudderRad, 0),
        now ->
            now.surgeMps() > mostMps
                || (now.headingRad() - fromRad) * Math.signum(rudderRad) > swingRad);
  }

  /** Holds them until its swing is checked. */
  private static void check(Trial trial, double lever, double rudderRad) {
    trial.sail(5, now -> now.ordered(lever, rudderRad, 0), now -> now.yawRadPerS() * rudderRad > 0);
  }

  private Row straight(Row now, double lever) {
    return Pilot.straight(pilot.ground(), pilot.controls(), now, lever);
  }

  /** The root mean square of the errors in one run. Those along the track count half. */
  private double strayM(Handling handling) {
    return Math.sqrt(
        new ProvingRuns(pilot.ground(), pilot.controls(), handling)
            .sample().follow(pilot.ground(), pilot.controls(), handling).orElse(List.of()).stream()
                .map(Exercise.Moment::error)
                .mapToDouble(error -> Math.pow(error.acrossM() + error.alongM() / 2, 2))
                .average()
                .orElse(Double.POSITIVE_INFINITY));
  }
}
