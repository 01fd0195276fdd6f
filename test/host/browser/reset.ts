// Loading the stand-in again for each test would cost more than many a test. So whatever holds
// a workbook's state says, beside that state, how to clear it.

const steps: (() => void)[] = [];

export const onReset = (step: () => void) => void steps.push(step);

/** Has a reset put an object's fields back to what they are now. */
export function resetToNow(state: object) {
  const first = structuredClone(state);
  onReset(() => Object.assign(state, structuredClone(first)));
}

export const reset = () => steps.forEach((step) => step());
