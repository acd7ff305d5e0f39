import { defineVocabulary } from "../../../core/vocabulary.ts";
import { vocabulary as names } from "../names/words.ts";

export const vocabulary = defineVocabulary(() => import("./en.ts"), () => import("./es.ts"), names);
export const { wordsIn } = vocabulary;
