import { Button } from "@fluentui/react-components";
import { ReactElement, useMemo } from "react";
import { IGNORE, blockOf, givesStock, hasHistory } from "../../read";
import { describeRange, overlaps } from "../../reports/sheets/sheet";
import { otherNotes } from "../../results/howRead";
import { bind, unbind } from "../../workbook/bindings";
import { selectedInputs } from "../../workbook/inputRange";
import { Extras } from "../inputs/Extras";
import { FirstAnswer } from "../inputs/FirstAnswer";
import { useMatching } from "../inputs/FixButtons";
import { MatchList, linesOf, ownLabel } from "../inputs/Matches";
import { Starters } from "../inputs/Starters";
import { JoinButton, JoinedTables } from "../inputs/Tables";
import { TimelineAnswer } from "../inputs/TimelineAnswer";
import { Actions } from "../parts/Actions";
import { Faults, UnreadNotice } from "../parts/InputsNotice";
import { Notice } from "../parts/feedback";
import { ReadBothWays, missingByPeriod } from "../state/byPeriod";
import { isByPeriod } from "../state/isByPeriod";
import { usePane } from "../state/pane";
import { Understood, missingInputs, sharedRangeOf } from "../state/understand";

export function InputsView(): ReactElement {
  const { settings, inputs, update, action, change } = usePane();
  const { state } = inputs;
  const isRead = state.kind === "read";
  const byPeriod = isRead && isByPeriod(state, settings) ? state.asTimeline() : undefined;
  const isList = isRead && (byPeriod ?? state).reading?.columns !== undefined;
  const takeSelection = (): void =>
    change(async () => {
      const place = await selectedInputs();
      const [before] = isRead ? state.ranges : [];
      await bind("inputs", place);
      // Inputs from elsewhere belong to one range, and must not override the next unasked.
      if (before?.sheetId !== place.sheetId || !overlaps(before.area, place.area)) {
        await unbind("shared");
        for (const slot of settings.tables) await unbind(`table${slot}`);
        update({ extras: [], sharing: false, tables: [], readAs: "" });
      }
      void inputs.refresh();
    });
  return (
    <>
      <p className={isRead ? "hint" : undefined}>
        {isRead
          ? `Read from ${describeRange(state.ranges[0])}`
          : "Select your labels and values, or a table with a row per product. Your own words and units will do."}
      </p>
      {isRead && <JoinedTables understood={state} />}
      <div className="row">
        <Button
          appearance={isRead ? "secondary" : "primary"}
          disabledFocusable={action.state.kind === "running"}
          onClick={takeSelection}
        >
          Use selection
        </Button>
        {isList && <JoinButton understood={state} />}
      </div>
      {isList && !byPeriod && settings.tables.length === 0 && !givesStock(state.reading!) && (
        <p className="hint">For what to order now, select your stock list on any sheet and press Join the selection.</p>
      )}
      <UnreadNotice />
      {byPeriod && <TimelineAnswer read={byPeriod} />}
      {isRead && !byPeriod && <SteadyAnswer understood={state} />}
      {isRead && <ReadInputs understood={byPeriod ?? state} forTimeline={byPeriod !== undefined} />}
      <Starters />
      <Actions />
    </>
  );
}

function SteadyAnswer({ understood }: { understood: ReadBothWays }): ReactElement {
  const { reading, problems, chosen, scenarios } = understood;
  const { settings, update } = usePane();
  const isHistory = reading !== undefined && hasHistory(reading);
  return (
    <>
      {chosen && problems.length === 0 && <FirstAnswer chosen={chosen} scenarios={scenarios} />}
      {(isHistory || settings.readAs === "steady") && (
        <div className="row">
          {isHistory && <Button onClick={() => update({ view: "Forecast" })}>See the forecast</Button>}
          <Button onClick={() => update({ readAs: "by period" })}>This is demand to come</Button>
        </div>
      )}
    </>
  );
}

function ReadInputs({ understood, forTimeline }: { understood: Understood; forTimeline: boolean }): ReactElement {
  const { reading, problems } = understood;
  const match = useMatching();
  const lines = useMemo(() => reading && linesOf(reading), [reading]);
  const { questions = [], toCheck = [] } = lines ?? {};
  const unplaced = [...questions, ...toCheck].filter(({ key, field }) => !key && field.labelAt);
  return (
    <>
      {understood.notices.map((notice) => (
        <Notice key={notice} intent="info">
          {notice}
        </Notice>
      ))}
      <Faults problems={problems} />
      {reading && (
        <>
          {questions.length > 0 && <h3>{questions.length > 1 ? `${questions.length} questions` : "One question"}</h3>}
          <MatchList label="Questions" lines={questions} reading={reading} />
          {toCheck.length > 0 && <h3>{`To check: ${toCheck.length}`}</h3>}
          <MatchList label="To check" lines={toCheck} reading={reading} />
        </>
      )}
      {unplaced.length > 1 && (
        <div className="row">
          <Button
            size="small"
            onClick={() => match(unplaced.map(ownLabel), IGNORE)}
          >{`Ignore these ${unplaced.length}`}</Button>
        </div>
      )}
      <Extras
        understood={understood}
        asks={questions.length === 0}
        missing={(forTimeline ? missingByPeriod : missingInputs)(understood)}
      />
      {(reading?.columns || forTimeline || sharedRangeOf(understood)) && <Sharing understood={understood} />}
      {reading && lines && (
        <>
          {lines.read.length > 0 && <h3>How your labels are taken</h3>}
          <MatchList label="Read" lines={lines.read} reading={reading} />
          {otherNotes(blockOf(reading, 0), Object.values(lines).flat()).map((note) => (
            <p key={note} className="hint">
              {note}
            </p>
          ))}
          {lines.leftOut.length > 0 && (
            <details open={questions.length === 0 && problems.some(({ missing }) => missing)}>
              <summary>{`Left out: ${lines.leftOut.length}`}</summary>
              <MatchList label="Left out" lines={lines.leftOut} reading={reading} />
            </details>
          )}
        </>
      )}
    </>
  );
}

function Sharing({ understood }: { understood: Understood }): ReactElement {
  const { inputs, update, action, change } = usePane();
  const shared = sharedRangeOf(understood);
  const toggle = (): void =>
    change(async () => {
      await (shared ? unbind("shared") : bind("shared", await selectedInputs()));
      update({ sharing: !shared });
      void inputs.refresh();
    });
  return (
    <>
      <p>
        {shared
          ? `Shared by every row, from ${describeRange(shared)}.`
          : "If a block of inputs holds for every row, select its labels and values."}
      </p>
      <div className="row">
        <Button size="small" disabledFocusable={action.state.kind === "running"} onClick={toggle}>
          {shared ? "Stop sharing" : "Share the selection"}
        </Button>
      </div>
    </>
  );
}
