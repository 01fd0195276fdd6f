// Nelder and Mead's search, which can follow a ridge that lies across the axes.

const MOST_STEPS_AN_AXIS = 40;

interface Corner {
  at: number[];
  height: number;
}

/**
 * The highest point found, starting from 0 with a step of 1 along each axis. It stops when its corners are within
 * `tolerance` of each other in height. `heightAt` gives -Infinity where there is no value.
 */
export function highestNearZero(heightAt: (at: number[]) => number, axes: number, tolerance: number): number[] {
  const cornerAt = (at: number[]): Corner => ({ at, height: heightAt(at) });
  const zero = new Array<number>(axes).fill(0);
  const alongAxis = (axis: number, step: number): Corner => cornerAt(zero.map((_, each) => (each === axis ? step : 0)));
  // At a limit only one way leads anywhere, so each first step goes the way that changes the height.
  const origin = cornerAt(zero);
  const corners = [
    origin,
    ...zero.map((_, axis) => {
      const up = alongAxis(axis, 1);
      return up.height === origin.height || up.height === -Infinity ? alongAxis(axis, -1) : up;
    }),
  ];
  const byHeight = (first: Corner, second: Corner): number => second.height - first.height || 0;
  for (let step = 0; step < MOST_STEPS_AN_AXIS * axes; step++) {
    corners.sort(byHeight);
    const best = corners[0];
    const worst = corners[axes];
    if (best.height - worst.height <= tolerance) break;
    const others = corners.slice(0, axes);
    const centre = zero.map((_, axis) => others.reduce((sum, { at }) => sum + at[axis], 0) / axes);
    /** 1 is the worst corner mirrored in the others, and -1 the corner itself. */
    const beyond = (reach: number): Corner => cornerAt(centre.map((at, axis) => at + reach * (at - worst.at[axis])));
    const mirrored = beyond(1);
    if (mirrored.height > best.height) corners[axes] = [mirrored, beyond(2)].sort(byHeight)[0];
    else if (mirrored.height > corners[axes - 1].height) corners[axes] = mirrored;
    else {
      const nearer = beyond(mirrored.height > worst.height ? 1 / 2 : -1 / 2);
      if (nearer.height > Math.max(mirrored.height, worst.height)) corners[axes] = nearer;
      else
        for (let index = 1; index <= axes; index++)
          corners[index] = cornerAt(corners[index].at.map((at, axis) => (at + best.at[axis]) / 2));
    }
  }
  return corners.sort(byHeight)[0].at;
}
