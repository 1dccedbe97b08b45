/** They tell why, and a later release may tell it better without anything happening differently. */
const EXPLANATIONS = new Set(["reason", "passedOver"]);

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** Whether events made again hold all that the recorded ones do. A later release may add fields to them. */
export function isSameOutcome(recorded: unknown, made: unknown): boolean {
  if (!isObject(recorded) || !isObject(made)) return recorded === made;
  if (Array.isArray(recorded) && recorded.length !== made.length) return false;
  return Object.entries(recorded).every(([key, value]) => EXPLANATIONS.has(key) || isSameOutcome(value, made[key]));
}
