import { Button, Input } from "@fluentui/react-components";
import { ReactElement } from "react";
import { INPUTS, InputKey, PARAMETERS, nameOf } from "../../model/inputs";
import { Fix, addressOf, anyInputNamed, isBlank, quote } from "../../read";
import { bind } from "../../workbook/bindings";
import { selectedCell } from "../../workbook/inputRange";
import { usePane } from "../state/pane";
import { Extra } from "../state/settings";
import { Understood } from "../state/understand";
import { FixButtons } from "./FixButtons";
import { InputChooser, PeriodChooser, hasPeriod } from "./choosers";

const STAND_INS: Partial<Record<InputKey, InputKey>> = { setupCost: "orderCost", holdingCost: "carryingRate" };
const blankExtra = (input: InputKey): Extra => ({
  input,
  period: input === "leadTime" || input === "reviewPeriod" ? "calendar day" : "",
  typed: "",
  pointed: false,
});

/** Inputs that the range lacks, each typed here or pointed at on any sheet. */
export function Extras(props: { understood: Understood; asks: boolean; missing: InputKey[] }): ReactElement {
  const { understood, asks } = props;
  const { settings, update } = usePane();
  const has = (key?: InputKey): boolean => settings.extras.some(({ input }) => input === key);
  const missing = asks ? props.missing : [];
  const rows = [
    ...settings.extras,
    ...[...new Set([...missing, ...understood.offered])]
      .filter((key) => !has(key) && !has(STAND_INS[key]))
      .map(blankExtra),
  ];
  const next = (["currentLotSize", ...PARAMETERS] as const).find(
    (key) => !rows.some(({ input }) => input === key) && !understood.reading?.matching.has(key),
  );
  return (
    <>
      {missing.length > 0 && <p>Type what is missing, or select its cell on any sheet and press Point.</p>}
      {rows.length > 0 && (
        <ul className="matches" aria-label="Inputs from elsewhere">
          {rows.map((extra) => (
            <ExtraRow
              key={extra.input}
              extra={extra}
              understood={understood}
              isMissing={missing.includes(extra.input)}
            />
          ))}
        </ul>
      )}
      {next && asks && (
        <div className="row">
          <Button size="small" onClick={() => update({ extras: [...settings.extras, blankExtra(next)] })}>
            Add an input from elsewhere
          </Button>
        </div>
      )}
    </>
  );
}

function isFixFor(fix: Fix, input: InputKey): boolean {
  const key = fix.kind === "relabel" && anyInputNamed(fix.ours);
  return key === input || key === STAND_INS[input];
}

function ExtraRow(props: { extra: Extra; understood: Understood; isMissing: boolean }): ReactElement {
  const { extra, understood, isMissing } = props;
  const { settings, update, remember, change, inputs, isUnsaved } = usePane();
  const { input, period, typed, pointed } = extra;
  const name = nameOf(input);
  const replaced = (...by: Extra[]): { extras: Extra[] } => {
    const others = settings.extras.filter((each) => each === extra || each.input !== by[0]?.input);
    return {
      extras: others.includes(extra) ? others.flatMap((each) => (each === extra ? by : [each])) : [...others, ...by],
    };
  };
  const point = (): void =>
    change(async () => {
      await bind(`cell.${input}`, await selectedCell());
      update(replaced({ ...extra, typed: "", pointed: true }));
      if (pointed) await inputs.refresh();
    });
  const cell = pointed ? understood.pointed[input] : undefined;
  const content = cell?.cells[0][0];
  const questions = understood.problems.filter(({ label }) => label?.startsWith(name)).map(({ message }) => message);
  return (
    <li className={isMissing || questions.length > 0 ? "question" : undefined}>
      <div className="line">
        <InputChooser
          label={`Give in place of ${name}`}
          value={input}
          onChange={(key) => remember(replaced(blankExtra(key as InputKey)))}
        />
        {hasPeriod(input) && (
          <PeriodChooser
            input={input}
            label={name}
            value={period}
            onChange={(per) => remember(replaced({ ...extra, period: per }))}
          />
        )}
      </div>
      <div className="line">
        <Input
          size="small"
          aria-label={name}
          value={typed}
          placeholder={cell ? `${cell.sheetName}, ${addressOf(cell.area)}` : INPUTS[input].unit.text}
          onChange={(_, { value }) => update(replaced({ ...extra, typed: value, pointed: false }))}
          onBlur={() => isUnsaved && remember()}
        />
        <Button size="small" aria-label={`Point at ${name}`} onClick={point}>
          Point
        </Button>
        {settings.extras.includes(extra) && (
          <Button size="small" aria-label={`Remove ${name}`} onClick={() => remember(replaced())}>
            Remove
          </Button>
        )}
      </div>
      <p className="hint">
        {questions.join(" ") ||
          (cell
            ? `${cell.sheetName}, ${addressOf(cell.area)} ${isBlank(content) ? "is blank" : `holds ${quote(content)}`}.`
            : `${INPUTS[input].help}.`)}
      </p>
      <FixButtons
        fixes={understood.problems
          .find(({ missing }) => missing?.includes(input))
          ?.fixes?.filter((fix) => isFixFor(fix, input))}
        namesLabel
      />
    </li>
  );
}
