/** Fails unless `actual` is a number within `tolerance` of `expected`, as a share of `scale`. */
export function expectNear(actual: unknown, expected: number, tolerance: number, scale = Math.abs(expected)) {
  const isNear = typeof actual === "number" && Math.abs(actual - expected) <= tolerance * scale;
  expect(isNear ? expected : actual).toBe(expected);
}
