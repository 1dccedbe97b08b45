import { UnreadableFile } from "./fault.ts";

export const MEGABYTE = 1024 * 1024;

export const TABLE_LIMITS = {
  bytes: 20 * MEGABYTE,
  unpackedBytes: 200 * MEGABYTE,
  /** Under the headings, not counting empty ones. */
  rows: 100_000,
  /** How far down the headings may be. */
  rowsAbove: 100,
  columns: 1000,
  cells: 10_000_000,
  sheets: 200,
} as const;

/** A workbook's cell that is not text. `text` is what a person would be shown. */
type TypedCell =
  /** Written with a decimal point and no grouping. `unit` is one that the cell's format displays. */
  | { kind: "number"; text: string; unit?: string; from1904?: true }
  /** `2026-05-04`, `2026-05-04 12:30:00` or `12:30:00`, which is `milliseconds` short of the time stored. */
  | { kind: "date"; text: string; milliseconds?: number }
  /** `#REF!` and its like, or a formula saved without its result. */
  | { kind: "error" | "uncalculated"; text: string };

export type Cell = string | TypedCell;

export interface Row {
  /** From 1, counting empty rows too. */
  number: number;
  /** Text is trimmed, and an empty cell is `""`. */
  cells: Cell[];
  hidden?: true;
  /** Most of its cells are struck through. */
  struck?: true;
}

export interface Sheet {
  name: string;
  /** Only those that hold something. */
  rows: Row[];
  hidden?: boolean;
  /** Of a text file. */
  delimiter?: string;
}

export const textOf = (cell: Cell | undefined): string => (typeof cell === "object" ? cell.text : (cell ?? ""));

/** Enough of a cell to know it by, in a message or a preview. */
export function excerpt(cell: Cell | undefined): string {
  const text = typeof cell === "object" && "unit" in cell ? `${cell.text} ${cell.unit}` : textOf(cell);
  return text.length > 60 ? `${text.slice(0, 59).toWellFormed()}…` : text;
}

export const rowText = ({ cells }: Row): string => cells.filter(Boolean).slice(0, 12).map(excerpt).join(" · ");

export const hasNumber = ({ cells }: Row): boolean =>
  cells.some((cell) => typeof cell === "object" || /^\d/.test(cell));

/** `A` for 0, `AA` for 26. */
export const columnLetter = (column: number): string =>
  (column < 26 ? "" : columnLetter(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

export const tooManyRows = (): UnreadableFile => new UnreadableFile("import.too-many-rows", { max: TABLE_LIMITS.rows });

export const tooManyColumns = (): UnreadableFile =>
  new UnreadableFile("import.too-many-columns", { max: TABLE_LIMITS.columns });

export function checkFileSize(bytes: number): void {
  if (bytes > TABLE_LIMITS.bytes) throw new UnreadableFile("import.too-large", { max: TABLE_LIMITS.bytes / MEGABYTE });
}

/** Adds rows to the sheets of one file, and stops its reading at the first row past a limit. */
export function rowKeeper(): (rows: Row[], row: Row) => void {
  let cells = 0;
  return (rows, row) => {
    const filled = row.cells.findLastIndex((cell) => cell !== "") + 1;
    if (filled === 0) return;
    if (filled > TABLE_LIMITS.columns) throw tooManyColumns();
    row.cells.length = Math.min(row.cells.length, TABLE_LIMITS.columns);
    cells += filled;
    if (cells > TABLE_LIMITS.cells) throw new UnreadableFile("import.too-many-cells", { max: TABLE_LIMITS.cells });
    if (rows.push(row) > TABLE_LIMITS.rows + TABLE_LIMITS.rowsAbove) throw tooManyRows();
  };
}
