function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Noise only ever adds time, so the least time counts. How far the median lies above it shows the noise. */
export function timingOf(samples) {
  const time = Math.min(...samples);
  return { time, noise: median(samples) / time - 1 };
}
