/** For `catch` in a test on random inputs, some of which have no plan (#N/A). Any other error still fails the test. */
export function ifNoPlan(error: { code?: string }): undefined {
  if (error.code !== "#N/A") throw error;
}
