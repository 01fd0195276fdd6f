// The argument that picks one of a function's tables.
import { formatList } from "../model/format";
import { InputError, isBlankOrZero, quote, singleCell } from "../read";

/** A blank means the first view. */
export function readView<View extends string>(argument: unknown, views: readonly View[]): View {
  const cell = singleCell(argument, "The view");
  const view = isBlankOrZero(cell) ? views[0] : views.find((each) => each === String(cell).trim().toLowerCase());
  if (view) return view;
  throw new InputError(`The view is ${quote(cell)}; it must be ${formatList(views, "or")}. Overrides come after it.`);
}
