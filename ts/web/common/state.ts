/** The user's work. It is replaced at each change, never altered. */
import { signal } from "@preact/signals";
import type { Forms, Job, Message, Project } from "./protocol.ts";

export const STEPS = ["site", "basin", "rain", "flows", "compare", "adopt", "report"] as const;
export type Step = typeof STEPS[number];

export const EMPTY_PROJECT: Project = { study: {}, files: [] };
export const EMPTY_JOB: Job = { analysis: "site", files: [], values: {} };

export const project = signal<Project>(EMPTY_PROJECT);
/** The project as it was last opened or saved. Any other has work that no file holds. */
export const savedProject = signal<Project | undefined>(EMPTY_PROJECT);
export const job = signal<Job>(EMPTY_JOB);
/** A step of the project, or the single analyses. */
export const place = signal<Step | "tools">("site");
export const forms = signal<Forms | undefined>(undefined);
/** What became of the last thing that the user asked for, where no step shows it. */
export const news = signal<{ text?: string; error?: Message }>({});
