import { ascending } from "../../core/numbers.ts";
import { COMMON_DEFAULTS, type CommonOptions, withDefaults } from "../../core/quantile.ts";
import type { InputFile } from "../../core/series.ts";
import { withWords } from "../../core/vocabulary.ts";
import { type Analysis, defineAnalysis, type Registry } from "../shared/analysis.ts";
import { commonOptions, flagOption, type OptionSet, outputOption } from "../shared/options.ts";
import { analyseStudy } from "./analyse.ts";
import { readStudy, type StudyFile } from "./file.ts";
import { isProject, matchFiles, studyFileOf } from "./inputs.ts";
import { refuse, wordsIn } from "./words.ts";

const WORKBOOK = "study.xlsx";

/** Without their defaults, so that one given by the user can be told apart, and win over the file. */
const overrides: OptionSet = Object.fromEntries(
  (["periods", "confidence", "resamples", "seed"] as const)
    .map((name) => [name, { ...commonOptions[name], default: undefined }]),
);

/** The study file first. */
export async function opened(files: InputFile[]): Promise<InputFile[]> {
  const own = studyFileOf(files), others = files.filter((file) => file !== own);
  if (!isProject(own)) return [own, ...others];
  if (others.length > 0) refuse("project-not-alone", own.name);
  return (await withWords(import("./project.ts"))).unpackProject(own);
}

/** The adopted return period is always among those computed. */
export function commonOf({ common, adopted }: StudyFile, given: Partial<CommonOptions>): CommonOptions {
  const options = withDefaults(withDefaults(COMMON_DEFAULTS, common), given);
  return adopted ? { ...options, periods: ascending([...new Set([...options.periods, adopted.period])]) } : options;
}

/** The study that runs these analyses as its steps. */
export async function defineStudy(analyses: Registry): Promise<Analysis> {
  const { attachments: layers = [] } = await analyses.basin();
  const view = async () => (await withWords(import("./view.ts"))).studyView(analyses);
  return defineAnalysis({
    name: "study",
    text: (lang) => wordsIn(lang).command,
    files: {
      placeholder: "STUDY",
      manifest: {
        async read(file) {
          const { references, common } = await readStudy((await opened([file]))[0], analyses);
          // The paths in a project never lead to the disk.
          return { references: isProject(file) ? [] : references, lang: common.lang };
        },
        starter: (lang) => wordsIn(lang).starter,
      },
    },
    options: { init: flagOption(), pack: outputOption(), ...overrides },
    async settle(files, { init, pack, ...given }) {
      if (init) refuse("study-init-local");
      const inputs = await opened(files), study = await readStudy(inputs[0], analyses);
      return { ...commonOf(study, given as Partial<CommonOptions>), pack, study, inputs };
    },
    async run(_, { study, inputs: [own, ...data], pack, ...common }, context) {
      const result = await analyseStudy(analyses, study, data, common, context);
      if (pack) {
        const { packStudy } = await withWords(import("./project.ts"));
        context.save("pack", await packStudy(own, matchFiles(study.references, data)));
      }
      context.attach(
        WORKBOOK,
        async () => (await withWords(import("./workbook.ts"))).studyWorkbook(result, await view(), common.lang),
      );
      return result;
    },
    tables: ["comparison", "routes", "descriptors"],
    attachments: [WORKBOOK, ...layers],
    office: true,
    view,
  });
}
