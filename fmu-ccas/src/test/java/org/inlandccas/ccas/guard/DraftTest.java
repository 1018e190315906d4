package org.inlandccas.ccas.guard;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.inlandccas.ccas.plan.AnyPassage;
import org.inlandccas.ccas.plan.Tube;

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

  private static double widestM(Tube tube) {
    double widestM = 0;
    for (int place = 0; place < tube.size(); place++) {
      widestM = Math.max(widestM, tube.halfWidthM(place));
    }
    return widestM;
  }
}
