import { Tab, TabList } from "@fluentui/react-components";
import { ReactElement, useRef } from "react";
import { usePane } from "../state/pane";
import { View } from "../state/settings";

const GROUPS: Record<string, View[]> = {
  Inputs: ["Inputs"],
  Plan: ["Plan", "Orders", "Forecast", "Service", "Line", "Timeline"],
  "What if": ["Sensitivity", "Sweep", "Scenarios", "Risk"],
  Decide: ["Compare", "Goal seek", "Carbon", "Fit"],
  Help: ["Help"],
};

/** A row of groups, and below it the views of the one that is open. Each group opens where it was left. */
export function Navigation(): ReactElement {
  const { settings, update } = usePane();
  const [group, views] = Object.entries(GROUPS).find(([, members]) => members.includes(settings.view))!;
  const lastIn = useRef<Record<string, View>>({});
  const open = (next: string): void => {
    lastIn.current[group] = settings.view;
    update({ view: lastIn.current[next] ?? GROUPS[next][0] });
  };
  return (
    <>
      <Tabs label="Groups of views" names={Object.keys(GROUPS)} selected={group} onSelect={open} />
      {views.length > 1 && (
        <Tabs label={group} names={views} selected={settings.view} onSelect={(view) => update({ view })} isInner />
      )}
    </>
  );
}

function Tabs<T extends string>(props: {
  label: string;
  names: T[];
  selected: T;
  onSelect(name: T): void;
  isInner?: true;
}): ReactElement {
  return (
    <TabList
      className={props.isInner ? "tabs inner" : "tabs"}
      size="small"
      aria-label={props.label}
      selectedValue={props.selected}
      onTabSelect={(_, { value }) => props.onSelect(value as T)}
    >
      {props.names.map((name) => (
        <Tab key={name} value={name}>
          {name}
        </Tab>
      ))}
    </TabList>
  );
}
