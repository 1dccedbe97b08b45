import { useLayoutEffect } from "react";
import { useInstrument, useIsOperator, useRulebook, useWorkspace } from "../state/session.ts";
import { useTerminal } from "../state/terminal.ts";
import { keyOf } from "../ui/key-of.ts";
import { DESK_SHORTCUTS, SHORTCUTS, type Shortcut, shortcutsIn } from "./keys.ts";

/** A list outside a form takes no letters: after choosing a seat, B must start a purchase and not choose BETA. */
const TAKES_TEXT = "input:not([type=radio], [type=checkbox]), form select, textarea";

/** Single keys work wherever the user is not typing; Escape leaves a field. Those `ahead` take a key from the rest. */
export function useShortcuts<Context>(
  groups: readonly { shortcuts: Shortcut<Context>[] }[],
  context: Context,
  { ahead = false } = {},
): void {
  // Before the paint, so that a screen answers its keys from the moment it shows.
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.defaultPrevented || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
      if (document.querySelector("dialog[open]")) return;
      const target = event.target instanceof HTMLElement ? event.target : document.body;
      if (event.key === "Escape" && target.matches(`${TAKES_TEXT}, select`)) target.blur();
      if (target.matches(TAKES_TEXT)) return;
      const key = keyOf(event);
      const { screen } = useTerminal.getState();
      const shortcut = groups
        .flatMap(({ shortcuts }) => shortcuts)
        .find(({ keys, run, on }) => run && keys.includes(key) && (on?.includes(screen) ?? true));
      if (shortcut || (key.length === 1 && key !== " " && target.matches("select"))) event.preventDefault();
      shortcut?.run?.(shortcut.keys.indexOf(key), context);
    };
    // A key bubbles through the root element before it reaches the document.
    const listener: GlobalEventHandlers = ahead ? document.documentElement : document;
    listener.addEventListener("keydown", onKeyDown);
    return () => listener.removeEventListener("keydown", onKeyDown);
  }, [groups, context, ahead]);
}

export function useKeys(): void {
  const workspace = useWorkspace();
  useShortcuts(shortcutsIn(useIsOperator() ? DESK_SHORTCUTS : SHORTCUTS, workspace), {
    rulebook: useRulebook(),
    instrument: useInstrument(),
    workspace,
  });
}
