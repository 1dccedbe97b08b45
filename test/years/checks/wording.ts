import { translatorFor } from "../../../shared/messages/translator.ts";
import { LANGUAGES } from "../../../shared/protocol/vocabulary.ts";
import { noticeOf, noticesToMembers, noticeText } from "../../../shared/records/notices.ts";
import { must } from "./sums.ts";

/** A defaulter whose debt the fund meets (5.7.4), a tender's applicant, and the other side of something shared. */
const MAY_NAME_ANOTHER =
  /^(fund-(used|exhausted|share-taken|returned)|tender-opened|(extra-|house-)?deal-|paper-|portfolio-|rights-(sent|received))/;

const read = new Set();

/** A sentence depends on its keys, its terms, and which figures are missing, but not on their digits. */
function shapeOf(part) {
  let shape = part?.key ?? "";
  for (const name in part?.figures) {
    const value = part.figures[name];
    shape += name + (Number.isFinite(value) || (typeof value === "string" && /\d/.test(value)) ? "" : value);
  }
  return shape;
}

function checkSentences(notice) {
  const shape = shapeOf(notice.headline) + shapeOf(notice.reason);
  if (read.has(shape)) return;
  read.add(shape);
  for (const language of LANGUAGES) {
    const text = noticeText(translatorFor(language), notice);
    must(!/\{\{|undefined|NaN|null|Infinity|\[object/.test(text), "unfilled:", notice.reason.key, text);
  }
  must(notice.reason.rule, notice.reason.key, "cites nothing");
}

/** Every event reads as a sentence in both languages, and tells a member of no other. */
export const wordingCheck = (state) => ({
  follow({ command, events }) {
    // A refusal may name the other side of what was asked for.
    const otherSide = [command.to, command.counterparty, state.shortfalls.get(command.shortfall)?.seller];
    for (const event of events) {
      checkSentences(noticeOf(event, state.rulebook));
      for (const { to, notice } of noticesToMembers(event, state.rulebook)) {
        checkSentences(notice);
        if (MAY_NAME_ANOTHER.test(notice.reason.key)) continue;
        const {
          portfolio: _asked,
          known: _shared,
          given: _own,
          ...figures
        } = { ...notice.headline?.figures, ...notice.reason.figures };
        const named = Object.values(figures).find(
          (figure) => figure !== to && !otherSide.includes(figure) && state.accounts.has(figure),
        );
        must(!named, to, "is told of", named, "in", notice.reason.key);
      }
    }
  },
});
