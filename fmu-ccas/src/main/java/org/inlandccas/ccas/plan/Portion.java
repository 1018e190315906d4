package org.inlandccas.ccas.plan;

import java.io.Serializable;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;

/**
 * How much of a hull's {@link Margins} a passage claims.
 *
 * @param share of those across the track: less than 1 where the ship squeezes past another
 * @param runs of the room for long runs in its stops: less than 1 where another ship lies in that
 * @param ahead of that room beyond the place where the passage ends at rest; at most {@code runs}
 * @param side 1 or -1 if it has its extra room only to starboard or only to port; else 0
 */
public record Portion(double share, double runs, double ahead, int side) implements Serializable {
  public static final Portion WHOLE = new Portion(1, 1);

  /** With as much room for long runs ahead as astern. */
  public Portion(double share, double runs) {
    this(share, runs, runs, 0);
  }

  /** What it claims of the tracking bound. No care keeps a hull closer than on a straight. */
  public TrackingError bound(Margins margins, TrackingBound.Strain strain) {
    TrackingError whole = margins.tracking().at(strain);
    double forgoneM = (1 - runs) * strain.stop() * margins.runM();
    double acrossM = Math.max(margins.tracking().straight().acrossM(), share * whole.acrossM());
    return new TrackingError(acrossM, whole.alongM() - forgoneM);
  }
}
