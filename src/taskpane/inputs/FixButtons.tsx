import { Button } from "@fluentui/react-components";
import { ReactElement } from "react";
import { Fix, IGNORE, anyInputNamed, labelKey, quote } from "../../read";
import { usePane } from "../state/pane";

/** Returns a function that matches the user's labels to `ours`, or with no `ours`, goes back to how EPQ reads them. */
export function useMatching(): (labels: string[], ours?: string) => void {
  const { settings, remember } = usePane();
  return (labels, ours) => {
    const others = settings.matches.filter(({ theirs }) => !labels.map(labelKey).includes(labelKey(theirs)));
    remember({ matches: [...others, ...(ours ? labels.map((theirs) => ({ theirs, ours })) : [])] });
  };
}

/** The label comes first, so that the name for a screen reader holds the words on the button. */
function captionOf(fix: Fix, namesLabel: boolean): string {
  if (fix.kind === "override") return "Ignore all that EPQ cannot place";
  const action = fix.ours === IGNORE ? "Ignore" : `Take as ${fix.ours}`;
  return namesLabel ? `${quote(fix.theirs)}: ${action}` : action;
}

/** A button for each way to settle a finding. With `namesLabel`, each also names the label that it changes. */
export function FixButtons({
  fixes = [],
  namesLabel = false,
}: {
  fixes?: Fix[];
  namesLabel?: boolean;
}): ReactElement | null {
  const { settings, remember } = usePane();
  const match = useMatching();
  const apply = (fix: Fix): void => {
    if (fix.kind === "relabel") return match([fix.theirs], fix.ours);
    const input = anyInputNamed(fix.label)!;
    const others = settings.extras.filter((extra) => extra.input !== input);
    remember({ extras: [...others, { input, period: "", typed: fix.value, pointed: false }] });
  };
  if (fixes.length === 0) return null;
  return (
    <div className="row">
      {fixes.map((fix) => (
        <Button key={captionOf(fix, true)} size="small" aria-label={captionOf(fix, true)} onClick={() => apply(fix)}>
          {captionOf(fix, namesLabel)}
        </Button>
      ))}
    </div>
  );
}
