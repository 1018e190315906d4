package org.inlandccas.ccas.guard;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.plan.AnyPassage;
import org.inlandccas.ccas.plan.Extra;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Portion;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.waterway.Pose;

class DraftTest {
  @Property(tries = 60, seed = "1")
  void aLeanStopIsSketchedNoWiderThanItsPlanAndStillHoldsTheHull(@ForAll long seed) {
    AnyPassage any = AnyPassage.draw(new Random(seed), 100);
    Draft lean = Draft.of(any.plan(), any.stopS(), true, true, true);
    assertTrue(widestM(lean.sketch().claim()) <= widestM(lean.sketch().plan()));
    double laterS = any.sailed().schedule().endS() + 1000;
    assertTrue(
        any.hull().corners(lean.sketch().pose(laterS)).stream()
            .allMatch(corner -> lean.sketch().claim().holds(corner, laterS)));
  }

  @Property(tries = 60, seed = "1")
  void aSketchHoldsBothEdgesOfAStopWithRoomToOneSide(@ForAll long seed, @ForAll boolean toPort) {
    AnyPassage any = AnyPassage.draw(new Random(seed), 100, Map.of(Setting.STOP_ACROSS, 8.0));
    // The room was taken in a stop, so the next stop adds nothing to it, and widens the other side.
    Extra.Felt felt = new Extra.Felt(0, new TrackingBound.Strain(0, 1), Tube.NEVER);
    Extra extra = new Extra(new TrackingError(9, 0), Tube.NEVER, 1, felt, Portion.WHOLE);
    Passage plan = any.plan().with(extra.towards(toPort ? -1 : 1));
    Draft draft = Draft.of(plan, any.stopS(), true, true);
    double restM = draft.restM();
    Pose rest = draft.leeway().ribbon().pose(restM);
    double laterS = any.sailed().schedule().endS() + 1000;
    double halfM =
        any.hull().beamM() / 2
            + draft.leeway().sweepM(restM)
            + (draft.leeway().allowedM(restM, -1) + draft.leeway().allowedM(restM, 1)) / 2;
    assertTrue(draft.sketch().claim().holds(rest.pointAt(0, halfM), laterS));
    assertTrue(draft.sketch().claim().holds(rest.pointAt(0, -halfM), laterS));
  }

  private static double widestM(Tube tube) {
    double widestM = 0;
    for (int place = 0; place < tube.size(); place++) {
      widestM = Math.max(widestM, tube.halfWidthM(place));
    }
    return widestM;
  }
}
