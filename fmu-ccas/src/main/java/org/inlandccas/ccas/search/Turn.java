package org.inlandccas.ccas.search;

import java.util.List;
import org.inlandccas.ccas.handling.Numbers;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.plan.Extra;
import org.inlandccas.ccas.plan.Leeway;
import org.inlandccas.ccas.plan.Margins;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Placing;
import org.inlandccas.ccas.plan.Portion;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.rules.Outlook;
import org.inlandccas.ccas.traffic.Sighting;

/**
 * What one turn of the negotiation plans from.
 *
 * @param from what the ship sails now, with the extra room that it needs
 * @param plan the tube of the plan that it holds
 * @param forkS a new passage follows the old one until then, so that its grants can be in
 * @param last the station to plan up to
 * @param threatened whether the held claim leads into water that another ship will take
 * @param pressing whether no later ask would then be in time, so that this one is sailed even
 *     without its grants
 */
public record Turn(
    Outlook outlook,
    List<Sighting> others,
    Placing placing,
    Passage from,
    Tube plan,
    double timeS,
    double forkS,
    int last,
    boolean threatened,
    boolean pressing) {

  private static final double STILL_M = 0.01;

  /** When the held claim takes the ship from where it is. */
  public double leavesS() {
    return from.schedule().passesS(from.alongM(timeS) + STILL_M);
  }

  /** Whether the ship, if it stopped now, would be in the way of one that it gives way to. */
  public boolean hindersHere() {
    return hindersS() < Tube.NEVER;
  }

  /** From when it would. */
  public double hindersS() {
    return outlook.hindersS(halted());
  }

  /** The water that it would take if it stopped now, as the others would see that. */
  public Tube halted() {
    return from.stopping(timeS, timeS).sketched();
  }

  /** The same, for a ship that takes another share of its margin. */
  public Turn sharing(double share) {
    if (share == from.extra().portion().share()) {
      return this;
    }
    Leeway leeway = from.with(from.extra().sharing(share)).leeway();
    Passage other = from.with(Extra.covering(placing.error(leeway), leeway, placing.at().alongM()));
    return new Turn(
        outlook, others, placing, other, plan, timeS, forkS, last, threatened, pressing);
  }

  /** The least share of the room for long runs that holds the run which the ship is in. */
  public double leastRuns() {
    Margins margins = from.stations().margins;
    TrackingBound.Strain strain = from.extra().felt().strain();
    double runM = strain.stop() * margins.runM();
    if (runM == 0) {
      return 0;
    }
    double offM = placing.at().alongM() - from.alongM(timeS);
    double spanS = forkS - timeS + margins.handling().catchUpS() / 2;
    double laterM = offM + spanS * (placing.speedMps() - from.speedMps(timeS));
    TrackingError run = new TrackingError(0, Math.max(Math.abs(offM), Math.abs(laterM)));
    double lackedM = Extra.soon(run).alongM() - new Portion(1, 0).bound(margins, strain).alongM();
    return Numbers.clamp(lackedM / runM, 0, from.extra().portion().runs());
  }

  /** The same, for a ship that takes another share of the room for long runs. */
  public Turn running(double runs) {
    Passage other = from.with(from.extra().running(runs));
    return new Turn(
        outlook, others, placing, other, plan, timeS, forkS, last, threatened, pressing);
  }

  /** The same, for a ship that would set out from somewhere else at a later time. */
  public Turn from(Passage other, double laterS) {
    return new Turn(
        outlook, others, placing, other, other.tube(), timeS, laterS, last, threatened, pressing);
  }
}
