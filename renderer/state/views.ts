import { useEffect, useRef } from "react";
import { create } from "zustand";
import type { ViewData, ViewInput, ViewName } from "../../shared/protocol/views.ts";
import { connection, useLink } from "./connection.ts";
import { FrameTurns } from "./frame-turns.ts";

/** The latest data of every view that something on screen is showing. */
const useViews = create<Record<string, unknown>>(() => ({}));
const watched = new Map<string, { users: number; stop: () => void }>();

const keyOf = (name: ViewName, input: unknown): string => JSON.stringify([name, input]);

/**
 * In a busy market these are all new at every update, and together would make one long frame. No handler reads them,
 * so they can take turns, behind the seat's own orders. A window that is hidden or behind draws only the latest.
 */
const FEEDS: readonly ViewName[] = ["book", "trades", "candles", "messages", "fills"];
const turns = new FrameTurns();

function receive(key: string, name: ViewName, data: unknown): void {
  const show = (): void => useViews.setState({ [key]: data });
  const isFirst = !(key in useViews.getState());
  if (FEEDS.includes(name) && !isFirst) turns.take(key, show);
  else show();
}

function watch(key: string): () => void {
  const [name, input] = JSON.parse(key) as [ViewName, never];
  const entry = watched.get(key) ?? {
    users: 0,
    stop: connection.subscribe(name, input, (data) => receive(key, name, data)),
  };
  watched.set(key, entry);
  entry.users++;
  return () => {
    if (--entry.users > 0) return;
    entry.stop();
    turns.drop(key);
    watched.delete(key);
    useViews.setState(({ [key]: _dropped, ...rest }) => rest, true);
  };
}

/**
 * One part of a view; the component renders again only when that part changes. A null input asks for nothing.
 * While the answer to a new input is on its way the previous one stays, so that panels do not blink.
 */
export function useViewPart<Name extends ViewName, Part>(
  name: Name,
  input: ViewInput<Name> | null,
  select: (data: ViewData[Name]) => Part,
): Part | null {
  const key = input && keyOf(name, input);
  useEffect(() => (key ? watch(key) : undefined), [key]);
  const current = useViews((views) => {
    const data = (key ? views[key] : null) as ViewData[Name] | null | undefined;
    // Undefined means "on its way", so a part that is undefined must not pass for that.
    return data && (select(data) ?? null);
  });
  const shown = useRef<Part | null>(null);
  if (current !== undefined) shown.current = current;
  return shown.current;
}

export function useView<Name extends ViewName>(name: Name, input: ViewInput<Name> | null): ViewData[Name] | null {
  return useViewPart(name, input, (data) => data);
}

/** The view's data for exactly this input, for handlers that must not act on an earlier one. Null without a link. */
export function readView<Name extends ViewName>(name: Name, input: ViewInput<Name>): Promise<ViewData[Name] | null> {
  const known = useViews.getState()[keyOf(name, input)] as ViewData[Name] | null | undefined;
  if (known !== undefined) return Promise.resolve(known);
  if (useLink.getState().lost) return Promise.resolve(null);
  return new Promise((resolve) => {
    const settle = (data: ViewData[Name] | null): void => {
      for (const stop of stops) stop();
      resolve(data);
    };
    // Waiting out a lost link would let the handler act long after it was asked to.
    const stops = [connection.subscribe(name, input, settle), useLink.subscribe(({ lost }) => lost && settle(null))];
  });
}
