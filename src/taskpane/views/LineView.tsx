import { Checkbox } from "@fluentui/react-components";
import { ReactElement, useCallback, useMemo, useState } from "react";
import { PRICE_OF_SIMPLICITY } from "../../line/simpleWheel";
import { DAYS_IN_A_WEEK } from "../../model/calendar";
import { isoDate, serialOf } from "../../model/dates";
import { formatPercent } from "../../model/format";
import { InputError, ProductList, inputsOf, quote, readLines, readOptionalNumber } from "../../read";
import { finishing } from "../../reports/ownTerms";
import { scheduleReport } from "../../reports/schedule";
import { inOwnTerms } from "../../results/inOwnTerms";
import { calendarOfLine } from "../../results/schedule/lineCalendar";
import { daysIn, timeUnitOf } from "../../results/schedule/schedules";
import { ReportPanel } from "../parts/ReportPanel";
import { ChoiceField, TextField } from "../parts/fields";
import { namesOfRows } from "../state/choices";
import { todayText } from "../state/ordering";

function readLimit(text: string, name: string, isWhole = false): number | undefined {
  const limit = readOptionalNumber(text, name);
  if (limit === undefined || (limit > 0 && (!isWhole || Number.isInteger(limit)))) return limit;
  throw new InputError(`${name} is ${limit}; it must be a ${isWhole ? "whole " : ""}number above 0, or blank.`);
}

function readDaysPerWeek(text: string): number | undefined {
  const days = readLimit(text, "Days per week", true);
  if (days === undefined || days <= DAYS_IN_A_WEEK) return days;
  throw new InputError(`Days per week is ${days}; it must be at most ${DAYS_IN_A_WEEK}.`);
}

function readStartDate(typed: string): number {
  const text = typed.trim() || todayText();
  const day = /^[12]\d{3}-\d\d-\d\d$/.test(text) ? serialOf(new Date(text)) : NaN;
  if (day > 0 && isoDate(day) === text) return day;
  throw new InputError(`Start date is ${quote(text)}; write it as ${todayText()}, or leave it blank for today.`);
}

interface Description {
  /** The product's name in each row. */
  names: Map<string, string>;
  /** The unit of time. Undefined if the list is not ready, and an error is then shown in place of the report. */
  unit?: string;
  /** What the list still lacks before its runs can have dates. */
  lacksDate?: boolean;
  lacksWeek?: boolean;
}

function describe(list: ProductList): Description {
  const names = namesOfRows(list);
  try {
    const lines = readLines(list, true);
    const dated = lines.flatMap((line) => {
      const calendar = calendarOfLine(line, readStartDate(""));
      return typeof calendar === "string" ? [] : { ...line, calendar };
    });
    return {
      names,
      unit: timeUnitOf({ list, days: daysIn(list, lines) }),
      lacksDate: dated.some(({ startDate }) => !startDate),
      lacksWeek: dated.some(({ calendar }) => calendar.isAssumed),
    };
  } catch (error) {
    if (error instanceof InputError) return { names };
    throw error;
  }
}

export function LineView({ list: { reading } }: { list: ProductList }): ReactElement {
  const list = useMemo(() => inOwnTerms(inputsOf(reading) as ProductList), [reading]);
  const [picked, pick] = useState("");
  const [isSimple, setSimple] = useState(true);
  const [runs, setRuns] = useState("");
  const [cycle, setCycle] = useState("");
  const [date, setDate] = useState("");
  const [week, setWeek] = useState("");
  const { names, unit, lacksDate, lacksWeek } = useMemo(() => describe(list), [list]);
  const rows = [...names.keys()];
  const row = names.has(picked) ? picked : rows[0];
  const make = useCallback(
    () =>
      finishing(
        scheduleReport(list, Number(row), {
          isSimple,
          takesAnyPacks: true,
          maxRuns: readLimit(runs, "Max runs", true),
          maxCycle: readLimit(cycle, "Max cycle length"),
          startDate: lacksDate ? readStartDate(date) : undefined,
          daysPerWeek: lacksWeek ? readDaysPerWeek(week) : undefined,
        }),
        list,
      ),
    [list, row, isSimple, runs, cycle, date, week, lacksDate, lacksWeek],
  );
  const form = unit && (
    <>
      <Checkbox
        label={`Simple wheel: fewer runs, for up to ${formatPercent(PRICE_OF_SIMPLICITY)} more`}
        checked={isSimple}
        onChange={(_, data) => setSimple(data.checked === true)}
      />
      <div className="fields">
        <TextField label="Max runs" placeholder="no limit" value={runs} onChange={setRuns} />
        <TextField label="Max cycle length" placeholder={`in ${unit}`} value={cycle} onChange={setCycle} />
      </div>
      {(lacksDate || lacksWeek) && (
        <div className="fields">
          {lacksDate && <TextField label="Start date" placeholder={todayText()} value={date} onChange={setDate} />}
          {lacksWeek && <TextField label="Days per week" placeholder="7" value={week} onChange={setWeek} />}
        </div>
      )}
      <ChoiceField
        label="Show the stock of"
        value={row}
        choices={rows}
        nameOf={(each) => names.get(each)!}
        onChange={pick}
      />
    </>
  );
  return <ReportPanel make={make} form={form} />;
}
