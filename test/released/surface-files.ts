import { entrySchema } from "../../electron/host/trainees/entries.ts";
import { lessonSchema } from "../../shared/lessons/lesson.ts";
import { fieldsSchema, patternSchema } from "../../shared/lessons/pattern.ts";
import { lineSchema, paragraphSchema } from "../../shared/lessons/text.ts";
import { caseSchema } from "../../shared/protocol/cases.ts";
import { commandSchema } from "../../shared/protocol/commands.ts";
import { preferencesSchema } from "../../shared/protocol/preferences.ts";
import { REFUSAL_CODES } from "../../shared/protocol/reasons.ts";
import { scenarioFields } from "../../shared/protocol/scenario.ts";
import { memberSchema } from "../../shared/protocol/setup.ts";
import { needs } from "./surface-record.ts";

/** Each is listed once, under this name, wherever else it stands. */
const SCHEMAS = {
  scenario: scenarioFields,
  member: memberSchema,
  step: commandSchema,
  lesson: lessonSchema,
  "lesson pattern": patternSchema,
  "lesson fields": fieldsSchema,
  "lesson line": lineSchema,
  "lesson paragraph": paragraphSchema,
  preferences: preferencesSchema,
  trainee: entrySchema,
  case: caseSchema,
};

const PLAIN = ["string", "number", "boolean"];

/** Without its defaults and conversions. */
function bare(schema) {
  const { innerType, in: input, out } = schema.def;
  const inner = innerType ?? (input?.type === "transform" ? out : input);
  return inner && !Object.values(SCHEMAS).includes(inner) ? bare(inner) : (inner ?? schema);
}

function addSchema(surface, place, schema) {
  const { type, element, valueType, options, discriminator, shape, entries, values } = bare(schema).def;
  const inner = (suffix, child) => {
    const listed = Object.keys(SCHEMAS).find((name) => [child, bare(child)].includes(SCHEMAS[name]));
    if (listed) surface.add(place + suffix, `a ${listed}`);
    else addSchema(surface, place + suffix, child);
  };
  if (element ?? valueType) inner(element ? "[]" : ".*", element ?? valueType);
  else if (entries ?? values) surface.add(place, ...Object.values(entries ?? values));
  else if (options) {
    // A lesson's moves are steps with less required.
    if (discriminator !== "do" || schema === commandSchema)
      for (const option of options) inner(discriminator ? ` ${option.shape[discriminator].value}` : "", option);
  } else if (shape) {
    const fields = Object.entries(shape).filter(([name]) => name !== "do" && name !== "is");
    surface.add(place, needs(fields.flatMap(([name, field]) => (field.isOptional() ? [] : name))));
    for (const [name, field] of fields) {
      const kind = bare(field).type;
      surface.add(place, PLAIN.includes(kind) ? `${name} ${kind}` : name);
      if (!PLAIN.includes(kind)) inner(`.${name}`, field);
    }
  } else if (type !== "unknown") surface.add(place, type);
}

/** The fields and values of every file that people write or keep. */
export function addFiles(surface) {
  for (const [name, schema] of Object.entries(SCHEMAS)) addSchema(surface, `file ${name}`, schema);
  surface.add("refusal codes", ...Object.values(REFUSAL_CODES));
}
