/** What each of the service's threads runs. */
import "../host/kernels.ts";
import { analyses } from "../analyses/mod.ts";
import { takeJobs } from "./jobs.ts";

takeJobs(analyses);
