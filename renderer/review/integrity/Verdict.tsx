import { Check, Minus, ShieldAlert, ShieldCheck, X } from "lucide-react";
import type { ReactNode } from "react";
import type { Verification } from "../../../shared/protocol/integrity.ts";
import { checkText, findingText } from "../../../shared/review/verification-text.ts";
import { useTranslator } from "../../state/session.ts";
import { jumpToReplay } from "../review-store.ts";

const OUTCOMES = {
  passed: { Icon: Check, tone: "buy" },
  failed: { Icon: X, tone: "fault" },
  skipped: { Icon: Minus, tone: "muted" },
  outdated: { Icon: Minus, tone: "muted" },
};

export function Verdict({ verification }: { verification: Verification }): ReactNode {
  const translator = useTranslator();
  const { t } = translator;
  const { sound, findings, checks, outside, head } = verification;
  const Shield = sound ? ShieldCheck : ShieldAlert;
  return (
    <>
      <div className="verdict-band" data-sound={sound} role="status">
        <Shield size={26} aria-hidden />
        <div>
          <h3>{t(sound ? "verify.sound" : "verify.unsound")}</h3>
          {findings.map((finding) => {
            const [text, { seq }] = [findingText(finding, translator), finding];
            return (
              <p key={text}>
                {text}{" "}
                {seq !== null && seq > 0 && head && seq <= head.seq + 1 && (
                  <button type="button" className="link" onClick={() => jumpToReplay(seq - 1)}>
                    {t("verify.just-before")}
                  </button>
                )}
              </p>
            );
          })}
        </div>
      </div>
      <table className="grid checks">
        <tbody>
          {checks.map((check) => {
            const { Icon, tone } = OUTCOMES[check.outcome];
            return (
              <tr key={check.name}>
                <th scope="row">{t(`check.${check.name}`)}</th>
                <td className={tone}>
                  <Icon size={13} aria-hidden /> {t(`verify.${check.outcome}`)}
                </td>
                <td className="wraps">{checkText(check, translator)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {outside.length > 0 && <p className="muted">{t("verify.outside")}</p>}
    </>
  );
}
