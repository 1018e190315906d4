package org.inlandccas.ccas.plan;

import java.io.Serializable;

/** What a helm is to sail: offsets by the distance along its track, and that distance by time. */
public interface Guide extends Serializable {
  double offsetM(double alongM);

  /** Of the offset, along the track. */
  double slope(double alongM);

  double alongM(double timeS);

  /** Over ground, along the track. */
  double speedMps(double timeS);

  /** The speed through the water that this takes, by the chart's current. */
  double waterMps(double timeS);
}
