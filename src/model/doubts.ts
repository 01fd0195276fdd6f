import { InputKey, nameOf } from "./inputs";

/** A reason not to call an answer proven best. */
export interface Doubt {
  /** For the status, as in "Shelf life is not used". */
  clause: string;
  /** For the notes. The reader writes its own. */
  cure?: string;
  /** It says only what might be. Its cure alone adds no row to PLAN, whose size workbooks rely on. */
  isHint?: true;
}

export const notUsed = (key: InputKey, cure: string): Doubt => ({ clause: `${nameOf(key)} is not used`, cure });
