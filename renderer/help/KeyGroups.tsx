import { type ReactNode, useState } from "react";
import type { MessageKey } from "../../shared/messages/catalog/index.ts";
import { useTranslator } from "../state/session.ts";
import { useTerminal } from "../state/terminal.ts";
import { Segmented } from "../ui/Segmented.tsx";
import type { KeyGroup } from "./keys-ahead.ts";

const TRADING: readonly MessageKey[] = ["keys.ordering", "panel.orders"];

/** Null for keys that work on every screen. */
const screenOf = ({ title }: KeyGroup): MessageKey | null =>
  TRADING.includes(title) ? "screen.trade" : title.startsWith("screen.") ? title : null;

const capOf = (key: string): string =>
  /^[A-Z]$/.test(key) ? `Shift+${key}` : key.length === 1 ? key.toUpperCase() : key;

/** One screen's keys, at first those of the screen showing, and then the ones that work everywhere. */
export function KeyGroups({ groups }: { groups: readonly KeyGroup[] }): ReactNode {
  const { t } = useTranslator();
  const screens = [...new Set(groups.flatMap((group) => screenOf(group) ?? []))];
  const showing = useTerminal(({ screen }) => `screen.${screen}`);
  const [chosen, choose] = useState(screens.find((screen) => screen === showing) ?? screens[0]);
  const shown = [chosen, null].flatMap((screen) => groups.filter((group) => screenOf(group) === screen));
  return (
    <>
      {chosen && screens.length > 1 && (
        <Segmented
          label={t("frame.screens")}
          value={chosen}
          options={screens.map((value) => ({ value, label: t(value) }))}
          onChange={choose}
        />
      )}
      <div className="key-groups">
        {shown.map(({ title, shortcuts }) => (
          <section key={title}>
            <h3>{t(title)}</h3>
            <dl>
              {shortcuts
                .filter(({ on }) => on?.some((screen) => `screen.${screen}` === chosen) ?? true)
                .map(({ keys, does }) => (
                  <div key={does}>
                    <dt>
                      {keys.map((key) => (
                        <kbd key={key}>{capOf(key)}</kbd>
                      ))}
                    </dt>
                    <dd>{t(does)}</dd>
                  </div>
                ))}
            </dl>
          </section>
        ))}
      </div>
    </>
  );
}
