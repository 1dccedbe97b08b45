/** Cutting JSON here leaves a list's rows in pieces of their own. A cut inside a string is harmless. */
const SEAM = "},{";

/** New pieces, and runs of the earlier text's. */
export type Patch = (string | [from: number, count: number])[];

export const piecesOf = (json: string): string[] => json.split(SEAM);

export const textOf = (pieces: readonly string[]): string => pieces.join(SEAM);

/** Null when nothing has changed. */
export function patchBetween(before: readonly string[], after: readonly string[]): Patch | null {
  const patch: Patch = [];
  let run: [from: number, count: number] | null = null;
  let places: Map<string, number> | undefined;
  for (const piece of after) {
    if (run && before[run[0] + run[1]] === piece) {
      run[1]++;
      continue;
    }
    places ??= new Map(before.map((each, place) => [each, place] as const).reverse());
    const from = places.get(piece);
    run = from === undefined ? null : [from, 1];
    patch.push(run ?? piece);
  }
  return patch.length === 1 && run?.[1] === before.length ? null : patch;
}

export const patched = (before: readonly string[], patch: Patch): string[] =>
  patch.flatMap((part) => (typeof part === "string" ? part : before.slice(part[0], part[0] + part[1])));
