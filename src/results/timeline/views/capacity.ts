// Hours used against hours available, for each period of each line.
import { InputError, Table } from "../../../read";
import { Timeline } from "../timeline";
import { hoursText } from "../troubles";

const COLUMNS = [
  "Period",
  "Hours available",
  "Hours used",
  "Setup hours",
  "Overtime",
  "Overtime limit",
  "Short",
  "Load",
  "Status",
];

export function capacityTable({ inputs, lines, status }: Timeline): Table {
  if (lines.length === 0)
    throw new InputError(
      "Add Hours available, with Hours per unit: the view capacity compares the two, and no hours are given.",
    );
  const isNamed = lines.some(({ name }) => name);
  const rows = lines.flatMap(({ name, hours, loads }) =>
    loads.map(({ used, setups, overtime, missing }, at) => {
      const [available, limit] = [hours.regular[at], hours.overtime[at]];
      const load = available > 0 ? used / available : "";
      const remark = missing > 0 ? `short by ${hoursText(missing)}` : "";
      return [
        ...(isNamed ? [name] : []),
        inputs.headings[at],
        available,
        used,
        setups,
        overtime,
        limit,
        missing,
        load,
        remark,
      ];
    }),
  );
  rows[0][rows[0].length - 1] = status;
  return [isNamed ? ["Line", ...COLUMNS] : COLUMNS, ...rows];
}
