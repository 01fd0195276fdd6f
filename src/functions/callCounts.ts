export interface CallCounts {
  made: number;
  /** The calls that took too long to answer at once. */
  begun: number;
  cancelled: number;
}

/**
 * Counts for "Check this Excel". The functions and the pane are separate scripts on one page, so they share a global.
 */
export function callCounts(): CallCounts {
  return ((globalThis as { epqCalls?: CallCounts }).epqCalls ??= { made: 0, begun: 0, cancelled: 0 });
}
