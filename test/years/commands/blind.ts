const WRONG = { string: ["", "NONE", "-1.00", "25.001", "2011-02-30", "2090-01-01"], number: [0, -5, 1.5, 999, 1e11] };
const WORD_FOR = { date: "day", from: "day", to: "day", until: "time", net: "amount", value: "amount", cash: "amount" };

/** A value of the right shape, aimed at nothing and sometimes plainly wrong. */
export function blindValue(schema, w, name) {
  const { type, def } = schema;
  if (type === "optional" || type === "nullable")
    return w.chance(0.3) ? blindValue(schema.unwrap(), w, name) : undefined;
  if (type === "object")
    return Object.fromEntries(
      Object.entries(schema.shape).map(([field, inner]) => [field, blindValue(inner, w, field)]),
    );
  if (type === "array") return [blindValue(def.element, w, name)];
  if (type === "union") return blindValue(w.pick(def.options), w, name);
  if (type === "enum") return w.pick(schema.options);
  if (type === "literal") return schema.value;
  if (type === "boolean") return w.chance(0.5);
  if (type === "record") return {};
  // A stranger or a newcomer, since a blind act could put a founder out for good.
  if (name === "member") return w.maybe(0.7, w.newcomer()) ?? "nobody";
  const word = w[WORD_FOR[name] ?? name];
  const known = typeof word === "function" && name !== "venue" && word.call(w);
  return typeof known === type && w.chance(0.8) ? known : wrongValue(type, w);
}

export const wrongValue = (type, w) => w.pick(WRONG[type] ?? [undefined]);
