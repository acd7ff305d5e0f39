import { defineVocabulary } from "../../../core/vocabulary.ts";
import { vocabulary as views } from "../views/words.ts";

export const vocabulary = defineVocabulary(() => import("./en.ts"), () => import("./es.ts"), views);
export const { wordsIn } = vocabulary;
