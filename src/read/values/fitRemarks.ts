// FITDEMAND and FITCOST put their warnings in rows that start with #. A plan that reads their table repeats them.
import { Draft } from "../../model/inputs";
import { Field, numberAt } from "../field";

export function fitRemarks(fields: Field[]): { observed: Draft["observed"]; warnings: string[] } {
  const comments = fields.filter(({ meaning, count }) => meaning.kind === "comment" && count === 1);
  let observed: Draft["observed"];
  for (const decision of ["price", "rate"] as const) {
    const [low, high] = ["Lowest", "Highest"].map((end) => {
      const field = comments.filter(({ label }) => label === `# ${end} ${decision} observed`).pop();
      return field ? numberAt(field, 0) : NaN;
    });
    if (low <= high) observed = { ...observed, [decision]: [low, high] };
  }
  const warnings = comments.filter(({ label }) => label === "# Warnings").map((field) => field.at(0));
  return {
    observed,
    warnings: warnings.flatMap((text) =>
      typeof text === "string" && text && text !== "none" ? [`The fit warns: ${text}`] : [],
    ),
  };
}
