package org.inlandccas.cosim.sweep;

import java.util.EnumSet;
import java.util.List;

/** The numbers in a run's row, in the order of their columns. One that does not apply is NaN. */
enum Measure {
  SHIPS("ships"),
  CURRENT("current_mps"),
  MIN_HULL_GAP("min_hull_gap_m"),
  MIN_SAFETY_INDEX("min_safety_index_m"),
  MEAN_DELAY("mean_delay_s"),
  STAND_ON_DEVIATION("stand_on_deviation_m"),
  STAND_ON_SPEED_SHARE("stand_on_speed_share"),
  GIVE_WAY_DELAY("give_way_delay_s"),
  DELAY_BOUND("delay_bound_s"),
  SIMULATED("simulated_s"),
  REDRAWN("redrawn"),
  MEETINGS("meetings"),
  MEETINGS_BY_RULE("meetings_by_rule"),
  MEETINGS_PORT_TO_PORT("meetings_port_to_port"),
  CLAIM_BREACHES("claim_breaches"),
  UNOPTIMISED_PERIODS("unoptimised_periods"),
  ENCOUNTER_PERIODS("encounter_periods");

  /** The released columns keep their places, so further ones follow the column {@code detail}. */
  static final List<Measure> BEFORE_DETAIL = List.copyOf(EnumSet.range(SHIPS, REDRAWN));

  static final List<Measure> AFTER_DETAIL =
      List.copyOf(EnumSet.complementOf(EnumSet.copyOf(BEFORE_DETAIL)));

  final String column;

  Measure(String column) {
    this.column = column;
  }
}
