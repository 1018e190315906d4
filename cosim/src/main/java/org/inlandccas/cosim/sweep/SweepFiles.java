package org.inlandccas.cosim.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inlandccas.cosim.input.BadInput;
import org.inlandccas.cosim.input.Node;
import org.inlandccas.cosim.report.ReportPage;
import org.inlandccas.cosim.results.Csv;
import org.inlandccas.cosim.results.Decimals;
import org.inlandccas.cosim.results.Verdict;
import org.inlandccas.cosim.scenario.ScenarioWriter;

/** Writes the results of a finished campaign. */
final class SweepFiles {
  private static final int FORMAT = 1;
  private static final int WORST = 20;

  /**
   * The report draws each distribution through this many quantiles, however many runs there are.
   */
  private static final int QUANTILES = 500;

  static final List<String> NAMES =
      Stream.concat(
              Stream.of("runs.csv", "report.html", "summary.json"),
              IntStream.range(0, WORST).mapToObj(SweepFiles::worstName))
          .toList();

  private final Findings findings;
  private final Campaign campaign;
  private final JsonGenerator json;

  private SweepFiles(Findings findings, OutputStream out) throws IOException {
    this.findings = findings;
    campaign = findings.campaign();
    json = new JsonFactory().createGenerator(new OutputStreamWriter(out, UTF_8));
  }

  static Findings write(Path folder, Campaign campaign, List<Run> runs) throws IOException {
    writeRuns(folder.resolve("runs.csv"), campaign, runs);
    Tally total = new Tally(runs);
    List<Findings.Saved> worst = new ArrayList<>();
    for (Run run : total.worst(WORST)) {
      worst.add(save(folder, worstName(worst.size()), campaign, run));
    }
    Findings findings = new Findings(campaign, total, worst);
    try (ReportPage page =
        new ReportPage(folder.resolve("report.html"), campaign.name(), SweepFiles.class, "sweep")) {
      new SweepFiles(findings, page.data("summary")).summary();
      new SweepFiles(findings, page.data("distributions")).distributions();
    }
    SweepFiles summary =
        new SweepFiles(findings, Files.newOutputStream(folder.resolve("summary.json")));
    summary.json.useDefaultPrettyPrinter();
    summary.summary();
    return findings;
  }

  private static String worstName(int rank) {
    return String.format(Locale.ROOT, "worst-%02d.yaml", rank + 1);
  }

  private static Findings.Saved save(Path folder, String name, Campaign campaign, Run run)
      throws IOException {
    try {
      ScenarioWriter.write(
          new Draw(campaign, campaign.encounterOf(run.number)).scenario(run.number),
          folder.resolve(name));
      return new Findings.Saved(run, name);
    } catch (BadInput e) {
      // The run's row already gives this as the cause of its failure.
      return new Findings.Saved(run, "");
    }
  }

  private static void writeRuns(Path file, Campaign campaign, List<Run> runs) throws IOException {
    List<String> columns = new ArrayList<>(List.of("run", "encounter", "family"));
    columns.addAll(campaign.alternate().values().keySet());
    columns.addAll(campaign.grid().values().keySet());
    columns.add("verdict");
    Measure.BEFORE_DETAIL.forEach(measure -> columns.add(measure.column));
    columns.add("detail");
    Measure.AFTER_DETAIL.forEach(measure -> columns.add(measure.column));
    try (Csv csv = new Csv(file, columns)) {
      for (Run run : runs) {
        csv.number(run.number, 0)
            .number(campaign.encounterOf(run.number), 0)
            .text(campaign.familyOf(run.number));
        for (Node value : campaign.settingsOf(run.number).values()) {
          String label = value.plain().toString();
          // As text, a negative number would be guarded like a formula.
          if (label.matches("-\\d{1,9}(\\.\\d{1,9})?")) {
            csv.number(Double.parseDouble(label), 9);
          } else {
            csv.text(label);
          }
        }
        csv.text(run.verdict);
        Measure.BEFORE_DETAIL.forEach(measure -> csv.number(run.get(measure), 3));
        csv.text(run.detail);
        Measure.AFTER_DETAIL.forEach(measure -> csv.number(run.get(measure), 3));
        csv.endRow();
      }
    }
  }

  private void summary() throws IOException {
    try (json) {
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      json.writeStringField("name", campaign.name());
      json.writeNumberField("seed", campaign.seed());
      json.writeNumberField("encounters", campaign.encounters());
      figures(findings.total());
      json.writeArrayFieldStart("cells");
      for (Map.Entry<Integer, Tally> cell : findings.cells().entrySet()) {
        cell(cell.getKey(), cell.getValue());
      }
      json.writeEndArray();
      json.writeArrayFieldStart("worst");
      for (Findings.Saved saved : findings.worst()) {
        json.writeStartObject();
        json.writeNumberField("run", saved.run().number);
        json.writeNumberField("cell", campaign.cellOf(saved.run().number));
        json.writeStringField("family", campaign.familyOf(saved.run().number));
        json.writeStringField("verdict", saved.run().verdict);
        json.writeStringField("reason", saved.reason());
        json.writeStringField("scenario", saved.file().isEmpty() ? null : saved.file());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void cell(int number, Tally tally) throws IOException {
    json.writeStartObject();
    json.writeObjectFieldStart("settings");
    for (Map.Entry<String, String> setting : campaign.grid().labels(number).entrySet()) {
      json.writeStringField(setting.getKey(), setting.getValue());
    }
    json.writeEndObject();
    figures(tally);
    json.writeObjectFieldStart("families");
    for (Map.Entry<String, Tally> family : tally.by(campaign::familyOf).entrySet()) {
      json.writeObjectFieldStart(family.getKey());
      figures(family.getValue());
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void figures(Tally tally) throws IOException {
    json.writeNumberField("runs", tally.runs());
    json.writeNumberField("leftOut", tally.leftOut());
    json.writeNumberField("redrawn", tally.redrawn());
    rate("unsafe", tally.unsafe());
    for (Verdict verdict : Tally.FAULTS) {
      rate(verdict.label(), tally.rate(verdict));
    }
    rate("standOnUndisturbed", tally.standOnUndisturbed());
    rate("passedByRule", tally.passedByRule());
    rate("giveWayWithinBound", tally.giveWayWithinBound());
    json.writeFieldName("meanDelayS");
    number(tally.meanDelayS());
    json.writeFieldName("minHullGapM");
    number(tally.minHullGapM());
    json.writeNumberField("claimBreaches", tally.total(Measure.CLAIM_BREACHES));
    json.writeNumberField("unoptimisedPeriods", tally.total(Measure.UNOPTIMISED_PERIODS));
    json.writeNumberField("encounterPeriods", tally.total(Measure.ENCOUNTER_PERIODS));
  }

  private void rate(String key, Rate rate) throws IOException {
    json.writeFieldName(key);
    json.writeRawValue(
        String.format(
            Locale.ROOT,
            "{\"count\": %d, \"of\": %d, \"low\": %s, \"high\": %s}",
            rate.count(),
            rate.of(),
            Decimals.text(rate.low(), 9),
            Decimals.text(rate.high(), 9)));
  }

  private void distributions() throws IOException {
    try (json) {
      json.writeStartArray();
      for (Tally tally : findings.cells().values()) {
        json.writeStartObject();
        quantiles("gap", tally, run -> run.get(Measure.MIN_HULL_GAP));
        quantiles("delay", tally, run -> run.get(Measure.MEAN_DELAY));
        quantiles("deviation", tally, run -> run.get(Measure.STAND_ON_DEVIATION));
        quantiles(
            "lateness",
            tally,
            run -> run.get(Measure.GIVE_WAY_DELAY) / run.get(Measure.DELAY_BOUND));
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  /** Evenly spaced order statistics, from the least value to the greatest. */
  private void quantiles(String key, Tally tally, ToDoubleFunction<Run> measure)
      throws IOException {
    double[] sorted = tally.finite(measure).sorted().toArray();
    int count = Math.min(QUANTILES, sorted.length);
    json.writeArrayFieldStart(key);
    for (long i = 0; i < count; i++) {
      number(sorted[(int) (i * (sorted.length - 1) / Math.max(1, count - 1))]);
    }
    json.writeEndArray();
  }

  private void number(double value) throws IOException {
    json.writeRawValue(Double.isFinite(value) ? Decimals.text(value, 3) : "null");
  }
}
