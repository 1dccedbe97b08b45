import { type Cells, changedColumns, isBlank, patched } from "../../../shared/drafts/basket.ts";
import { shiftedPrice } from "../../../shared/drafts/basket-prices.ts";
import type { BasketEdit, RowRange } from "../../../shared/protocol/baskets.ts";
import { ProblemError } from "../../../shared/protocol/problem.ts";
import { LIMITS } from "../../../shared/rulebooks/limits.ts";
import type { Pacer } from "./pacer.ts";
import type { Sheet } from "./sheet.ts";

export type RowEdit = Exclude<BasketEdit, { do: "undo" | "redo" }>;

/** One that is in the sheet already and stays as it is, or new cells for it, or a new row. */
type Piece = { keep: number } | { change: number; cells: Cells } | { cells: Cells };

/** What takes the place of the rows from `from` up to `to`. */
export interface Splice extends RowRange {
  pieces: Piece[];
  concerned: RowRange;
  /** Sent rows that would have changed. */
  locked: number;
}

export function checkRoom(rows: number, max: number): void {
  if (rows > max) throw new ProblemError("problem.basket-full", { max, rows });
}

const blanks = (count: number): Piece[] => Array.from({ length: Math.max(0, count) }, () => ({ cells: {} }));

/** Rows past the end are blank until written in, as in a spreadsheet. */
async function rewrite(
  sheet: Sheet,
  concerned: RowRange,
  pacer: Pacer,
  change: (cells: Cells, index: number) => Cells,
): Promise<Splice> {
  const [from, to] = [Math.min(concerned.from, sheet.length), Math.min(concerned.to, sheet.length)];
  const pieces = blanks(concerned.from - from);
  let locked = 0;
  await pacer.each(concerned.from, concerned.to, (index) => {
    const line = index < sheet.length ? sheet.line(index) : null;
    const cells = change(line?.cells ?? {}, index);
    const same = changedColumns(line?.cells ?? {}, cells).length === 0;
    if (line?.stage === "sent" && !same) locked++;
    pieces.push(!line ? { cells } : same || line.stage === "sent" ? { keep: index } : { change: index, cells });
  });
  pieces.length = pieces.findLastIndex((piece) => "keep" in piece || "change" in piece || !isBlank(piece.cells)) + 1;
  return { from, to, pieces, concerned, locked };
}

function written(cells: Cells, patch: Cells, defaults: Cells = {}): Cells {
  const result = patched(cells, patch);
  return isBlank(cells) && !isBlank(result) ? patched(defaults, result) : result;
}

/** Works out what an edit does, changing nothing. */
export async function spliceFor(sheet: Sheet, edit: RowEdit, room: number, pacer: Pacer): Promise<Splice> {
  if (edit.do === "write") {
    const { at, rows, defaults } = edit;
    if (at + rows.length > sheet.length) checkRoom(at + rows.length, room);
    return rewrite(sheet, { from: at, to: at + rows.length }, pacer, (cells, index) =>
      written(cells, rows[index - at] ?? {}, defaults),
    );
  }
  if (edit.do === "insert") {
    const from = Math.min(edit.at, sheet.length);
    const to = Math.min(from + (edit.replacing ?? 0), sheet.length);
    checkRoom(sheet.length + edit.rows.length - (to - from), room);
    const pieces: Piece[] = [];
    await pacer.each(0, edit.rows.length, (index) => pieces.push({ cells: patched({}, edit.rows[index] ?? {}) }));
    return { from, to, pieces, concerned: { from, to: from + pieces.length }, locked: 0 };
  }
  if (edit.do === "fill") {
    const concerned = { from: edit.from, to: Math.max(edit.from, edit.to) };
    if (concerned.to > sheet.length) checkRoom(concerned.to, room);
    return rewrite(sheet, concerned, pacer, (cells) => written(cells, edit.cells, edit.defaults));
  }
  const to = Math.min(edit.to, sheet.length);
  const from = Math.min(edit.from, to);
  const nothing = { from, to: from, pieces: [], concerned: { from, to }, locked: 0 };
  switch (edit.do) {
    case "remove":
      return { ...nothing, to };
    case "duplicate": {
      checkRoom(sheet.length + to - from, room);
      const pieces: Piece[] = [];
      await pacer.each(from, to, (index) => pieces.push({ cells: sheet.line(index).cells }));
      return { from: to, to, pieces, concerned: { from: to, to: to + pieces.length }, locked: 0 };
    }
    case "move": {
      const { by } = edit;
      if (from === to || from + by < 0 || to + by > sheet.length) return nothing;
      const moved = Array.from({ length: to - from }, (_, offset) => ({ keep: from + offset }));
      const concerned = { from: from + by, to: to + by };
      return by < 0
        ? { from: from - 1, to, pieces: [...moved, { keep: from - 1 }], concerned, locked: 0 }
        : { from, to: to + 1, pieces: [{ keep: to }, ...moved], concerned, locked: 0 };
    }
    case "shift":
      return rewrite(sheet, { from, to }, pacer, (cells, index) => {
        if (typeof cells.price !== "number" || (edit.side && cells.side !== edit.side)) return cells;
        const price = shiftedPrice(cells.price, edit);
        if ((price < 1 || price > LIMITS.priceGrosze) && sheet.line(index).stage !== "sent")
          throw new ProblemError("problem.shift-out-of-range", { row: index + 1, max: LIMITS.priceGrosze });
        return { ...cells, price };
      });
  }
}
