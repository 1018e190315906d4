package org.inlandccas.ccas.settings;

import java.util.Map;
import org.inlandccas.waterway.Hull;

/** The constants in which the profile {@code claims} differs from {@link RobustProfile}. */
final class ClaimsProfile {
  private ClaimsProfile() {}

  static void fill(Map<Setting, Double> values, Hull hull) {
    // A claim takes a bend whole, so the roles of a meeting must hold well before that.
    values.put(Setting.HEAD_ON_TIME, 450.0);
    values.put(Setting.CROSSING_TIME, 300.0);
    values.put(Setting.BANK_CLEARANCE, 2 + 0.015 * hull.lengthM());
    values.put(Setting.K_CA, 150.0);
    values.put(Setting.ALPHA_X, hull.lengthM() * hull.lengthM());
    values.put(Setting.ALPHA_Y, 2.5 * hull.beamM() * hull.beamM() + 30);
    values.put(Setting.MAX_OFFSET, Math.max(60, 4 * hull.lengthM()));
  }
}
