import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const SURFACE_FILE = join(import.meta.dirname, "surface.txt");

const BETWEEN = " | ";

export const needs = (names) => `(needs ${names.toSorted().join(" ") || "nothing"})`;

const neededIn = (name) =>
  /^\(needs (.+)\)$/
    .exec(name)?.[1]
    .replace(/^nothing$/, "")
    .match(/\S+/g) ?? [];

/** Less may be required than was, and a list of columns may have grown at its end. */
function serves(now, released) {
  if (![now, released].every((name) => name.startsWith("(needs"))) return `${now},`.startsWith(`${released},`);
  return neededIn(now).every((name) => neededIn(released).includes(name));
}

/** Places, such as a command or an object in a file, each with the names that it offers. */
export class Surface extends Map {
  add(place, ...names) {
    this.set(place, new Set([...(this.get(place) ?? []), ...names.map(String)]));
  }

  offers(place, name) {
    return [...(this.get(place) ?? [])].some((each) => serves(each, name));
  }

  lacking(other) {
    return [...other].flatMap(([place, names]) =>
      [...names].filter((name) => !this.offers(place, name)).map((name) => [place, name]),
    );
  }
}

export function readRecord() {
  const surface = new Surface();
  const text = existsSync(SURFACE_FILE) ? readFileSync(SURFACE_FILE, "utf8") : "";
  for (const [, place, names] of text.matchAll(/^(.+?): (.+)$/gm)) surface.add(place, ...names.split(BETWEEN));
  return surface;
}

/** Takes nothing out. Gives the number of new names. */
export function addToRecord(surface) {
  const record = readRecord();
  const added = record.lacking(surface);
  for (const [place, name] of added) record.add(place, name);
  const lines = [...record].map(([place, names]) => `${place}: ${[...names].sort().join(BETWEEN)}\n`);
  writeFileSync(SURFACE_FILE, lines.sort().join(""));
  return added.length;
}
