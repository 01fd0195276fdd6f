export class CellError {
  constructor(
    readonly code: string,
    readonly message?: string,
  ) {}
}

/** What Excel gives the functions' script. */
export function excelGlobals() {
  const registered = new Map<string, (...args: unknown[]) => unknown>();
  const CustomFunctions = {
    associate: registered.set.bind(registered),
    Error: CellError,
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
  };
  return { registered, CustomFunctions };
}
