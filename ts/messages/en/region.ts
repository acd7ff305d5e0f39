export const notices = {};

export const text = {
  diagram: {
    title: "L-moment ratio diagram",
    note: "A family suits the data when its curve passes near the points. Short records scatter widely.",
    skewness: "L-skewness",
    kurtosis: "L-kurtosis",
    bound: "Bound of all distributions",
    gauges: "Gauges",
    alerted: "Gauges to look at",
    average: "Regional average",
  },
};
