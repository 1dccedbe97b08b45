import type { MessageKey } from "../messages/catalog/index.ts";
import type { Translate, Translator } from "../messages/translator.ts";
import { readTypedPrice, readTypedQuantity, type Typed } from "../messages/typed-input.ts";
import type { Language } from "../protocol/vocabulary.ts";
import type { AmountField, Answer, AnswerForm, ExhibitCell, ExhibitColumn, ExhibitTerm, Phrase } from "./question.ts";

function readSum(text: string): Typed<number> {
  const [, minus, rest = ""] = /^\s*([-−–](?=\s*\d))?(.*)$/s.exec(text) ?? [];
  const { value, fault } = readTypedPrice(rest);
  if (value !== undefined) return { value: minus && value > 0 ? -value : value };
  return { fault: fault === "input.too-large" ? fault : "input.not-a-sum" };
}

function readAmount({ unit }: AmountField, typed: string, language: Language): Typed<number> {
  const text = typed.replace(/\s*([.,])\s*/g, "$1");
  if (text.trim() === "") return {};
  if (unit === "rights") return readTypedQuantity(text, language);
  return unit === "price" ? readTypedPrice(text) : readSum(text);
}

export type ReadAnswer = { answer: Answer } | { answer: null; field: number; fault: MessageKey };

/** A choice is typed as its option's place. What cannot be read is never guessed at. */
export function readAnswer(form: AnswerForm, texts: readonly string[], language: Language): ReadAnswer {
  if (form.is === "choice") {
    const place = form.options.findIndex((_, index) => String(index) === texts[0]);
    return place < 0 ? { answer: null, field: 0, fault: "drill.choose-one" } : { answer: [place] };
  }
  if (isBlank(texts)) return { answer: null, field: 0, fault: "drill.type-one" };
  const answer: Answer = [];
  for (const [place, field] of form.fields.entries()) {
    const { value, fault } = readAmount(field, texts[place] ?? "", language);
    if (fault || (value === undefined && !field.blank))
      return { answer: null, field: place, fault: fault ?? "drill.type-one" };
    if (value !== undefined || field.blank === "zero") answer.push(value ?? 0);
  }
  return { answer: form.anyOrder ? [...new Set(answer)].sort((a, b) => a - b) : answer };
}

export const isBlank = (texts: readonly string[]): boolean => texts.every((text) => text.trim() === "");

export const sentences = (says: readonly Phrase[], t: Translate): string =>
  says.map(({ key, figures }) => t(key, figures)).join(" ");

export const optionLetter = (place: number): string => String.fromCharCode(65 + place);

export function answerText(form: AnswerForm, answer: Answer | null, { t, format }: Translator): string {
  if (!answer) return t("drill.no-answer");
  if (form.is === "choice") {
    const [place = 0] = answer;
    const option = form.options[place];
    return option ? `${optionLetter(place)}. ${t(option.key, option.figures)}` : "";
  }
  const amounts = form.fields.slice(0, answer.length).flatMap(({ label, unit, blank }, place) => {
    const value = answer[place] ?? 0;
    if (value === 0 && blank === "zero") return [];
    const text =
      unit === "rights" ? format.integer(value) : format.money(value) + (unit === "money" ? "\u00a0PLN" : "");
    return form.anyOrder || answer.length === 1 ? text : `${t(label.key, label.figures)}: ${text}`;
  });
  return amounts.join(form.anyOrder ? ` ${t("common.or")} ` : "; ") || t("drill.all-zero");
}

export function cellText({ type }: ExhibitColumn, cell: ExhibitCell, { t, format }: Translator): string {
  if (typeof cell === "number") return type === "grosze" ? format.money(cell) : format.integer(cell);
  return cell === null ? "–" : typeof cell === "string" ? cell : t(cell.key, cell.figures);
}

export function termText(
  { as, value, label }: ExhibitTerm,
  { t, format }: Translator,
): { value: string; label: string } {
  const figure = as === "integer" || as === "money" ? format[as](Number(value)) : format[as](String(value));
  return { value: figure, label: t(label.key, label.figures) };
}
