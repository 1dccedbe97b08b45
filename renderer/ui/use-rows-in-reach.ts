import { type FocusEvent, type Key, type ReactElement, useCallback, useState } from "react";
import { flushSync } from "react-dom";

/** A list this short is drawn whole. */
const SHORT_LIST = 20;
const SPARE_ROWS = 2;

export interface Reach {
  /** The least that a row takes, in pixels. */
  rowHeight: number;
  /** The key of a row that must stay however far down it is pushed, as the one with the focus does. */
  keep?: Key | undefined;
}

interface RowsInReach {
  shown: readonly ReactElement[];
  /** The room to leave for the rest, in pixels. */
  gap: number;
  /** For the rows' parent. */
  listProps: {
    ref(list: HTMLElement | null): (() => void) | undefined;
    onFocus(event: FocusEvent<HTMLElement>): void;
    onBlur(event: FocusEvent<HTMLElement>): void;
  };
}

/** Whoever has begun to scroll is likely to go on, so another screenful is kept ready. */
const depthInReach = ({ scrollTop, clientHeight }: Element): number =>
  scrollTop > 0 ? scrollTop + 2 * clientHeight : clientHeight;

/** The browser lays out and paints rows that are out of sight whenever the list changes, so those below the view wait. */
export function useRowsInReach(rows: readonly ReactElement[], { rowHeight, keep }: Reach): RowsInReach {
  const [inView, setInView] = useState(SHORT_LIST);
  const [focused, setFocused] = useState<Key | null>();
  const ref = useCallback(
    (list: HTMLElement | null) => {
      const box = list?.closest<HTMLElement>(".scroll");
      if (!box) return void setInView(Number.POSITIVE_INFINITY);
      let before = 0;
      const measure = (): void => {
        const count = Math.ceil(depthInReach(box) / rowHeight);
        // At once, if the frame would otherwise show the gap.
        if (count > before + SPARE_ROWS) flushSync(() => setInView(count));
        else setInView(count);
        before = count;
      };
      // The browser would stop where the list ended before its taller rows were drawn.
      const goToEnd = (event: KeyboardEvent): void => {
        if (event.key !== "End" || event.target !== box) return;
        event.preventDefault();
        flushSync(() => setInView(Number.POSITIVE_INFINITY));
        box.scrollTop = box.scrollHeight;
      };
      const observer = new ResizeObserver(measure);
      observer.observe(box, { box: "border-box" });
      box.addEventListener("scroll", measure, { passive: true });
      box.addEventListener("keydown", goToEnd);
      return () => {
        observer.disconnect();
        box.removeEventListener("scroll", measure);
        box.removeEventListener("keydown", goToEnd);
      };
    },
    [rowHeight],
  );
  const onFocus = ({ currentTarget, target }: FocusEvent<HTMLElement>): void =>
    setFocused(rows[[...currentTarget.children].findIndex((row) => row.contains(target))]?.key);
  const onBlur = ({ currentTarget, relatedTarget }: FocusEvent<HTMLElement>): void => {
    if (document.hasFocus() && !currentTarget.contains(relatedTarget)) setFocused(undefined);
  };
  const held = rows.findLastIndex(({ key }) => key === focused || key === keep) + 1;
  const shown = rows.length > SHORT_LIST ? rows.slice(0, Math.max(inView, held) + SPARE_ROWS) : rows;
  return {
    shown,
    gap: (rows.length - shown.length) * rowHeight,
    listProps: { ref, onFocus, onBlur },
  };
}
