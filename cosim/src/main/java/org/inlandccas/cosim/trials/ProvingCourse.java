package org.inlandccas.cosim.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.plan.Margins;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.cosim.results.Decimals;

/** Measures the tracking bound: the tuned helm follows the passages of the {@link ProvingRuns}. */
record ProvingCourse(TrialGround ground, Controls controls, Handling handling) {
  /** Notes the bound, and says whether the vessel's model lasted through any run. */
  boolean measure(Measured measured) {
    List<Exercise.Moment> all = new ArrayList<>();
    for (Exercise exercise : new ProvingRuns(ground, controls, handling).exercises()) {
      exercise.follow(ground, controls, handling).ifPresent(all::addAll);
    }
    if (all.isEmpty()) {
      return false;
    }
    // How long a stop is felt goes by the bound for it, so that is found first.
    put(Reserve.on(fit(all, handling), ground.subject, handling), measured);
    TrackingBound seen = fit(all, ground.subject.handling(measured.values()));
    put(Reserve.on(seen, ground.subject, handling), measured);

    show(Setting.TRACKING_ACROSS, Setting.TRACKING_ALONG, "on a straight", seen.straight());
    show(Setting.BEND_ACROSS, Setting.BEND_ALONG, "in bends", seen.bend());
    show(Setting.STOP_ACROSS, Setting.STOP_ALONG, "in stops", seen.stop());
    show(Setting.BEND_STOP_ACROSS, Setting.BEND_STOP_ALONG, "in stops in bends", seen.bendStop());
    show(all);
    double waitingM = seen.stop().acrossM();
    if (waitingM > ProvingRuns.STEP_M) {
      ground.find(
          Finding.Gravity.NOTE,
          "",
          "cannot be counted on to lie still here: in a stop and a wait of two minutes it strayed "
              + Decimals.text(waitingM, 0)
              + " m sideways");
    }
    return true;
  }

  private TrackingBound fit(List<Exercise.Moment> all, Handling bounded) {
    Margins margins = new Margins(ground.subject.hull(), bounded);
    BoundFit fit = new BoundFit();
    for (Exercise.Moment moment : all) {
      double stop = Math.max(0, 1 - margins.stopFaded(moment.sinceStopM()));
      fit.cover(
          moment.error(),
          new TrackingBound.Strain(moment.strain().bend(), stop, moment.strain().delay()));
    }
    return fit.bound();
  }

  private static void put(TrackingBound bound, Measured measured) {
    measured.put(Setting.TRACKING_ACROSS, bound.straight().acrossM());
    measured.put(Setting.TRACKING_ALONG, bound.straight().alongM());
    measured.put(Setting.BEND_ACROSS, bound.bend().acrossM());
    measured.put(Setting.BEND_ALONG, bound.bend().alongM());
    measured.put(Setting.STOP_ACROSS, bound.stop().acrossM());
    measured.put(Setting.STOP_ALONG, bound.stop().alongM());
    measured.put(Setting.BEND_STOP_ACROSS, bound.bendStop().acrossM());
    measured.put(Setting.BEND_STOP_ALONG, bound.bendStop().alongM());
    measured.put(Setting.GENTLE_SHARE, bound.gentleShare());
  }

  private void show(Setting across, Setting along, String words, TrackingError seen) {
    ground.exhibits.figure(across.key() + "SeenM", "Error across, " + words, seen.acrossM(), "m");
    ground.exhibits.figure(along.key() + "SeenM", "Error along, " + words, seen.alongM(), "m");
  }

  private void show(List<Exercise.Moment> all) {
    int window = 1 + all.size() / Exhibits.POINTS;
    List<Integer> starts =
        IntStream.iterate(0, k -> k < all.size(), k -> k + window).boxed().toList();
    IntFunction<TrackingError> worst =
        k -> Exercise.worst(all.subList(k, Math.min(all.size(), k + window)));
    Exhibits.Plot plot =
        ground.exhibits.plot("Tracking on the proving course", "time, s", "largest error, m");
    plot.add("across", starts, k -> k * Afloat.SAMPLE_S, k -> worst.apply(k).acrossM());
    plot.add("along", starts, k -> k * Afloat.SAMPLE_S, k -> worst.apply(k).alongM());
  }
}
