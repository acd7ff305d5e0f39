/** How much each warning matters. */
export type Severity = "high" | "medium" | "low";

/** These could change the design value. */
export const HIGH = `
  result-not-finite gauge-skipped flows-may-be-one

  undated-not-annual years-not-maxima months-as-maxima months-not-maxima daily-means-understate
  stage-not-flow value-beyond-world-record value-beyond-the-rest flood-beyond-world-envelope reaches-too-long
  rain-not-flow descriptor-out-of-scale reaches-too-short decimal-assumed value-like-marker largest-left-out largest-left-out-many record-years-unknown
  record-years-too-few regulated-peaks urbanised-peaks dam-failure-peaks daily-mean-peaks peaks-greater-than
  historic-peaks threshold-assumed file-cut last-line-cut rain-unit-assumed rain-minutes-assumed rain-maxima-timed
  reaches-column-taken reach-slope-steep envelope-column-assumed envelope-unit-assumed pages-remain
  days-failed-checks multiday-totals-left-out senamhi-assumed months-impossible days-impossible readings-undated
  bandas-readings-unused unit-words-unknown dates-maybe-swapped only-wet-rows

  high-outlier fit-below-blend fit-far-worse blend-unavailable tied-values
  selected-fit-doubtful record-not-homogeneous record-trend dropped-years-held-floods doubtful-value
  skew-extreme skews-disagree curve-bound-below-flood bound-assumed envelope-odd-slope

  region-heterogeneous region-no-distribution region-rejected-curve region-discordant region-below-zero
  regulated-even-floods regulated-small-floods regulated-step target-outside-range target-far own-record-disagrees
  group-has-flagged

  rain-outlier rain-record-fails heavier-tail duration-fit-doubtful factor-above-one
  arf-factor-may-be-low runoff-gauges-far runoff-uncalibrated runoff-basin-large runoff-rain-held runoff-times-by-reach
  runoff-coefficients-of-other-times runoff-methods-disagree runoff-factor-doubtful runoff-calibration-capped
  runoff-flow-unit-assumed runoff-curve-number-range

  dem-taken-as-degrees dem-taken-as-metres dem-scale-corrected raster-unit-unknown raster-unit-kept
  dem-elevation-unit shape-system-assumed shape-datum-unknown shape-degrees-despite-crs
  outlet-off-channel outlet-near-larger-channel basin-cut-by-edge basin-area-differs main-channel-level

  example-data study-adopted-lost study-adopted-below study-edit-unused
  study-made-up study-basin-cut study-routes-disagree study-step-lost study-rain-not-reduced study-descriptor-outside
`.trim().split(/\s+/);

/** These say what was done, or concern figures other than the design value. All the rest are medium. */
export const LOW = `
  encoding-assumed sheets-left-out columns-left-out serial-dates unit-converted column-converted site-filled-down
  site-names-merged years-all-kept excluded-years-absent reaches-columns-unused cover-field-chosen shape-layer-chosen
  shape-features-united raster-feet raster-unit-converted
  annual-maxima-taken already-annual values-without-dates model-needs fields-left-out
  parameters-left-out months-superseded unit-scaled clock-changes traces-as-zero years-numbered

  record-homogeneity-doubtful bound-excludes-flood wakeby-as-pareto exceedance-series history-used zeros-censored
  region-discordancy-few region-logistic-parent region-pareto-parent descriptor-not-logged validated-in-sets sites-without-record
  simulate-from-region

  interval-factor-applied ratio-unused durations-derived equation-poor no-design-storm arf-same-interval-factor
  arf-years-counted thiessen-outside thiessen-no-weight runoff-direct runoff-grouped runoff-coefficient-given
  runoff-rain-reduced runoff-rational-range runoff-gauge-column-unused coefficients-interpolated

  study-files-unused study-outlet-unused study-gauge-in-region study-descriptors-withheld
`.trim().split(/\s+/);

const SEVERITIES = new Map<string, Severity>([
  ...HIGH.map((code) => [code, "high"] as const),
  ...LOW.map((code) => [code, "low"] as const),
]);

export function severityOf(code: string): Severity {
  return SEVERITIES.get(code) ?? "medium";
}
