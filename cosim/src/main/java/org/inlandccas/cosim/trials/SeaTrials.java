package org.inlandccas.cosim.trials;

import static org.inlandccas.cosim.results.Decimals.text;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.cosim.trials.Controls.Lever;
import org.inlandccas.cosim.trials.Controls.Wheel;

/** The programme of trials for one vessel. */
public final class SeaTrials {
  /** How far the programme goes. Each step adds to the one before, and changes nothing in it. */
  public enum Scope {
    /** The helm's gains, and what the planner may count on. */
    HANDLING,
    /** The tracking bound. */
    BOUND,
    /** What only the report shows. */
    REPORT
  }

  /**
   * What trials found.
   *
   * @param settings in SI units. One that is missing could not be measured, and keeps its estimate
   */
  public record Result(Map<Setting, Double> settings, List<Finding> findings, Exhibits exhibits)
      implements Serializable {}

  private final TrialGround ground;
  private final Subject subject;
  private final Scope scope;
  private final Measured measured = new Measured();

  private SeaTrials(Yard yard, Subject subject, Scope scope) {
    ground = new TrialGround(yard, subject);
    this.subject = subject;
    this.scope = scope;
  }

  /** Runs the programme. The same vessel gives the same result every time. */
  public static Result run(Yard yard, Subject subject, Scope scope) {
    SeaTrials trials = new SeaTrials(yard, subject, scope);
    Optional<Controls> controls = new Checkout(trials.ground).controls();
    boolean refused =
        trials.ground.findings().stream().anyMatch(f -> f.gravity() == Finding.Gravity.REFUSAL);
    if (!controls.map(trials::run).orElse(refused)) {
      trials.ground.find(
          Finding.Gravity.NOTE,
          "",
          "could not finish its trials; what they left unmeasured is estimated from its dimensions");
    }
    return new Result(trials.measured.values(), trials.ground.findings(), trials.ground.exhibits);
  }

  private boolean run(Controls controls) {
    Pilot pilot = new Pilot(ground, controls, subject.handling(Map.of()).surge());
    Optional<SpeedTrials.Outcome> speeds = Optional.empty();
    if (controls.lever() != Lever.NONE) {
      SpeedTrials trials = new SpeedTrials(ground, controls);
      speeds = trials.run();
      if (speeds.isEmpty()) {
        return false;
      }
      trials.derive(speeds.get(), measured);
      pilot = speeds.get().pilot();
    }
    if (controls.wheel() == Wheel.NONE || !new Tuning(pilot, measured).run()) {
      return false;
    }
    compare(Setting.BRAKING);
    compare(Setting.ACCELERATING);
    if (scope == Scope.HANDLING) {
      return true;
    }
    new KickTrial(pilot).measure(measured);
    measured.put(
        Setting.STEERAGE,
        new Steerage(ground, controls, subject.handling(measured.values())).share());
    Handling handling = subject.handling(measured.values());
    boolean proved = new ProvingCourse(ground, controls, handling).measure(measured);
    if (scope == Scope.REPORT && speeds.isPresent() && controls.wheel() != Wheel.OFFSET) {
      new StationTrials(ground, controls, handling).run();
      new Inspection(pilot).run(speeds.get().asternMps());
    }
    return proved;
  }

  /** A user's value wins, but one that promises much more than the vessel has is worth a word. */
  private void compare(Setting setting) {
    Double given = subject.given().get(setting);
    Double found = measured.values().get(setting);
    if (given != null && found != null && given > 1.5 * found) {
      ground.find(
          Finding.Gravity.NOTE,
          "",
          "is given %s: %s, but its trials support %s"
              .formatted(setting.key(), text(given, 4), text(found, 4)));
    }
  }
}
