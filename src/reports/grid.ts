import { Job, eachPoint } from "../model/job";
import { Parameter } from "../model/inputs";
import { Block, Table, modelOf, refuseIfTooMany } from "../read";
import { Output } from "../results/outputs";
import { refuseSameInput } from "../results/sweeps";
import { inputName } from "../results/wording";
import { figureOf, kindOfInput, titleOf } from "./figures";
import { countText } from "./listSentences";
import { Point, numberTyped, pointAt } from "./points";
import { Report, Section, Steps } from "./report";
import { baseInWords, sweepSentences } from "./sweepSentences";
import { axisOfInput } from "./sweeping";

export function* gridReport(block: Block, down: Steps, across: Steps, output: Output): Job<Report> {
  const model = modelOf(block);
  const { given } = model;
  const parameters = [down.parameter, across.parameter];
  refuseSameInput(down.parameter, across.parameter);
  const figure = figureOf(output, model);
  const width = across.values.length;
  refuseIfTooMany(down.values.length * width, "points");
  const points = yield* eachPoint(down.values.length * width, (index) =>
    pointAt(
      model,
      [
        [down.parameter, down.values[Math.floor(index / width)]],
        [across.parameter, across.values[index % width]],
      ],
      [figure],
    ),
  );
  const [downName, acrossName] = parameters.map((parameter) => inputName(given, parameter));
  const asRead = (cell: unknown, parameter: Parameter): number | "" => numberTyped(parameter, cell) ?? "";
  const tableOf = (cellOf: (point: Point) => string | number): Table => [
    [`${downName} down, ${acrossName} across`, ...across.values.map((cell) => asRead(cell, across.parameter))],
    ...down.values.map((cell, row) => [
      asRead(cell, down.parameter),
      ...points.slice(row * width, (row + 1) * width).map((point) => (point ? cellOf(point) : "")),
    ]),
  ];
  const values = tableOf(({ failure, shown }) => (failure ? "no plan" : shown[0]));
  const notes = tableOf(({ note }) => note);
  const look: Pick<Section, "kindAt" | "groupAt" | "isByPlace"> = {
    isByPlace: true,
    kindAt: (row, column) =>
      row === 0 ? kindOfInput(across.parameter) : column === 0 ? kindOfInput(down.parameter) : figure.kind,
    groupAt: (row, column) => (row === 0 ? "across" : column === 0 ? "down" : "body"),
  };
  const tried = points.filter((point) => point !== undefined);
  const hasNotes = new Set(tried.map(({ note }) => note)).size > 1;
  const sameNote = !hasNotes && !tried[0]?.failure && tried[0]?.note;
  return {
    sheetName: "EPQ two-way table",
    title: `${titleOf(output, model)} by ${downName} and ${acrossName}`,
    ...sweepSentences(model, parameters, tried, figure),
    method: "The plan is optimised again in every cell. A darker cell has a higher value.",
    findings: [
      ...baseInWords(model, parameters, figure),
      ...(sameNote ? [`Every plan here is ${sameNote}.`] : limitsInWords(tried)),
    ],
    sections: [
      {
        heading: figure.label,
        table: values,
        ...look,
        colourScale: true,
        typed: [
          { list: 0, row: 1, column: 0, rows: down.values.length, columns: 1 },
          { list: 1, row: 0, column: 1, rows: 1, columns: width },
        ],
      },
      ...(hasNotes
        ? [{ heading: "What limits each plan", table: tableOf(shortNote), ...look, isDetail: true as const }]
        : []),
    ],
    charts: [],
    heatMap: {
      title: figure.label,
      down: axisOfInput(model, down.parameter),
      across: axisOfInput(model, across.parameter),
      percent: figure.kind === "percent",
      values,
      limits: notes,
    },
  };
}

/** Said in a sentence too, since a live sheet has no table of limits if none was binding when it was written. */
function limitsInWords(points: Point[]): string[] {
  const notes = points.filter(({ failure }) => !failure).map(({ note }) => note);
  const limits = [...new Set(notes)].filter((note) => note.startsWith("limited by"));
  const counts = limits.map((limit) => `${countText(notes.filter((note) => note === limit).length)} ${limit}`);
  return counts.length > 0 ? [`Of the ${countText(notes.length)} plans: ${counts.join("; ")}.`] : [];
}

/** A note short enough for a narrow column, whose heading says the rest. */
const shortNote = ({ note }: Point): string => note.replace("limited by ", "").replace("production ", "");
