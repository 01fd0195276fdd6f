type StandIn<T> = (this: T, real: (...args: any[]) => any, ...args: any[]) => unknown;

/** Runs `body` while one method of a class goes to `standIn`, which also gets the real method. */
export function withStandIn<T, R>(type: { prototype: T }, method: string, standIn: StandIn<T>, body: () => R) {
  const methods = type.prototype as Record<string, (...args: unknown[]) => unknown>;
  const real = methods[method];
  methods[method] = function (this: T, ...args) {
    return standIn.call(this, real.bind(this), ...args);
  };
  try {
    return body();
  } finally {
    methods[method] = real;
  }
}
