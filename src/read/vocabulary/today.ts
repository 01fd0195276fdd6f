// The labels of today's stock and of the user's own minimum and maximum. Each is matched against a whole label, in small
// letters, with no spaces, and without the words of UNSAID or the name of a measure.
import { InputKey } from "../../model/inputs";

export const UNSAID =
  "qty quantity quantities amount total current currently now today level levels lvl of the no number count counted " +
  "physical actual our already still menge cantidad quantite actuel aktueller de";

const STOCK = "(?:stocks?|inventory|inv)";
const withStock = (words: string): string => `${STOCK}?(?:${words})${STOCK}?`;

/** What each kind of figure is called, and the input that it may give. The first that fits counts. */
// prettier-ignore
export const TODAY_LABELS = {
  onHand: { key: "onHand", is: `${STOCK}|${withStock("onhand|inhand|instock|onshelf|soh|qoh|oh|balance|onhandbalance|remaining|left|unrestricted|" +
    "(?:closing|ending|end|final)(?:stock|inventory|balance)")}|(?:lager|ist)?bestand|existencias?|inventario|enstock|stockphysique` },
  /** On hand, less what is promised. */
  available: { key: "onHand", is: `${withStock("available|avail|free|disponible")}|available(?:topromise|tosell|forsale)|atp|verfugbar(?:erbestand)?` },
  opening: { key: "onHand", is: "(?:opening|beginning|starting|initial)(?:stock|inventory|balance)|anfangsbestand" },
  onOrder: { key: "onOrder", is: `${withStock("on(?:purchase|supplier)?orders?|onpos?|incoming|inbound|duein|pipeline|toreceive|awaitingdelivery")}|` +
    "(?:open|outstanding|pending)(?:pos?|(?:purchase|supplier)orders?)|pos?(?:open|outstanding)|(?:scheduled|expected)receipts|" +
    "orderednot(?:yet)?received|bestellt|bestellbestand|offenebestellungen|encommande|enpedido" },
  /** A customer's orders go by these names too. */
  ordered: { key: "onOrder", is: "(?:open|outstanding|pending)orders?|outstanding|open|ordered|pos?" },
  underway: { key: "onOrder", is: `${withStock("(?:in)?transit|inproduction|wip|onwater")}|goodsintransit|open(?:work|production)orders?|entransito` },
  backorders: { key: "owed", is: "(?:customers?|on)?(?:backorder(?:s|ed)?|backlog)|owed(?:tocustomers?)?|dueout|unfilledorders|ruckstand" },
  allocated: { key: "owed", is: `${withStock("allocated|reserved|committed")}|(?:open|on)(?:sales|customer)orders?|reserviert` },
  minimum: { key: "ownReorderPoint", is: `${withStock("min|minimum")}|(?:min|minimum)onhand|(?:own|my)?(?:re)?order(?:point|pt|at|threshold|trigger)(?:rop)?|` +
    "rop|rol|meldebestand|mindestbestand|pointcommande|punto(?:reorden|pedido)|stockminimo" },
  maximum: { key: "maxStock", is: `${withStock("max|maximum|par|target")}|(?:max|maximum)onhand|(?:re)?orderupto|(?:hochst|maximal)bestand|stockmaximo` },
} satisfies Record<string, { key: InputKey; is: string }>;

/** These are matched with all their words. */
export const REORDER_LEVEL = "(?:current|our)?reorder(?:stock)?level(?:units?|qty|pcs)?";
export const START_DATE =
  "(?:plan(?:ning)?)?startdate|planstart|(?:stock)?as(?:of|at|on)(?:date)?|(?:stock(?:take|count)?|count|snapshot|current|todays)date|" +
  "today|dateofcount|stockcountedon|stichtag";

/** With no other stock in the table, a bare count is that. */
export const BARE_COUNT = "(?:qty|quantity|units|pcs|count|menge)";

/** As a status, or as the heading of a column of yes and no. */
export const DISCONTINUED =
  /discontinued|obsolete|inactive|delisted|archived|phased? ?out|end of life|\beol\b|do not (?:re-?)?order/i;
export const YES = /^(?:y|yes|true|x|1|ja|oui|s[ií])$/i;
