import { InputKey, nameOf } from "./inputs";

/** A reason not to call an answer proven best. */
export interface Doubt {
  /** For the status, as in "Shelf life is not used". */
  clause: string;
  /** What to do about it, for the notes. A doubt from src/read has none here, since src/read writes its own notes. */
  cure?: string;
  /**
   * It is only a possibility, such as lumps in demand. Its cure adds no Notes row to PLAN, whose size must not
   * change.
   */
  isHint?: true;
}

export const notUsed = (key: InputKey, cure: string): Doubt => ({ clause: `${nameOf(key)} is not used`, cure });
