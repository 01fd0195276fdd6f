// Today's stock and its date, for the products on one line. A bad value adds a doubt, and never stops the schedule.
import { isoDate } from "../../model/dates";
import { Doubt, notUsed } from "../../model/doubts";
import { isFilled } from "../field";
import { leftOutNote } from "../findings/ledger";
import { Inputs } from "./inputs";
import { Member } from "./sharedLists";
import { givesStock } from "./stock";

export interface Today {
  /** On hand less Backorders. Undefined unless it is known of all the line's products. */
  stock?: number;
  /** These are also in the doubts of the product's model. */
  doubtsOnToday: Doubt[];
}

const NO_ARRIVAL = "It has no date of arrival. Add to On hand what will be there before it is needed.";

export function withToday<Each extends Member>(
  { reading }: Inputs,
  members: Each[],
): { members: (Each & Today)[]; startDate?: number } {
  const hasColumn = givesStock(reading);
  const isKnown = hasColumn && members.every(({ draft }) => !draft.stockFaults);
  const [date, other] = new Set(members.map(({ draft }) => Number(draft.startDate ?? 0)).filter(Boolean));
  const doubtsOn = ({ draft }: Member, index: number): Doubt[] =>
    [
      hasColumn &&
        draft.stockFaults &&
        notUsed("onHand", `${draft.stockFaults.join(" ")} Until then, Opening stock is assumed.`),
      draft.onOrder && notUsed("onOrder", NO_ARRIVAL),
      !hasColumn && draft.owed && notUsed("owed", "It counts only beside On hand."),
      index === 0 &&
        other &&
        notUsed("startDate", `Give the line one: it is both ${isoDate(date)} and ${isoDate(other)}.`),
      ...(isKnown ? (draft.stockDoubts ?? []).map((clause) => ({ clause })) : []),
    ].flatMap((doubt) => doubt || []);
  return {
    startDate: other ? undefined : date,
    members: members.map((member, index) => {
      const { draft, model } = member;
      const doubtsOnToday = doubtsOn(member, index);
      const stock = isKnown ? Number(draft.onHand ?? 0) - Number(draft.owed ?? 0) : undefined;
      return { ...member, stock, doubtsOnToday, model: { ...model, doubts: [...model.doubts, ...doubtsOnToday] } };
    }),
  };
}

/** The reader's notes, without the one that says that lots do not depend on today's stock: in a schedule they do. */
export function notesForLines({ reading: { matching, notes } }: Inputs): string[] {
  const onToday = matching.today.some(({ field }) => isFilled(field)) ? leftOutNote(matching).pop() : undefined;
  return notes.filter((note) => note !== onToday);
}
