import { ReactElement } from "react";
import { Period } from "../../model/calendar";
import { InputKey, TWINS, isPercentInput } from "../../model/inputs";
import { IGNORE, Reading, SUMMED, addedTo, blockOf, labelKey, ownLabelOf, shownAt } from "../../read";
import { Taken, takenLines } from "../../results/howRead";
import { typedNumber } from "../parts/fields";
import { usePane } from "../state/pane";
import { labelFor } from "../state/understand";
import { FixButtons, useMatching } from "./FixButtons";
import { InputChooser, PeriodChooser, hasPeriod } from "./choosers";

const AS_READ = "as read";
export const ownLabel = ({ field }: Taken): string => ownLabelOf(field);

export interface Lines {
  questions: Taken[];
  /** The answer stands, but is not proven while these are open or in doubt. */
  toCheck: Taken[];
  read: Taken[];
  leftOut: Taken[];
}

export function linesOf(reading: Reading): Lines {
  const lines: Lines = { questions: [], toCheck: [], read: [], leftOut: [] };
  for (const line of takenLines(blockOf(reading, 0)).filter(({ field }) => !field.isPair)) {
    const { state, fixes } = line;
    const isLeftOut = state === "compared" || state === "dismissed";
    lines[
      state === "question"
        ? "questions"
        : state === "open" || fixes.length > 0
          ? "toCheck"
          : isLeftOut
            ? "leftOut"
            : "read"
    ].push(line);
  }
  return lines;
}

export function MatchList({
  label,
  lines,
  reading,
}: {
  label: string;
  lines: Taken[];
  reading: Reading;
}): ReactElement | null {
  if (lines.length === 0) return null;
  // One label's cell may give several rows, as under Make and Buy.
  const places = lines.map(({ field }, index) => `${field.rank} ${field.labelCell ?? index}`);
  const keyAt = (index: number): string => places[index] + (places.indexOf(places[index]) < index ? ` ${index}` : "");
  return (
    <ul className="matches" aria-label={label}>
      {lines.map((line, index) => (
        <MatchRow key={keyAt(index)} line={line} reading={reading} />
      ))}
    </ul>
  );
}

function MatchRow({ line, reading }: { line: Taken; reading: Reading }): ReactElement {
  const { field, key, state, value, unit, period, cause, remark, fixes } = line;
  const { settings } = usePane();
  const match = useMatching();
  const label = ownLabel(line);
  const isChosen = settings.matches.some(({ theirs }) => labelKey(theirs) === labelKey(label));
  const take = (input: InputKey, per: Period | "" = ""): void => {
    // A second row for a cost or a time is a further part of it.
    const isFed =
      SUMMED.includes(input) &&
      reading.matching
        .given(input, TWINS[input] ?? input)
        .some((other) => other.field !== field && other.field.rank === field.rank);
    const ours = labelFor({ input, period: per });
    match([label], isFed ? addedTo(ours) : ours);
  };
  const choose = (choice: string): void =>
    choice === AS_READ ? match([label]) : choice === IGNORE ? match([label], IGNORE) : take(choice as InputKey);
  const isPercent = key ? isPercentInput(key) : shownAt(field, 0).percent;
  // An average is no figure that anyone typed, and needs few of its digits.
  const figure = typeof value === "number" && (field.history || field.isAverage) ? Number(value.toPrecision(6)) : value;
  const shown = typeof figure === "number" ? typedNumber(figure, isPercent) : figure;
  const isUnplaced = state === "question" || state === "open";
  // Where there are fix buttons, leave out the advice to edit the label.
  const hint = state === "dismissed" && isChosen ? "" : fixes.length > 0 ? cause : remark;
  return (
    <li className={isUnplaced || fixes.length > 0 ? "question" : undefined}>
      <div className="line">
        <b>{label}</b>
        {(field.labelAt || !field.loose) && <span>{`${shown}${field.count > 1 || field.byPeriod ? ", …" : ""}`}</span>}
      </div>
      {field.labelAt && (
        <div className="line">
          <InputChooser
            label={`Take ${label} for`}
            value={isUnplaced || (state === "used" && !key) ? "" : (key ?? IGNORE)}
            onChange={choose}
          >
            {(isUnplaced || (state === "used" && !key)) && (
              <option value="">{isUnplaced ? "Choose what it is…" : "A conversion"}</option>
            )}
            <option value={IGNORE}>Ignore</option>
            {isChosen && <option value={AS_READ}>Undo my choice</option>}
          </InputChooser>
          {key && hasPeriod(key) && !field.history && (
            <PeriodChooser input={key} label={label} value={period ?? ""} onChange={(per) => take(key, per)} />
          )}
        </div>
      )}
      <p className="hint">{[[field.cell, unit].filter(Boolean).join(": "), hint].filter(Boolean).join(". ")}</p>
      <FixButtons fixes={fixes} />
    </li>
  );
}
