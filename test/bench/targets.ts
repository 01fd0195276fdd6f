export const atLeast = (measure: string, value: number, target: number) => ({
  measure,
  value: +value.toPrecision(3),
  target: `≥ ${target}`,
  met: value >= target,
});

export const atMost = (measure: string, value: number, target: number) => ({
  measure,
  value: +value.toPrecision(3),
  target: `≤ ${target}`,
  met: value <= target,
});
