import { ReactElement, memo } from "react";
import { Report, withoutBlanks } from "../../reports/report";
import { Figure } from "../charts/Figure";
import { DataTable } from "./DataTable";

export const ReportPreview = memo(function ReportPreview(props: { report: Report }): ReactElement {
  const report = withoutBlanks(props.report);
  const { findings, charts, heatMap } = report;
  const figures = heatMap ? [heatMap] : (report.previews ?? charts);
  // A lone value is already among the findings.
  const tables = (report.paneSections ?? report.sections).filter(({ table, aside }) => table.length > 1 && !aside);
  const lead =
    tables[0] &&
    ((tables[0].rowKeys && tables[0].table[0].length <= 4) || tables[0].table[0].length <= 2 || figures.length === 0)
      ? tables[0]
      : undefined;
  return (
    <>
      <div className="stack" role="status">
        {findings.map((finding, index) => (
          <p key={index}>{finding}</p>
        ))}
      </div>
      {lead && <h3>{lead.heading}</h3>}
      {lead && <DataTable {...lead} wording={report.wording} />}
      {figures.map((chart, index) => (
        <Figure key={index} chart={chart} />
      ))}
      {tables
        .filter((section) => section !== lead)
        .map((section, index) => (
          <details key={index} open={section.isOpen}>
            <summary>{`Table: ${section.heading}`}</summary>
            <DataTable {...section} wording={report.wording} />
          </details>
        ))}
      {[report.method, ...(report.notes ?? [])].filter(Boolean).map((note, index) => (
        <p key={index} className="hint">
          {note}
        </p>
      ))}
    </>
  );
});
