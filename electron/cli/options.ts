import { Option } from "commander";
import { LANGUAGES } from "../../shared/protocol/vocabulary.ts";

export const language = (): Option =>
  new Option("--lang <language>", "the language of the sentences").choices(LANGUAGES).default("en");

export const decimalMark = (): Option =>
  new Option("--decimal <mark>", "the decimal mark, which settles 1,500").choices(["comma", "point"]);
