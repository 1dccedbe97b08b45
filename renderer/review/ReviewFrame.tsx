import { BookOpen, FolderOpen, Keyboard, Lock, Undo2 } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import type { ReviewInfo } from "../../shared/protocol/review.ts";
import { Appearance } from "../frame/Appearance.tsx";
import { Brand } from "../frame/Brand.tsx";
import { HeaderTabs } from "../frame/HeaderTabs.tsx";
import { useShortcuts } from "../help/use-keys.ts";
import { request } from "../state/requests.ts";
import { useTranslator } from "../state/session.ts";
import { openDialog } from "../state/terminal.ts";
import { Contained } from "../ui/Contained.tsx";
import { IconButton } from "../ui/IconButton.tsx";
import { PartlyRead } from "./Reading.tsx";
import { REVIEW_SHORTCUTS } from "./review-keys.ts";
import {
  REVIEW_TABS,
  ReviewContext,
  resetReview,
  showDetail,
  showTab,
  useReview,
  useReviewed,
} from "./review-store.ts";
import { TAB_SCREENS } from "./tabs.ts";
import { Details } from "./trail/Details.tsx";
import "./review.css";

function ReviewHeader(): ReactNode {
  const { t } = useTranslator();
  const { title, path, rulebook, noTrading } = useReviewed();
  const current = useReview((review) => review.tab);
  return (
    <header className="header">
      <Brand />
      <HeaderTabs screens={REVIEW_TABS} current={current} label={(tab) => t(`review.tab.${tab}`)} show={showTab} />
      <span className="workspace-title" title={path}>
        {title}
      </span>
      <span className="review-mode">
        <Lock size={12} aria-hidden />
        {t("review.mode")}
      </span>
      <button
        type="button"
        className={noTrading ? "quiet dimmed" : "quiet"}
        title={noTrading ? t(noTrading.key, noTrading.figures) : t("common.key", { key: "Shift+V" })}
        onClick={() => request("review.leave", {})}
      >
        <Undo2 size={14} aria-hidden />
        {t("review.leave")}
      </button>
      <button type="button" className="quiet" title={t("rules.title")} onClick={() => openDialog({ name: "rules" })}>
        <BookOpen size={14} aria-hidden />
        {rulebook}
      </button>
      <Appearance />
      <IconButton icon={Keyboard} label={t("keys.title")} hint="?" onClick={() => openDialog({ name: "keys" })} />
      <IconButton icon={FolderOpen} label={t("frame.close-workspace")} onClick={() => request("workspace.close", {})} />
    </header>
  );
}

export function ReviewFrame({ review }: { review: ReviewInfo }): ReactNode {
  const { t } = useTranslator();
  const tab = useReview((state) => state.tab);
  const Current = TAB_SCREENS[tab];
  useShortcuts(REVIEW_SHORTCUTS, null);
  useEffect(() => resetReview, []);
  return (
    <ReviewContext value={review}>
      {review.damage && (
        <div className="banner" role="alert">
          {t(review.damage.key, review.damage.figures)} {t("review.damaged")}
        </div>
      )}
      <div className="terminal review">
        <ReviewHeader />
        <PartlyRead inReplay={tab === "replay"} />
        <main>
          <h1 className="visually-hidden">{t(`review.tab.${tab}`)}</h1>
          <Contained key={tab}>
            <Current />
          </Contained>
        </main>
        <footer className="status-line">
          <span className="review-head">{t("review.head", review.head)}</span>
          <span>{t("frame.disclaimer")}</span>
        </footer>
      </div>
      <Contained onClose={() => showDetail(null)}>
        <Details />
      </Contained>
    </ReviewContext>
  );
}
