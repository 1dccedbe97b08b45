import type { IsoDate, WallTime } from "../../shared/calendar/dates.ts";
import type { MessageKey } from "../../shared/messages/catalog/index.ts";
import type { Translator } from "../../shared/messages/translator.ts";
import { readTypedDate, readTypedPrice, readTypedQuantity, type Typed } from "../../shared/messages/typed-input.ts";
import { groszeText, type Quantity } from "../../shared/money/units.ts";
import { contractMWhOf } from "../../shared/power/contract-size.ts";
import { LIMITS } from "../../shared/rulebooks/limits.ts";
import { readChange, readDecimal, readMegawattHours, readMinute, readMoney, signed } from "./typed.ts";

/** A form as typed. A field that is absent shows its `initial`. */
export type Values = Readonly<Record<string, string>>;

export interface Option<Value extends string = string> {
  value: Value;
  label: string;
}

interface Framing {
  label: string;
  initial?: string | undefined;
  optional?: boolean;
  /** Shares its line with the next field. */
  half?: boolean;
  hint?: string | undefined;
  unit?: string;
  placeholder?: string;
  maxLength?: number;
  /** The instrument that a quantity is of. */
  of?: string | undefined;
}

export interface Field extends Framing {
  name: string;
  kind: "text" | "number" | "quantity" | "price" | "date" | "choice" | "flag";
  text: string;
  fault?: MessageKey | undefined;
  options?: readonly Option[];
}

export const FLAG_SET = "yes";

/**
 * A form is one function that asks for what it needs and returns its command. Asking for a value both puts its field
 * on the screen and gives what has been typed there, so the fields and the command cannot drift apart.
 */
export class Asker {
  readonly fields: Field[] = [];
  /** The first field that is empty or wrong. While there is one, the command is not to be used. */
  lacking: Field | null = null;
  /** Sentences about what the command would do. */
  readonly notes: string[] = [];
  readonly #values: Values;
  readonly #translator: Translator;

  constructor(values: Values, translator: Translator) {
    this.#values = values;
    this.#translator = translator;
  }

  /** What to tell the user about the field that is `lacking`. */
  get lack(): { lacks: MessageKey; label: string } | null {
    const { lacking } = this;
    return lacking && { lacks: lacking.fault ? "desk.correct" : "desk.fill-in", label: lacking.label };
  }

  text(name: string, framing: Framing): string {
    const read = (text: string): Typed<string> => (text.trim() ? { value: text.trim() } : {});
    return this.#ask(name, "text", { maxLength: 80, ...framing }, read) ?? "";
  }

  /** Starts on `initial`, or else on the first option. An option of "" that is not `optional` means "not yet chosen". */
  choice<Value extends string>(name: string, options: readonly Option<Value>[], framing: Framing): Value {
    const wanted = [this.#values[name], framing.initial].map((each) => options.find(({ value }) => value === each));
    const text = (wanted.find(Boolean) ?? options[0])?.value ?? "";
    this.#add({ ...framing, name, kind: "choice", text, options }, text === "");
    return text as Value;
  }

  flag(name: string, label: string, initial = false): boolean {
    const text = this.#values[name] ?? (initial ? FLAG_SET : "");
    this.#add({ name, label, kind: "flag", text }, false);
    return text === FLAG_SET;
  }

  quantity(name: string, framing: Framing & { signed?: boolean }): Quantity | undefined {
    const read = (text: string): Typed<Quantity> => {
      const typed = readTypedQuantity(text, this.#translator.language, contractMWhOf(framing.of));
      return (typed.value ?? 0) > LIMITS.holding ? { fault: "input.too-large" } : typed;
    };
    return this.#ask(name, "quantity", framing, framing.signed ? signed(read) : read);
  }

  price(name: string, framing: Framing): string | undefined {
    const grosze = this.#ask(name, "price", framing, readTypedPrice);
    return grosze === undefined ? undefined : groszeText(grosze);
  }

  money(name: string, framing: Framing & { signed?: boolean }): string | undefined {
    const grosze = this.#ask(
      name,
      "number",
      { unit: "PLN", ...framing },
      framing.signed ? signed(readMoney) : readMoney,
    );
    return grosze === undefined ? undefined : groszeText(grosze);
  }

  decimal(name: string, framing: Framing & { percent?: boolean }): string | undefined {
    return this.#ask(name, "number", framing, (text) => readDecimal(text, framing.percent ?? false));
  }

  /** A rise or a fall, in percent. */
  change(name: string, framing: Framing): number | undefined {
    return this.#ask(name, "number", { unit: "%", ...framing }, signed(readChange));
  }

  serial(name: string, framing: Framing): number {
    const read = (text: string): Typed<number> =>
      /^\s*\d{1,15}\s*$/.test(text) ? { value: Number(text) } : text.trim() ? { fault: "input.not-a-serial" } : {};
    return this.#ask(name, "number", framing, read) ?? 0;
  }

  serials(name: string, fault: MessageKey, framing: Framing): number[] {
    const read = (text: string): Typed<number[]> => {
      const parts = text.split(/[\s,;]+/).filter(Boolean);
      if (parts.length === 0) return {};
      return parts.every((part) => /^\d{1,15}$/.test(part)) ? { value: parts.map(Number) } : { fault };
    };
    return this.#ask(name, "text", { maxLength: 2 * LIMITS.correctedTrades, ...framing }, read) ?? [];
  }

  /** Typed in MWh, and given in kWh. */
  megawattHours(name: string, framing: Framing): Quantity | undefined {
    return this.#ask(name, "number", { unit: "MWh", ...framing }, readMegawattHours);
  }

  whole(name: string, [least, most]: [number, number], fault: MessageKey, framing: Framing): number {
    const fits = (text: string): boolean => /^\s*\d+\s*$/.test(text) && Number(text) >= least && Number(text) <= most;
    const read = (text: string): Typed<number> => (fits(text) ? { value: Number(text) } : text.trim() ? { fault } : {});
    return this.#ask(name, "number", framing, read) ?? least;
  }

  date(name: string, framing: Framing): IsoDate {
    return this.#ask(name, "date", framing, readTypedDate) ?? "";
  }

  time(name: string, framing: Framing): WallTime {
    return this.#ask(name, "text", { placeholder: "12:30", ...framing }, readMinute) ?? "";
  }

  #ask<Value>(
    name: string,
    kind: Field["kind"],
    framing: Framing,
    read: (text: string) => Typed<Value>,
  ): Value | undefined {
    const text = this.#values[name] ?? framing.initial ?? "";
    const { value, fault } = read(text);
    this.#add({ ...framing, name, kind, text, fault }, value === undefined);
    return value;
  }

  #add(field: Field, empty: boolean): void {
    this.fields.push(field);
    if (field.fault || (empty && !field.optional)) this.lacking ??= field;
  }
}
