/**
 * Where a smooth function rises through 0, between a point where it is at most 0 and one where it is above. The point
 * returned is on the first side. It is the Illinois method, for functions too dear to bisect.
 */
export function crossing(height: (at: number) => number, inside: number, outside: number): number {
  let [low, high] = [height(inside), height(outside)];
  let lastMoved = 0;
  for (let step = 0; step < 100; step++) {
    const secant = inside + ((outside - inside) * low) / (low - high);
    const at = (secant - inside) * (outside - secant) > 0 ? secant : (inside + outside) / 2;
    if (at === inside || at === outside) break;
    const value = height(at);
    if (value <= 0 && value > -1e-14) return at;
    const moved = value <= 0 ? -1 : 1;
    if (moved < 0) [inside, low, high] = [at, value, moved === lastMoved ? high / 2 : high];
    else [outside, high, low] = [at, value, moved === lastMoved ? low / 2 : low];
    lastMoved = moved;
  }
  return inside;
}
