import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { READINGS } from "../../shared/rulebooks/readings.ts";
import { RULEBOOK_IDS, RULEBOOKS } from "../../shared/rulebooks/registry.ts";
import { venueNamed } from "../../shared/rulebooks/venues.ts";

test("the manual lists exactly the readings that Sesja has", () => {
  const manual = ["certificates", "forwards", "kdpw"]
    .map((page) => readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), "utf8").split("## Readings")[1])
    .join("\n");
  const listed = [...manual.matchAll(/^\| `([a-z-]+)` \| .+ \| .+ \|$/gm)].map(([, id]) => id);
  expect(listed.sort()).toEqual(Object.keys(READINGS).sort());
});

test.each(Object.values(RULEBOOKS))("$id declares every reading that it cites", ({ citations, readings }) => {
  expect(Object.values(citations).filter(({ reading }) => reading && !readings.includes(reading))).toEqual([]);
});

const VENUES = Object.values(RULEBOOKS).flatMap((rulebook) => [rulebook, ...(rulebook.innerVenues ?? [])]);

test("each reading is in the rules dialog of some venue, and in none twice", () => {
  for (const { readings } of VENUES) expect(readings).toEqual([...new Set(readings)]);
  expect(new Set(VENUES.flatMap(({ readings }) => readings))).toEqual(new Set(Object.keys(READINGS)));
  expect(new Set(Object.values(READINGS).flat()).size).toBe(2 * Object.keys(READINGS).length);
});

test("no citation names a rulebook twice", () => {
  const guests = RULEBOOK_IDS.map((id) => venueNamed(RULEBOOKS[id === "rpm-2026" ? "rpm-2010" : "rpm-2026"], id));
  const rules = [...VENUES, ...guests].flatMap(({ citations }) => Object.values(citations).map(({ rule }) => rule));
  expect(rules.filter((rule) => RULEBOOK_IDS.some((id) => rule.split(id).length > 2))).toEqual([]);
});
