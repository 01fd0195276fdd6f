import { InputKey } from "./inputs";

export interface InputProblem {
  keys: InputKey[];
  message: string;
  /** The inputs to add. */
  missing?: InputKey[];
}

export const lacksOnlyPrice = ({ missing }: Pick<InputProblem, "missing">): boolean => missing?.join() === "price";
