package org.inlandccas.cosim.trials;

import static org.inlandccas.cosim.results.Decimals.text;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.cosim.trials.Exercise.Leg;
import org.inlandccas.cosim.trials.Exercise.Moment;
import org.inlandccas.waterway.Velocity;

/** What the tuned helm can do with a vessel at rest: move it sideways, and hold its station. */
record StationTrials(TrialGround ground, Controls controls, Handling handling) {
  private static final double SPAN_S = 300;
  private static final double SIDEWAYS_M = 10;

  // Where the scenario has less, the trials take these.
  private static final double CURRENT_MPS = 0.5;
  private static final double WIND_MPS = 5;

  private static final double CROSS_CURRENT_MPS = 0.1;

  void run() {
    double currentMps =
        Math.max(
            CURRENT_MPS,
            Math.max(ground.subject.followingCurrentMps(), ground.subject.headCurrentMps()));
    double windMps = Math.max(WIND_MPS, ground.subject.windMps());
    atRest("moving sideways", Velocity.ZERO, Velocity.ZERO, SIDEWAYS_M)
        .ifPresent(
            moments -> {
              double madeM =
                  moments.get(moments.size() - 1).at().offsetM() - moments.get(0).at().offsetM();
              ground.exhibits.figure(
                  "sidewaysM", "Moved sideways in five minutes, of 10 m", madeM, "m");
              Exhibits.Plot plot =
                  ground.exhibits.plot("Moving sideways from rest", "time, s", "offset, m");
              ToDoubleFunction<Moment> timeS = m -> m.timeS() - moments.get(0).timeS();
              plot.add("10 m ordered", moments, timeS, m -> m.at().offsetM());
              // It sets the scale, or the rounding of a hull that stays put would fill the plot.
              plot.add("the goal", moments, timeS, m -> SIDEWAYS_M);
            });
    String current = text(currentMps, 1) + " m/s of current from ";
    hold("CurrentAhead", current + "ahead", ground.towards(Math.PI, currentMps), Velocity.ZERO);
    hold("CurrentAstern", current + "astern", ground.towards(0, currentMps), Velocity.ZERO);
    hold(
        "CurrentAbeam",
        "0.1 m/s of current from abeam",
        ground.towards(Math.PI / 2, CROSS_CURRENT_MPS),
        Velocity.ZERO);
    if (ground.subject.inputs().stream().anyMatch(input -> input.startsWith("wind"))) {
      hold(
          "WindAbeam",
          text(windMps, 1) + " m/s of wind from abeam",
          Velocity.ZERO,
          ground.towards(Math.PI / 2, windMps));
    }
  }

  private void hold(String key, String name, Velocity current, Velocity wind) {
    boolean feels = ground.subject.inputs().stream().anyMatch(input -> input.startsWith("current"));
    if (!feels && !current.equals(Velocity.ZERO)) {
      return;
    }
    atRest("holding station", current, wind, 0)
        .ifPresent(
            moments -> {
              Moment first = moments.get(0);
              ground.exhibits.figure(
                  "setIn" + key + "M",
                  "Set in five minutes by " + name,
                  moments.stream().mapToDouble(m -> setM(first, m)).max().orElseThrow(),
                  "m");
              ground
                  .exhibits
                  .plot("Holding station", "time, s", "distance from its station, m")
                  .add(name, moments, m -> m.timeS() - first.timeS(), m -> setM(first, m));
            });
  }

  private static double setM(Moment from, Moment to) {
    return Math.hypot(
        to.at().alongM() - from.at().alongM(), to.at().offsetM() - from.at().offsetM());
  }

  /** The samples from when the vessel has had the time to stop. */
  private Optional<List<Moment>> atRest(
      String name, Velocity current, Velocity wind, double offsetM) {
    double startMps = Handling.SLOW_SHARE * handling.speedMps();
    double stopS =
        Math.min(SPAN_S, 4 * handling.braking().distanceM(startMps) / startMps)
            + 5 * handling.speedLagS();
    Yard.Conditions conditions =
        new Yard.Conditions(
            TrialGround.startingAt(ground.straight(), startMps), ground.water(current), wind);
    return new Exercise(
            name, conditions, List.of(new Leg(0, 0, stopS), new Leg(offsetM, 0, SPAN_S)))
        .sail(ground, controls, handling)
        .map(moments -> moments.stream().filter(m -> m.timeS() >= stopS).toList())
        .filter(moments -> !moments.isEmpty());
  }
}
