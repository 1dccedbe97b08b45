import { existsSync, globSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { buildProgram } from "../../electron/cli/program.ts";
import { commandSchema } from "../../shared/protocol/commands.ts";
import { RULEBOOK_IDS, RULEBOOKS } from "../../shared/rulebooks/registry.ts";
import { overlap, paragraphsIn } from "../support/paragraphs.ts";

const ROOT = join(import.meta.dirname, "../..");
const PAGES = ["README.md", "NOTICES.md", ...globSync("docs/**/*.md", { cwd: ROOT })];
const prose = (page) => readFileSync(join(ROOT, page), "utf8").replace(/^```[\s\S]*?^```/gm, "");

const linksOn = (page) =>
  [...prose(page).matchAll(/\[([^\]]*)\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, text, path, anchor]) => ({
    page,
    text,
    target: path ? join(dirname(page), path) : page,
    anchor,
  }));
const LINKS = PAGES.flatMap(linksOn);

const anchorsOn = (page) =>
  [...prose(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

const mapOf = (rulebook) => join("docs", "paragraphs", `${rulebook}.md`);
const ROWS = RULEBOOK_IDS.flatMap((id) =>
  [...prose(mapOf(id)).matchAll(/^\| (.+?) \|/gm)].flatMap(([, cell]) => paragraphsIn(cell, id)),
);

test("every relative link leads to a file, and to a heading if it names one", () => {
  const leads = ({ target, anchor }) =>
    existsSync(join(ROOT, target)) && (!anchor || anchorsOn(target).includes(anchor));
  expect(LINKS.filter((link) => !leads(link))).toEqual([]);
});

test("every page can be reached from the README", () => {
  const reached = new Set(["README.md", "NOTICES.md"]);
  for (const from of reached) for (const { page, target } of LINKS) if (page === from) reached.add(target);
  expect(PAGES.filter((page) => !reached.has(page))).toEqual([]);
});

test("the reference has each command with exactly its flags", () => {
  const sections = prose("docs/command-line.md").split(/^## /m);
  for (const command of buildProgram().commands) {
    const section = sections.find((text) => text.startsWith(`${command.name()}\n`));
    const flags = command.options.map(({ long }) => long).filter((flag) => flag !== "--lang");
    expect(new Set(section.match(/--[a-z][a-z-]*/g)), command.name()).toEqual(new Set(flags));
  }
});

test("the reference has each step with all its fields", () => {
  const rows = prose("docs/steps.md").split("\n");
  const missing = commandSchema.options.flatMap(({ shape: { do: step, member: _, ref: __, ...fields } }) => {
    const row = rows.find((text) => text.split("|")[1]?.includes(`\`${step.value}\``)) ?? "";
    const names = step.value === "add-member" ? [] : Object.keys(fields);
    return [step.value, ...names].filter((name) => !row.includes(`\`${name}\``)).map((name) => [step.value, name]);
  });
  expect(missing).toEqual([]);
});

test("a map's link to code is named after its file", () => {
  const toCode = LINKS.filter(({ page, target }) => RULEBOOK_IDS.map(mapOf).includes(page) && !target.endsWith(".md"));
  expect(toCode.filter(({ text, target }) => text !== basename(target))).toEqual([]);
});

test("a citation is read with its ranges, annexes and borrowed paragraphs", () => {
  expect(paragraphsIn("§ 27.3–4, § 39; rpm-2010 3.9.1.b.i–ii; Annex 1, 3.2–3.3, 5.7.e–f", "rpm-2026")).toEqual([
    ...["27.3", "27.4", "39"].map((paragraph) => `rpm-2026/${paragraph}`),
    ...["3.9.1.b.i", "3.9.1.b.ii"].map((paragraph) => `rpm-2010/${paragraph}`),
    ...["3.2", "3.3", "5.7.e", "5.7.f"].map((paragraph) => `rpm-2010/Annex 1.${paragraph}`),
  ]);
});

test.each(RULEBOOK_IDS)("every paragraph that %s cites is in a map", (id) => {
  const cited = [RULEBOOKS[id], ...(RULEBOOKS[id].innerVenues ?? [])]
    .flatMap(({ citations, validities }) => [...Object.values(citations), ...Object.values(validities)])
    .flatMap(({ rule }) => paragraphsIn(rule, id));
  expect([...new Set(cited)].filter((paragraph) => !ROWS.some((row) => overlap(row, paragraph)))).toEqual([]);
});
