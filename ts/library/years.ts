/** The choice of years, for series that a program holds. */
import type { MeaningOptions } from "../core/meaning.ts";
import { InputError, type Language, type Notice, toWarning, type Warning } from "../core/notice.ts";
import { COMMON_DEFAULTS } from "../core/quantile.ts";
import { peakDays, type Series } from "../core/series.ts";
import { yearAt, type YearOptions } from "../core/years.ts";
import { judge } from "../formats/meaning/judge.ts";
import { readingOf } from "../formats/meaning/reading.ts";
import { chooseInSeries } from "../formats/series/choose-years.ts";
import { emptiedNotice, leftOutNotices, sumUpYears } from "../formats/series/year-notices.ts";

/** Peaks that have only dates are given their years. */
export function withYearsOfDates(series: Series, { yearStart }: { yearStart?: number }): Series {
  return { ...series, years: series.years ?? peakDays(series)?.map((time) => yearAt(time, yearStart)) };
}

/** As a reader would give and judge them. The years that `readSeries` left out already are named too. */
export function chooseYears(
  given: Series[],
  options: YearOptions & MeaningOptions & { exceedances?: boolean },
): { series: Series[]; skipped: Notice[]; notices: Notice[] } {
  const all = given.map((own) => chooseInSeries(own, options));
  const isEmptied = ({ values, leftOut }: Series): boolean => values.length === 0 && leftOut !== undefined;
  const series = all.filter((own) => !isEmptied(own));
  const skipped = all.filter(isEmptied).map(({ site, leftOut }) => emptiedNotice(site, leftOut!));
  if (series.length === 0 && skipped.length > 0) throw new InputError(skipped[0]);
  // What came from a file was judged when it was read.
  const judged = series.filter(({ stated }) => !stated).flatMap((own) =>
    judge(readingOf(own, options, options.exceedances), own).map((item) => ({ ...item, site: own.site }))
  );
  return { series, skipped, notices: [...judged, ...all.flatMap(leftOutNotices)] };
}

export function withYearsNamed<Result extends { warnings: Warning[] }>(
  result: Result,
  notices: Notice[],
  options: YearOptions & { lang?: Language },
): Result {
  const named = sumUpYears(notices, options).map((item) => toWarning(item, options.lang ?? COMMON_DEFAULTS.lang));
  return { ...result, warnings: [...named, ...result.warnings] };
}
