/** The service's thread for the test analyses. */
import { takeJobs } from "../../ts/http/jobs.ts";
import { analyses } from "./unruly.ts";

takeJobs(analyses);
