import { defineVocabulary } from "../../core/vocabulary.ts";
import { vocabulary as names } from "../shared/names/words.ts";

const vocabulary = defineVocabulary(() => import("./en.ts"), () => import("./es.ts"), names);
export const { notice, wordsIn } = vocabulary;
export const refuse: typeof vocabulary.refuse = vocabulary.refuse;
