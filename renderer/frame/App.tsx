import { type ReactNode, useEffect, useLayoutEffect } from "react";
import { translatorFor } from "../../shared/messages/translator.ts";
import type { MenuAction } from "../../shared/protocol/wire.ts";
import { GuestLinkLost } from "../classroom/GuestParts.tsx";
import { resumeSeat } from "../classroom/guest-actions.ts";
import { isGuest, useGuest } from "../classroom/guest-store.ts";
import { JoinPage } from "../classroom/JoinPage.tsx";
import { ReviewFrame } from "../review/ReviewFrame.tsx";
import { StartScreen } from "../start/StartScreen.tsx";
import { connection, desktop, useLink } from "../state/connection.ts";
import { usePreference } from "../state/preferences.ts";
import { ThemeContext, TranslatorContext, WorkspaceContext } from "../state/session.ts";
import { openDialog } from "../state/terminal.ts";
import { dismissFaults } from "../state/toasts.ts";
import { useView } from "../state/views.ts";
import { resetLayout } from "../trade/dock.ts";
import { Contained } from "../ui/Contained.tsx";
import { backUpWorkspace } from "./back-up.ts";
import { Dialogs } from "./Dialogs.tsx";
import { Opening } from "./Opening.tsx";
import { Terminal } from "./Terminal.tsx";
import { Toasts } from "./Toasts.tsx";
import "./frame.css";

const MENU_ACTIONS: Record<MenuAction, () => void> = {
  "new-workspace": () => openDialog({ name: "new-workspace" }),
  "back-up": backUpWorkspace,
  "show-keys": () => openDialog({ name: "keys" }),
  "show-rules": () => openDialog({ name: "rules" }),
  "reset-layout": resetLayout,
};
desktop?.onMenu((action) => MENU_ACTIONS[action]());
if (isGuest) resumeSeat();

export function App(): ReactNode {
  const outside = useGuest((guest) => isGuest && guest.pass === null);
  const app = useView("app", outside ? null : {});
  const lost = useLink((link) => link.lost) && !outside;
  const language = usePreference("language") ?? (navigator.language.startsWith("pl") ? "pl" : "en");
  const theme = usePreference("theme") ?? (matchMedia("(prefers-color-scheme: light)").matches ? "light" : "dark");
  const translator = translatorFor(language);
  const workspace = app?.workspace ?? null;
  const open = workspace ?? app?.review;
  const title = open ? `${open.title} – Sesja` : "Sesja";
  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.dataset.theme = theme;
  }, [language, theme]);
  const seat = workspace?.seat;
  useLayoutEffect(() => {
    connection.seatShown = seat;
  }, [seat]);
  const path = open?.path;
  useLayoutEffect(() => {
    if (path) dismissFaults();
  }, [path]);
  useEffect(() => {
    document.title = title;
  }, [title]);
  return (
    <TranslatorContext value={translator}>
      <ThemeContext value={theme}>
        <WorkspaceContext value={workspace}>
          {lost && (
            <div className="banner" role="alert">
              {isGuest ? <GuestLinkLost /> : translator.t("frame.link-lost")}
            </div>
          )}
          {!isGuest && <Opening />}
          {app?.problem && (
            <div className="banner" role="alert">
              {translator.t(app.problem.key, app.problem.figures)}{" "}
              {workspace && translator.t(workspace.readOnly ? "problem.read-only" : "problem.paused")}
            </div>
          )}
          <Contained>
            {workspace ? (
              <Terminal key={workspace.path} />
            ) : (
              app && !isGuest && !app.review && <StartScreen app={app} />
            )}
            {app?.review && <ReviewFrame key={app.review.path} review={app.review} />}
            {outside ? <JoinPage /> : <Dialogs />}
          </Contained>
          <Contained>
            <Toasts />
          </Contained>
        </WorkspaceContext>
      </ThemeContext>
    </TranslatorContext>
  );
}
