import { Decimal } from "decimal.js";
import { type Digits, readDigits } from "../messages/typed-input.ts";
import type { Cell } from "./sheet.ts";
import { fold } from "./words.ts";

export type DecimalMark = "," | ".";

/** What each mark is known to do in a column. It matters only in a number like `1,500`. */
export type Marks = Partial<Record<string, "decimal" | "thousands">>;

const otherMark = (mark: string): DecimalMark => (mark === "," ? "." : ",");

export const marksWith = (decimal: DecimalMark): Marks => ({ [decimal]: "decimal", [otherMark(decimal)]: "thousands" });

/**
 * Writes a computer's number without an exponent, and without the noise of binary fractions: 25.099999999999998 is 25.1.
 * Nobody types fourteen digits, and whatever differs within the first twelve, or four decimals, stays as it is.
 */
export function plainDecimal(text: string): string | null {
  if (text.length < 14 && /^-?\d+(\.\d+)?$/.test(text)) return text;
  if (text.length > 80 || !/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(text)) return null;
  const number = new Decimal(text);
  const places = Math.max(4, 11 - number.e);
  return (number.precision() >= 14 ? number.toDecimalPlaces(places) : number).toFixed();
}

export interface WrittenNumber extends Digits {
  negative: boolean;
  /** The words before and after the digits, folded and run together: `zl/mwh`. */
  unit: string;
  /** What the way it is written shows of its file. */
  shows: Marks;
}

function marksShown(written: string, { fraction, doubtfulMark }: Digits): Marks {
  const marks = written.match(/[.,]/g);
  if (!marks || doubtfulMark) return {};
  const shows: Marks = {};
  if (fraction !== "") shows[marks.pop() ?? ""] = "decimal";
  if (marks[0] && /\d$/.test(written)) shows[marks[0]] = "thousands";
  return shows;
}

function exactly(decimal: string | null): Digits | null {
  const [whole, fraction = ""] = decimal?.split(".") ?? [];
  return whole === undefined ? null : { whole, fraction };
}

const WRITTEN =
  /^([+-]?) ?([a-z$€£]*) ?([+-]?)([.,]?\d(?:[\d.,'’ ]*\d)?)(e[+-]?\d+)?(?:[.,]-?)? ?([a-z$€£][a-z/ .]*)?$/;

const runTogether = (unit: string): string => unit.replace(/[ .]/g, "");

export function readNumber(cell: Cell): WrittenNumber | null {
  if (typeof cell === "object") {
    if (cell.kind !== "number") return null;
    const digits = exactly(cell.text.replace("-", ""));
    return digits && { ...digits, negative: cell.text[0] === "-", unit: runTogether(fold(cell.unit)), shows: {} };
  }
  const [, sign, before = "", innerSign, written, exponent, after = ""] = WRITTEN.exec(fold(cell)) ?? [];
  if (written === undefined) return null;
  let digits = exponent
    ? exactly(plainDecimal(written.replace(",", ".") + exponent))
    : readDigits(written.replace(/['’]/g, " "));
  if (!digits) return null;
  const shows = marksShown(written, digits);
  if (digits.fraction.length > 4) digits = exactly(plainDecimal(`${digits.whole}.${digits.fraction}`));
  const unit = runTogether(before + after);
  return digits && { ...digits, negative: sign === "-" || innerSign === "-", unit, shows };
}

/** Every use of a mark that these cells show beyond doubt, such as `, decimal`. */
export function usesShown(cells: Iterable<Cell | undefined>): Set<string> {
  const uses = new Set<string>();
  for (const cell of new Set(cells)) {
    if (typeof cell !== "string" || !/[.,]/.test(cell)) continue;
    for (const [mark, use] of Object.entries(readNumber(cell)?.shows ?? {})) uses.add(`${mark} ${use}`);
  }
  return uses;
}

/** The decimal marks that those uses point to: none, one, or both if they disagree. */
export const decimalMarksIn = (uses: ReadonlySet<string>): DecimalMark[] =>
  ([",", "."] as const).filter((mark) => uses.has(`${mark} decimal`) || uses.has(`${otherMark(mark)} thousands`));

/** Among prices like 24.85, "25,105" is likelier a slip than twenty-five thousand, unless others are grouped too. */
export const priceMarks = (decimal: DecimalMark, uses: ReadonlySet<string>): Marks =>
  uses.has(`${otherMark(decimal)} thousands`) ? marksWith(decimal) : { [decimal]: "decimal" };
