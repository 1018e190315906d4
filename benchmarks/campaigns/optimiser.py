#!/usr/bin/env python3
"""Shows what the MPC's constants do: the same encounters, with one setting changed at a time.

With the same --seed again, it keeps the campaigns that are finished and resumes the one that is not.
"""

import argparse
import csv
import secrets
import statistics
import subprocess
import sys
from pathlib import Path

from table import ROOT, table

VARIANTS = ["Kca=0", "Kca=1500", "Ky=1", "beta=0.03", "iterations=1"]
SAME_GAP_M = 0.5
SAME_DELAY_S = 2

Row = dict[str, str]


def sweep(variant: str, seed: int, encounters: int, folder: Path) -> list[Row]:
    out = folder / (variant.replace("=", "-") or "default")
    if not (out / "runs.csv").exists():
        campaign = ROOT / "cosim-configs" / "campaigns" / "perfect.yaml"
        command = [str(ROOT / "ccas"), "sweep", str(campaign), "--out", str(out)]
        settings = [f"seed={seed}", f"encounters={encounters}"]
        settings += [
            f"defaults.controller.{s}" for s in ("profile=claims", variant) if s
        ]
        for setting in settings:
            command += ["--set", setting]
        subprocess.run(command, stdout=sys.stderr, check=False)
    if not (out / "runs.csv").exists():
        sys.exit(f"{out.name} did not finish; go on with --seed {seed}")
    with (out / "runs.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def values(rows: list[Row], column: str) -> list[float]:
    return [float(row[column]) for row in rows if row[column]]


def differ(one: Row, two: Row) -> bool:
    return one["verdict"] != two["verdict"] or any(
        abs(float(one[column]) - float(two[column])) >= same
        for column, same in [
            ("min_hull_gap_m", SAME_GAP_M),
            ("mean_delay_s", SAME_DELAY_S),
        ]
        if one[column] and two[column]
    )


def line(variant: str, rows: list[Row], default: list[Row]) -> list[object]:
    unoptimised = sum(values(rows, "unoptimised_periods"))
    share = 1 - unoptimised / sum(values(rows, "encounter_periods"))
    return [
        f"`{variant.replace('=', ': ')}`" if variant else "None",
        sum(map(differ, rows, default)),
        sum(row["verdict"] != "safe" for row in rows),
        f"{statistics.median(values(rows, 'min_hull_gap_m')):.1f}",
        f"{statistics.fmean(values(rows, 'mean_delay_s')):.1f}",
        f"{100 * share:.1f} %",
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=secrets.randbelow(2**31))
    parser.add_argument("--encounters", type=int, default=160)
    args = parser.parse_args()
    folder = ROOT / "results" / f"optimiser-{args.seed}-{args.encounters}"
    print(f"Seed {args.seed}; results go to {folder}", file=sys.stderr)
    done = {v: sweep(v, args.seed, args.encounters, folder) for v in ["", *VARIANTS]}
    head = ["Change", "Runs that differ", "Not safe", "Median least gap, m"]
    head += ["Mean delay, s", "Periods on the MPC's plan"]
    table(head, [line(variant, rows, done[""]) for variant, rows in done.items()])
    print(f"Seed {args.seed}, {args.encounters} encounters.")


if __name__ == "__main__":
    main()
