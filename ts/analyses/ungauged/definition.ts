import { onThreads } from "../../core/batch.ts";
import { withWords } from "../../core/vocabulary.ts";
import { notFlows } from "../../formats/meaning/judge.ts";
import { beyondWorldFloods } from "../../formats/meaning/possible.ts";
import { readSites } from "../../formats/sites/read-sites.ts";
import { GROWTH_DISTRIBUTIONS } from "../../hydrology/region/growth-curve.ts";
import { ungaugedBatches } from "../../hydrology/ungauged/analyse.ts";
import { blindTask, krigingTask } from "../../hydrology/ungauged/blind.ts";
import { columnsNeeded } from "../../hydrology/ungauged/descriptors.ts";
import { serialiseModel } from "../../hydrology/ungauged/model-file.ts";
import { UNGAUGED_DEFAULTS as DEFAULTS } from "../../hydrology/ungauged/options.ts";
import { TRANSFERS } from "../../hydrology/ungauged/result.ts";
import { CHOICES } from "../../hydrology/ungauged/transfer/settings.ts";
import { defineAnalysis } from "../shared/analysis.ts";
import {
  choiceOption,
  flagOption,
  integerOption,
  listOption,
  numberOption,
  outputOption,
  readingOptions,
  required,
  sitesOption,
  textOption,
} from "../shared/options.ts";
import { readingWarnings, readSeries } from "../shared/read-series.ts";
import { notice, refuse, wordsIn } from "./words.ts";

const names = listOption(textOption(), { placeholder: "A,B" });

export const ungauged = defineAnalysis({
  name: "ungauged",
  text: (lang) => wordsIn(lang).command,
  files: { series: true },
  options: {
    sites: required(sitesOption()),
    targets: sitesOption(),
    method: choiceOption(["auto", ...TRANSFERS], { default: DEFAULTS.method }),
    pooling: textOption({ placeholder: "NAME" }),
    exclude: names,
    validate: flagOption(),
    saveModel: outputOption(),
    descriptors: names,
    distribution: choiceOption(GROWTH_DISTRIBUTIONS),
    indexForm: choiceOption(CHOICES.indexForm, { default: DEFAULTS.indexForm }),
    indexDescriptors: names,
    lambda: numberOption({ min: -2, max: 2, placeholder: "L" }),
    regress: choiceOption(CHOICES.regress, { default: DEFAULTS.regress }),
    weights: choiceOption(CHOICES.weights, { default: DEFAULTS.weights }),
    maxTerms: integerOption({ min: 1, max: 30, default: DEFAULTS.maxTerms }),
    noIntercept: flagOption(),
    radiusKm: numberOption({ above: 0, default: DEFAULTS.radiusKm, placeholder: "KM" }),
    clustering: choiceOption(CHOICES.clustering, { default: DEFAULTS.clustering }),
    groups: integerOption({ min: 1, max: 100 }),
    ...readingOptions,
  },
  async run(files, options, context) {
    const { charge, progress, save } = context;
    const { decimal, encoding } = options;
    const { series, skipped, notices, read } = await readSeries(files, options);
    const table = await readSites(options.sites, { decimal, encoding });
    const targets = options.targets && await readSites(options.targets, { decimal, encoding });
    const validatesOnly = !targets && !options.saveModel;
    if (validatesOnly && !options.validate) refuse("nothing-to-estimate");
    const given = { ...options, targets: targets?.sites };
    const batches = ungaugedBatches(series, table.sites, given, { charge, progress, unread: skipped, validatesOnly });
    const { result, model } = await onThreads(batches, context);
    if (options.saveModel) {
      const fitted = model();
      save("saveModel", serialiseModel(fitted));
      notices.push(notice("model-needs", columnsNeeded(fitted)));
    }
    notices.push(...notFlows(read), ...beyondWorldFloods(series, table.sites));
    const reading = readingWarnings([...notices, ...table.notices, ...targets?.notices ?? []], options);
    return { read, ...result, warnings: [...result.warnings, ...reading] };
  },
  tasks: [blindTask, krigingTask],
  tables: ["quantiles", "validation", "gauges", "groups", "equations"],
  view: async () => (await withWords(import("./view.ts"))).ungaugedView,
});
