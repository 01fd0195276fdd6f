import { Link } from "@fluentui/react-components";
import { ReactElement } from "react";
import { CheckExcel } from "../check/CheckExcel";
import { Actions } from "../parts/Actions";

// prettier-ignore
const TERMS: [string, string][] = [
  ["Lot", "The units made in one run, or bought in one order."],
  ["Setup cost", "What starting one run costs, however long it is. For a purchase it is the order cost."],
  ["Carrying rate", "What a year in stock costs, as a share of a unit's value: interest, space, insurance and spoilage."],
  ["Proven best", "EPQ has shown that no plan within your inputs and limits does better. It cannot vouch for the inputs."],
  ["Limited by", "The capacity or limit that stops the plan from doing better."],
  ["Lower bound, gap", "No schedule or plan by period costs less than the bound. The gap is the most that a better one could save."],
  ["Lot for lot", "Making or buying in each period just what that period needs."],
  ["Live formulas", "A sheet that follows your inputs. It needs EPQ installed; a sheet of values does not."],
  ["Tornado", "A bar for each input, longest first: how far it moves the result."],
  ["Loss", "What it costs to keep the plan when an input turns out otherwise. Get the inputs with a large loss right first."],
  ["Trial", "One imagined future, in which each uncertain input takes a value from its range."],
  ["SD", "Standard deviation: how far a value typically is from its average."],
  ["Hindsight", "The best plan if you knew the future. Its lead is the most that a better forecast is worth."],
];

const PAGES: [page: string, title: string][] = [
  ["tutorial", "Your first plan, in ten minutes"],
  ["planning", "How much to make or buy"],
  ["orders", "What to order today"],
  ["timeline", "A plan by month"],
  ["sheets", "Your sheet"],
  ["pane", "The pane"],
  ["reports", "Sheets to forward"],
  ["functions", "Functions"],
  ["index", "All questions and pages"],
];

export function HelpView(): ReactElement {
  return (
    <>
      <p>
        Select your figures and press Use selection under Inputs. Or type <code>=EPQ.PLAN(</code> in a cell, and select
        them there.
      </p>
      <h3>The manual</h3>
      <nav className="stack" aria-label="The manual, in your browser">
        {PAGES.map(([page, title]) => (
          <Link key={page} href={`help/${page}.html`} target="_blank" rel="noopener">
            {title}
          </Link>
        ))}
      </nav>
      <CheckExcel />
      <h3>What the words mean</h3>
      <dl>
        {TERMS.map(([term, meaning]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
      <Actions />
    </>
  );
}
