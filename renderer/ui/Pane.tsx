import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import type { MessageKey } from "../../shared/messages/catalog/index.ts";
import { PAGE_SIZE, type Page } from "../../shared/protocol/page.ts";
import { useTranslator } from "../state/session.ts";

/** The part of a panel that scrolls, reachable from the keyboard. */
export function Scroll({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take focus to scroll by key
    <section className="scroll" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>;
}

export function Pager({
  page,
  data,
  onChange,
  labels: [back, on] = ["common.newer", "common.older"],
}: {
  page: number;
  data: Page<unknown>;
  onChange(page: number): void;
  /** For a list that does not run from newest to oldest. */
  labels?: [back: MessageKey, on: MessageKey];
}): ReactNode {
  const { t } = useTranslator();
  if (page === 0 && !data.more) return null;
  return (
    <div className="pager">
      {page > 0 && (
        <button type="button" onClick={() => onChange(page - 1)}>
          <ChevronLeft size={13} aria-hidden />
          {t(back)}
        </button>
      )}
      {data.rows.length > 0 && (
        <span>{t("common.rows", { from: page * PAGE_SIZE + 1, to: page * PAGE_SIZE + data.rows.length })}</span>
      )}
      {data.more && (
        <button type="button" onClick={() => onChange(page + 1)}>
          {t(on)}
          <ChevronRight size={13} aria-hidden />
        </button>
      )}
    </div>
  );
}

/** A titled panel, for screens whose arrangement is fixed. */
export function Card({
  title,
  aside,
  className = "",
  children,
}: {
  title: string;
  aside?: ReactNode;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={`card ${className}`}>
      <div className="card-head">
        <h2>{title}</h2>
        {aside}
      </div>
      {children}
    </div>
  );
}
