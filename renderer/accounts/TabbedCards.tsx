import type { ReactNode } from "react";
import { useTranslator } from "../state/session.ts";
import { Segmented } from "../ui/Segmented.tsx";
import "./accounts.css";

interface Props<Tab extends string> {
  label: string;
  tabs: readonly Tab[];
  current: Tab;
  name(tab: Tab): string;
  /** How many things wait on each tab. */
  waiting: Partial<Record<NoInfer<Tab>, number>>;
  onChange(tab: Tab): void;
  /** The current tab's cards. */
  children: ReactNode;
}

export function TabbedCards<Tab extends string>(props: Props<Tab>): ReactNode {
  const { label, tabs, current, name, waiting, onChange, children } = props;
  const { t } = useTranslator();
  const options = tabs.map((value) => ({
    value,
    label: (
      <>
        {name(value)}
        {waiting[value] ? (
          <span className="badge" title={t("accounts.waiting")}>
            {waiting[value]}
          </span>
        ) : null}
      </>
    ),
  }));
  return (
    <div className="accounts">
      {tabs.length > 1 && (
        <div className="toolbar">
          <Segmented label={label} value={current} options={options} onChange={onChange} />
        </div>
      )}
      <div className="accounts-tab" data-tab={current}>
        {children}
      </div>
    </div>
  );
}
