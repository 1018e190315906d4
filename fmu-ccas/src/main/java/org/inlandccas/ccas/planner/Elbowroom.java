package org.inlandccas.ccas.planner;

import org.inlandccas.ccas.guard.Draft;
import org.inlandccas.ccas.plan.Extra;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Placing;
import org.inlandccas.ccas.plan.Portion;
import org.inlandccas.ccas.rules.Outlook;

/**
 * How much room a ship asks for. One that backs and fills wants more than it can always have, so it
 * takes what is free: a refused ask would leave it none of that.
 */
record Elbowroom(Draft held, Outlook outlook) {
  // The steps by which it gives up room to stray, and room for long runs.
  private static final double ROOM_STEP = 0.1;
  private static final double RUNS_STEP = 0.25;

  /** What a ship plans with at a place. */
  Extra extra(Placing placing, double alongM, double timeS, double forkS) {
    Passage sailed = held.sailed();
    Extra wanted =
        sided(Extra.covering(placing.error(held.leeway()), held.leeway(), alongM), placing);
    Extra extra = wanted;
    if (rocks() && sailed.speedMps(timeS) == 0 && !held.shifts()) {
      for (double share = 1 - ROOM_STEP;
          extra.room().exceeds(sailed.extra().room()) && barred(extra, timeS);
          share -= ROOM_STEP) {
        extra =
            wanted.with(wanted.room().times(share).max(sailed.extra().room().min(wanted.room())));
      }
    }
    return eased(lengthened(extra, forkS), forkS);
  }

  /** A slow hull that is set away from another's claim takes its room on that side alone. */
  private Extra sided(Extra extra, Placing placing) {
    Passage sailed = held.sailed();
    double timeS = placing.timeS();
    Extra both = extra.towards(0);
    if (!rocks()
        || held.shifts()
        || extra.room().acrossM() == 0
        || !slow(timeS)
        || !barred(both, timeS)) {
      return both;
    }
    Extra one =
        extra.towards(placing.at().offsetM() > sailed.offsetM(placing.at().alongM()) ? 1 : -1);
    boolean fits = !placing.usage(sailed.with(one).leeway()).exceeded();
    return fits && !barred(one, timeS) ? one : both;
  }

  /** Whether it would be refused the water to stop in. Its way on can be timed anew. */
  private boolean barred(Extra extra, double timeS) {
    return outlook.bars(held.sailed().with(extra).stopping(timeS, timeS).sketched());
  }

  /**
   * A ship that has a way on takes no more room for long runs than leaves it that way. One that
   * must seek another, and can still choose where to wait, does so with all of it.
   */
  private Extra lengthened(Extra extra, double forkS) {
    double runs = 1;
    if (rocks() && held.through() && !held.shifts() && (slow(forkS) || !conflicts(extra, forkS))) {
      while (runs > extra.portion().runs() && conflicts(extra.running(runs), forkS)) {
        runs = Math.max(runs - RUNS_STEP, extra.portion().runs());
      }
    }
    return extra.running(runs);
  }

  private boolean conflicts(Extra extra, double forkS) {
    return outlook.conflict(held.plan().with(extra).tube(), forkS) != null;
  }

  /** A ship takes its whole margin again as soon as that is in nobody's way. */
  private Extra eased(Extra extra, double forkS) {
    boolean free =
        extra.portion().share() < 1
            && held.through()
            && outlook.hindrance(held.plan().with(extra.sharing(1)).tube(), forkS) == null;
    return free ? extra.sharing(1) : extra;
  }

  /**
   * A draft with as much room for long runs as is free, and once it waits no less than it holds.
   *
   * @param leastRuns the share that the ship needs for the run which it is in
   */
  Draft fitted(Draft draft, double leastRuns) {
    if (!rocks() || draft.shifts()) {
      return draft;
    }
    Passage sailed = held.sailed();
    boolean underWay = held.through() && sailed.speedMps(sailed.schedule().startS()) > 0;
    Portion kept = sailed.extra().portion();
    Portion least =
        underWay
            ? new Portion(1, Math.min(leastRuns, kept.runs()), Math.min(leastRuns, kept.ahead()), 0)
            : kept;
    Draft fitted = draft;
    for (double runs = draft.plan().extra().portion().runs();
        runs >= least.runs() && outlook.bars(fitted.sketch().claim());
        runs -= RUNS_STEP) {
      fitted = running(draft, runs, runs);
      // It can run astern from a ship that is close ahead.
      if (least.ahead() < runs && outlook.bars(fitted.sketch().claim())) {
        fitted = running(draft, runs, least.ahead());
      }
    }
    return fitted;
  }

  private static Draft running(Draft draft, double runs, double ahead) {
    Passage plan = draft.plan().with(draft.plan().extra().running(runs, ahead));
    return Draft.of(plan, draft.stopS(), draft.leeway().lean(), draft.through(), draft.optimised());
  }

  private boolean slow(double timeS) {
    return held.sailed().waterMps(timeS) < held.sailed().stations().margins.steerageMps();
  }

  private boolean rocks() {
    return held.sailed().stations().margins.rocks();
  }
}
