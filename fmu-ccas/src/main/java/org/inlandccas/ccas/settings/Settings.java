package org.inlandccas.ccas.settings;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.inlandccas.ccas.handling.Autopilot;
import org.inlandccas.ccas.handling.Braking;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.Kick;
import org.inlandccas.ccas.handling.SurgeModel;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.handling.YawModel;
import org.inlandccas.waterway.Hull;

/** A value for every {@link Setting}, in SI units. */
public final class Settings implements Serializable {
  private final EnumMap<Setting, Double> values = new EnumMap<>(Setting.class);

  private final double speedMps;

  private Settings(double speedMps) {
    this.speedMps = speedMps;
  }

  /**
   * The values in force: those that follow from the profile and the ship, then the overrides.
   *
   * @throws IllegalArgumentException for an unknown profile or a value outside its range
   */
  public static Settings resolve(
      String profile, Hull hull, double massKg, double speedMps, Map<Setting, Double> overrides) {
    Settings settings = new Settings(speedMps);
    Map<Setting, Double> values = settings.values;
    RobustProfile.fill(values, hull);
    EstimatedHandling.fill(values, hull, massKg, speedMps);
    if (Profile.named(profile) == Profile.PAPER) {
      PaperProfile.fill(values, hull);
    }
    if (Profile.named(profile) == Profile.CLAIMS) {
      ClaimsProfile.fill(values, hull);
    }
    overrides.forEach(Settings::check);
    values.putAll(overrides);
    EstimatedHandling.complete(settings, hull, speedMps).forEach(values::putIfAbsent);
    values.replaceAll(Setting::nearest);
    return settings;
  }

  /** The settings of handling that a profile leaves to the vessel. */
  public static Set<Setting> measurable(String profile) {
    Map<Setting, Double> fixed = new EnumMap<>(Setting.class);
    if (Profile.named(profile) == Profile.PAPER) {
      PaperProfile.fill(fixed, new Hull(1, 1));
    }
    Set<Setting> left = EnumSet.copyOf(Setting.HANDLING);
    left.removeAll(fixed.keySet());
    return left;
  }

  private static void check(Setting setting, double value) {
    if (!(value >= setting.min() && value <= setting.max())
        || (setting.whole() && value != Math.rint(value))) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s is %s; it must be a %snumber from %s to %s",
              setting.key(),
              value,
              setting.whole() ? "whole " : "",
              setting.min(),
              setting.max()));
    }
  }

  public double get(Setting setting) {
    return Objects.requireNonNull(values.get(setting));
  }

  private TrackingError error(Setting across, Setting along) {
    return new TrackingError(get(across), get(along));
  }

  /** The settings of handling, as the helm takes them. */
  public Handling handling() {
    return new Handling(
        speedMps,
        get(Setting.T_1),
        get(Setting.K_E),
        get(Setting.CHI_MAX),
        get(Setting.SPEED_LAG),
        get(Setting.SPEED_DELAY),
        new Braking(get(Setting.BRAKING), get(Setting.BRAKING_FADE), speedMps),
        get(Setting.ACCELERATING),
        get(Setting.TURN_RADIUS),
        Math.min(get(Setting.SLOW_RADIUS), get(Setting.TURN_RADIUS)),
        get(Setting.STEERAGE),
        get(Setting.BEND_LEAD),
        get(Setting.BEND_EASE),
        get(Setting.GUIDE_LEAD),
        new TrackingBound(
            error(Setting.TRACKING_ACROSS, Setting.TRACKING_ALONG),
            error(Setting.BEND_ACROSS, Setting.BEND_ALONG),
            error(Setting.STOP_ACROSS, Setting.STOP_ALONG),
            error(Setting.BEND_STOP_ACROSS, Setting.BEND_STOP_ALONG),
            get(Setting.GENTLE_SHARE)),
        new SurgeModel(
            get(Setting.THRUST),
            get(Setting.TOP_SPEED),
            get(Setting.ASTERN),
            get(Setting.ENGINE_LAG),
            get(Setting.THRUST_EXPONENT),
            get(Setting.DRAG_EXPONENT)),
        new YawModel(
            get(Setting.RUDDER_GAIN),
            get(Setting.MAX_RUDDER),
            get(Setting.RUDDER_RACE),
            get(Setting.RUDDER_AT_REST),
            get(Setting.FLOW_EXPONENT),
            get(Setting.YAW_DAMPING),
            get(Setting.YAW_DAMPING_AT_REST),
            get(Setting.YAW_DRAG),
            get(Setting.THRUSTER_GAIN),
            get(Setting.THRUSTER_FADE),
            get(Setting.PIVOT),
            get(Setting.YAW_LAG)),
        new Kick(
            get(Setting.KICK_GAIN),
            get(Setting.KICK_LAG),
            get(Setting.MAX_RUDDER) / get(Setting.RUDDER_TIME),
            get(Setting.SKID),
            get(Setting.MUNK),
            get(Setting.TURN_DRAG),
            get(Setting.SLIDE_DRAG)),
        new Autopilot(
            get(Setting.AUTOPILOT_DELAY),
            get(Setting.AUTOPILOT_LAG),
            get(Setting.AUTOPILOT_SPEED_LAG)));
  }
}
