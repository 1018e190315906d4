package org.inlandccas.cosim.trials;

import static org.inlandccas.cosim.results.Decimals.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.YawModel;
import org.inlandccas.cosim.trials.Controls.Wheel;

/** Turning circles, zig-zags and steering at low speed, by rudder or by a vessel's autopilot. */
final class TurningTrials {
  private static final String TIME = "time, s";
  private static final String ANGLE = "degrees";

  /** An autopilot is turned by a set-point that stays this far ahead of the heading. */
  private static final double LEADING_RAD = Math.toRadians(45);

  // The thruster is tried under way at this speed, and only until the hull begins to drift.
  private static final double THRUSTING_MPS = 3;
  private static final double THRUSTING_S = 5;

  private final Pilot pilot;
  private final TrialGround ground;
  private final Subject subject;
  private final boolean byRudder;
  private final List<TrialLog> logs = new ArrayList<>();

  /**
   * Steady turns.
   *
   * @param radiusM of the tightest at the cruising speed, on the worse side
   * @param slowRadiusM of the tightest at slow speed
   * @param pivotM in a moderate turn
   */
  record Circles(double radiusM, double slowRadiusM, double pivotM) {}

  TurningTrials(Pilot pilot) {
    this.pilot = pilot;
    ground = pilot.ground();
    subject = ground.subject;
    byRudder = pilot.controls().wheel() == Wheel.RUDDER;
  }

  /** Those so far in which only the wheel steered. */
  List<TrialLog> logs() {
    return logs;
  }

  Optional<Circles> circles() {
    double speedMps = pilot.cruisingMps();
    double slowMps = Handling.SLOW_SHARE * subject.speedMps();
    double hard = byRudder ? subject.maxRudderRad() : LEADING_RAD;
    List<TrialLog> done = new ArrayList<>();
    circle("hard to starboard", speedMps, hard, 0, 2 * Math.PI).ifPresent(done::add);
    circle("hard to port", speedMps, -hard, 0, 2 * Math.PI).ifPresent(done::add);
    circle("a third to starboard", speedMps, hard / 3, 0, Math.PI).ifPresent(done::add);
    circle("slow, hard to port", slowMps, -hard, pilot.controls().thruster() ? -1 : 0, Math.PI)
        .ifPresent(done::add);
    if (done.size() < 4) {
      return Optional.empty();
    }
    done.stream().filter(log -> log.last().bow() == 0).forEach(logs::add);
    TrialLog worse = radiusM(done.get(0)) > radiusM(done.get(1)) ? done.get(0) : done.get(1);
    Row moderate = done.get(2).last();
    double pivotM = -moderate.swayMps() / Math.max(1e-6, moderate.yawRadPerS());
    figures(worse);
    return Optional.of(
        new Circles(
            radiusM(worse),
            radiusM(done.get(3)),
            Math.max(0, Math.min(2 * subject.hull().lengthM(), pivotM))));
  }

  private static double radiusM(TrialLog log) {
    return log.last().speedMps() / Math.max(1e-6, Math.abs(log.last().yawRadPerS()));
  }

  private Optional<TrialLog> circle(
      String name, double speedMps, double wheel, double bow, double turnRad) {
    double lever = pilot.leverFor(speedMps);
    Optional<TrialLog> log =
        pilot.run(
            "turning circle",
            speedMps,
            trial ->
                trial.sail(
                    40,
                    now -> now.ordered(lever, byRudder ? wheel : now.headingRad() + wheel, bow),
                    now ->
                        Math.abs(now.headingRad()) >= turnRad
                            && trial.phaseS() >= 4 * subject.lengthS()));
    log.ifPresent(
        found ->
            ground
                .exhibits
                .map("Turning circles")
                .add(
                    name,
                    found.rows(),
                    row -> row.abeamM() - found.first().abeamM(),
                    row -> row.aheadM() - found.first().aheadM()));
    return log;
  }

  private void figures(TrialLog circle) {
    Row start = circle.first();
    Optional<Row> quarter = circle.when(row -> Math.abs(row.headingRad()) >= Math.PI / 2);
    Optional<Row> half = circle.when(row -> Math.abs(row.headingRad()) >= Math.PI);
    ground.exhibits.figure(
        "advanceM",
        "Advance",
        quarter.map(row -> row.aheadM() - start.aheadM()).orElse(Double.NaN),
        "m");
    ground.exhibits.figure(
        "tacticalDiameterM",
        "Tactical diameter",
        half.map(row -> Math.abs(row.abeamM() - start.abeamM())).orElse(Double.NaN),
        "m");
  }

  /** Zig-zags at the cruising speed and slowly, and by rudder also without the propeller. */
  void zigZags() {
    double speedMps = pilot.cruisingMps();
    double slowMps = Handling.SLOW_SHARE * subject.speedMps();
    for (int degrees : List.of(10, 20)) {
      zigZag(speedMps, pilot.leverFor(speedMps), degrees, 4)
          .ifPresent(
              log -> {
                show("Zig-zags", degrees + "/" + degrees, log);
                ground.exhibits.figure(
                    "overshoot" + degrees + "Deg",
                    "First overshoot of the " + degrees + "/" + degrees + " zig-zag",
                    Math.toDegrees(firstPeakRad(log)) - degrees,
                    "°");
              });
    }
    zigZag(slowMps, pilot.leverFor(slowMps), 20, 2)
        .ifPresent(
            log -> show("Steering at low speed", "20/20 at " + text(slowMps, 1) + " m/s", log));
    if (byRudder) {
      zigZag(speedMps, 0, 20, 2)
          .ifPresent(log -> show("Steering at low speed", "20/20 coasting", log));
      kick();
    }
  }

  private static double firstPeakRad(TrialLog log) {
    return log.rows().stream()
        .takeWhile(row -> row.headingRad() > -Math.toRadians(5))
        .mapToDouble(Row::headingRad)
        .max()
        .orElse(0);
  }

  private void show(String plot, String name, TrialLog log) {
    logs.add(log);
    ground
        .exhibits
        .plot(plot, TIME, "heading, " + ANGLE)
        .add(name, log, row -> Math.toDegrees(row.headingRad()));
  }

  /** An autopilot is given a heading twice as far off, and turned back at the same headings. */
  private Optional<TrialLog> zigZag(double speedMps, double lever, int degrees, int swings) {
    double angleRad = Math.toRadians(degrees);
    double orderRad = byRudder ? Math.min(angleRad, subject.maxRudderRad()) : 2 * angleRad;
    return pilot.run(
        "zig-zag",
        speedMps,
        trial -> {
          boolean answered = true;
          for (int swing = 0; swing < swings && answered; swing++) {
            int side = swing % 2 == 0 ? 1 : -1;
            answered =
                trial.sail(
                    20,
                    now -> now.ordered(lever, side * orderRad, 0),
                    now -> side * now.headingRad() >= angleRad);
          }
        });
  }

  /** From rest: first the rudder alone, and then with the propeller's race. */
  private void kick() {
    double rudderRad = subject.maxRudderRad() * 2 / 3;
    double lever = pilot.leverFor(pilot.cruisingMps());
    ground
        .run(
            "kick ahead",
            pilot.controls(),
            TrialGround.REST_SHARE * subject.speedMps(),
            trial -> {
              trial.sail(2, now -> now.ordered(0, rudderRad, 0), now -> now.headingRad() > 0.3);
              trial.sail(2, now -> now.ordered(0, 0, 0), now -> false);
              double fromRad = trial.now().headingRad();
              trial.sail(
                  4,
                  now -> now.ordered(lever, rudderRad, 0),
                  now -> now.headingRad() > fromRad + 0.3);
              trial.sail(2, now -> now.ordered(0, 0, 0), now -> false);
            })
        .ifPresent(log -> show("Steering at low speed", "kick ahead from rest", log));
  }

  /** The steepest yaw acceleration that the bow thruster gives at rest. */
  double thrusterRadPerS2() {
    return pilot.controls().thruster()
        ? thrusterRadPerS2(
            TrialGround.REST_SHARE * subject.speedMps(), 0, Double.POSITIVE_INFINITY, row -> 0)
        : 0;
  }

  /** How fast the thruster loses its effect with way on, as {@link YawModel#thrusterFade}. */
  double thrusterFade(YawModel model) {
    ToDoubleFunction<Row> resistance =
        row -> model.resistanceRadPerS2(row.surgeMps() / subject.speedMps(), row.yawRadPerS());
    double speedMps = Math.min(pilot.cruisingMps(), THRUSTING_MPS);
    double atRest =
        thrusterRadPerS2(TrialGround.REST_SHARE * subject.speedMps(), 0, THRUSTING_S, resistance);
    double underWay = thrusterRadPerS2(speedMps, pilot.leverFor(speedMps), THRUSTING_S, resistance);
    return Math.max(0, atRest / Math.max(1e-12, underWay) - 1) / (speedMps * speedMps);
  }

  private double thrusterRadPerS2(
      double speedMps, double lever, double spanS, ToDoubleFunction<Row> resistance) {
    Optional<TrialLog> log =
        ground.run(
            "bow thruster",
            pilot.controls(),
            speedMps,
            trial ->
                trial.sail(
                    4,
                    now -> now.ordered(lever, 0, 1),
                    now -> now.headingRad() > 0.3 || now.timeS() > spanS));
    double steepestRadPerS2 = 0;
    List<Row> rows = log.map(TrialLog::rows).orElse(List.of());
    for (int k = 2; k < rows.size(); k++) {
      double gainRadPerS = rows.get(k).yawRadPerS() - rows.get(k - 2).yawRadPerS();
      double radPerS2 =
          gainRadPerS / (2 * Afloat.SAMPLE_S) + resistance.applyAsDouble(rows.get(k - 1));
      steepestRadPerS2 = Math.max(steepestRadPerS2, radPerS2);
    }
    return steepestRadPerS2;
  }
}
