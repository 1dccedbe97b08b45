import { INK, lineHeight, type Sheet, type TextStyle } from "./sheet.ts";

interface Tick {
  value: number;
  label: string;
}

/** A price in steps over time, with bars under it. */
export interface Chart {
  title: string;
  from: number;
  until: number;
  /** The time that one point covers. */
  step: number;
  xTicks: readonly Tick[];
  /** Lowest first; the ends are the scale's. */
  yTicks: readonly Tick[];
  /** `bar` is from 0 to 1, and 1 is `barLabel`. */
  points: readonly { at: number; low: number; high: number; last: number; bar: number }[];
  barLabel: string;
  marks: readonly Tick[];
  dots?: readonly { at: number; price: number; hollow: boolean }[];
  /** A price to compare with, drawn across the chart. */
  level?: Tick;
}

const TITLE: TextStyle = { size: 9, bold: true };
const LABEL: TextStyle = { size: 7, colour: INK.muted };
const MARK: TextStyle = { size: 7, bold: true, colour: INK.mark };
const LINE = "#1f62cc";
const [ABOVE, PRICES, BETWEEN, BARS, BELOW] = [26, 84, 12, 24, 24];

export function layChart(sheet: Sheet, chart: Chart): void {
  const { from, until, step, xTicks, yTicks, points, marks } = chart;
  sheet.keep(ABOVE + PRICES + BETWEEN + BARS + BELOW);
  sheet.write([chart.title], TITLE, sheet.left, sheet.y);
  const labels = [chart.barLabel, ...yTicks.map(({ label }) => label)];
  const left = sheet.left + Math.max(44, ...labels.map((label) => sheet.widthOf(label, LABEL))) + 6;
  const [width, top] = [sheet.right - 10 - left, sheet.y + ABOVE];
  const floor = top + PRICES + BETWEEN + BARS;
  const [lowest, highest] = [yTicks[0]?.value ?? 0, yTicks.at(-1)?.value ?? 1];
  const x = (at: number): number => left + ((at - from) / (until - from)) * width;
  const y = (price: number): number => top + ((highest - price) / (highest - lowest)) * PRICES;
  const centred = (text: string, style: TextStyle, at: number, level: number): number =>
    sheet.write([text], style, x(at) - sheet.widthOf(text, style) / 2, level);
  const levels = [
    ...yTicks.map(({ value, label }) => ({ label, level: y(value) })),
    { label: chart.barLabel, level: floor - BARS },
    { label: "0", level: floor },
  ];
  for (const { label, level } of levels) {
    sheet.box(left, level - 0.2, width, 0.4, INK.line);
    sheet.write([label], LABEL, left - 5, level - lineHeight(LABEL) / 2, "right");
  }
  for (const { value, label } of xTicks) centred(label, LABEL, value, floor + 3);
  // Labels that would touch are pushed to the right.
  let free = left - 10;
  for (const { value, label } of marks.toSorted((a, b) => a.value - b.value)) {
    const size = sheet.widthOf(label, MARK);
    const start = Math.max(free, x(value) - size / 2);
    sheet.box(x(value) - 0.25, top - 2, 0.5, floor - top + 2, INK.mark);
    if (start + size <= sheet.right) sheet.write([label], MARK, start, top - 12);
    free = start + size + 3;
  }
  const barWidth = Math.max(0.6, (step / (until - from)) * width - 0.6);
  for (const [index, { at, low, high, last, bar }] of points.entries()) {
    const before = points[index - 1]?.last ?? last;
    const [upper, lower] = [y(Math.max(high, before)), y(Math.min(low, before))];
    sheet.box(x(at), floor - Math.max(0.5, bar * BARS), barWidth, Math.max(0.5, bar * BARS), INK.muted);
    sheet.box(x(at) - 0.5, upper - 0.5, 1, lower - upper + 1, LINE);
    sheet.box(x(at), y(last) - 0.5, x(points[index + 1]?.at ?? at + step) - x(at), 1, LINE);
  }
  if (chart.level) {
    sheet.box(left, y(chart.level.value) - 0.3, width, 0.6, INK.mark);
    sheet.write([chart.level.label], MARK, left + width, y(chart.level.value) - lineHeight(MARK), "right");
  }
  for (const { at, price, hollow } of chart.dots ?? []) {
    sheet.box(x(at) - 2.5, y(price) - 2.5, 5, 5, INK.text);
    if (hollow) sheet.box(x(at) - 1.6, y(price) - 1.6, 3.2, 3.2, "#ffffff");
  }
  sheet.y = floor + BELOW;
}
