// The labels of today's stock and of the user's own minimum and maximum. Each is matched in small letters, with no
// spaces, and without the words of UNSAID or the name of a measure.
import { InputKey } from "../../model/inputs";

export const UNSAID =
  "qty quantity quantities amount total current currently now today level levels lvl of the count counted " +
  "physical actual our already still menge cantidad quantite actuel aktueller de";

const STOCK = "(?:stocks?|inventory|inv)";
const withStock = (words: string): string => `${STOCK}?(?:${words})${STOCK}?`;

interface TodayLabel {
  /** None for a figure that follows from the others. */
  key?: InputKey;
  /** The whole label. */
  is: string;
  /** Words that are enough anywhere in the label, as after an export's prefix. They are matched with UNSAID left in. */
  has?: string;
}

/** What each kind of figure is called. The first that fits counts, and any `is` outranks any `has`. */
// prettier-ignore
export const TODAY_LABELS = {
  minimum: { key: "ownReorderPoint",
    is: `${withStock("min|minimum|mini")}|(?:min|minimum)onhand|(?:own|my)?(?:re)?order(?:point|pt|at|when|threshold|trigger)|` +
      "rop|rol|meldebestand|mindestbestand|minbestand|pointcommande|seuil(?:dalerte|commande|reappro\\w*)?|punto(?:reorden|pedido)|stockminimo",
    has: "re-? ?order (?:point|pt|level|lvl|threshold|trigger)|low (?:stock|inventory)|(?:stock|inventory|reorder) (?:alert|threshold|warning)|alert (?:count|level|qty|quantity)|stock d alerte" },
  maximum: { key: "maxStock",
    is: `${withStock("max|maximum|maxi|par|target|desired|ideal|preferred|optimal|optimum")}|(?:max|maximum)onhand|(?:re)?(?:order|stock|fill|top|build)(?:upto|to)|restock|` +
      "(?:hochst|hoechst|maximal|max|soll)bestand|stockmaximo",
    has: "par level|order up to" },
  onOrder: { key: "onOrder",
    is: `${withStock("on(?:purch(?:ase)?|supplier)?orders?|onpos?|incoming|inbound|duein|pipeline|to(?:be)?(?:received?|delivered)|awaitingdelivery|expected")}|` +
      "(?:open|outstanding|pending)(?:pos?|(?:purchase|supplier)orders?)|pos?(?:open|outstanding)|(?:scheduled|expected)receipts|" +
      "ordered(?:but)?not(?:yet)?(?:received|arrived|delivered|in)|qoo|bestellt|bestellbestand|offenebestell\\w+|offen|zulauf|encommande|(?:commandes?)?encours|enpedido",
    has: "\\bon (?:purch\\w* )?order\\b|\\bon po\\b|open po\\b|\\b(?:incoming|inbound)\\b" },
  /** A customer's orders go by these names too. */
  ordered: { key: "onOrder", is: "(?:open|outstanding|pending)orders?|outstanding|open|ordered" },
  underway: { key: "onOrder", is: `${withStock("(?:in)?transit|inproduction|wip|onwater")}|goodsintransit|open(?:work|production)orders?|entransito`,
    has: "in transit|on prod\\w* order" },
  backorders: { key: "owed", is: "(?:customers?|on)?(?:backorder(?:s|ed)?|backlog)|owed(?:tocustomers?)?|dueout|unfilledorders|(?:cust(?:omer)?)?bo|ruckstand|reliquats?" },
  allocated: { key: "owed", is: `${withStock("allocated|reserved|committed|outgoing|unavailable|notavailable")}|(?:open|on)(?:sales|customer)orders?|onso|cust(?:omer)?(?:reserves|holds?|orders)|reserviert|reservee?s?`,
    has: "\\b(?:allocated|reserved|committed)\\b|on sales order" },
  position: { is: `${STOCK}(?:position|projected|forecasted)|(?:projected|forecasted|virtual|effective|net)${STOCK}|projected` },
  onHand: { key: "onHand",
    is: `${STOCK}|${withStock("onhand|inhand|instock|instores?|inwarehouse|onshelf|soh|qoh|oh|inventoried|balance|remaining|left|unrestricted(?:use)?|" +
      "(?:closing|ending|end|final)(?:stock|inventory|balance)")}|(?:balance|bal)(?:onhand|instock)|onhandbal(?:ance)?|` +
      "(?:lager|ist)?bestand|existencias?|inventario|enstock|stock(?:physique|reel)" },
  /** On hand, less what is promised. */
  available: { key: "onHand",
    is: `${withStock("available|avail|free|disponible|fulfillable|sellable")}|available(?:topromise|tosell|forsale)|atp|verfugbar(?:erbestand)?`,
    has: "\\b(?:fulfillable|sellable|available)\\b" },
  opening: { key: "onHand", is: "(?:opening|beginning|starting|initial)(?:stock|inventory|balance)|anfangsbestand" },
  /** The stock of one place, or of one kind. */
  somewhere: { key: "onHand", is: "(?!)",
    has: "\\b(?:on ?hand|in stock|soh|qoh|on shelf|in (?:cupboard|cabinet|fridge|freezer|van|yard|stores?|warehouse))\\b|current (?:qty|quantity|stock)|(?:stock|inventory|warehouse|store|shop) (?:qty|quantity|count|level)" },
} satisfies Record<string, TodayLabel>;

/** A label with any of these words is about the stock, and is no count of it. */
export const NOT_A_COUNT =
  /\?|\b(?:account|acct|code|id|no|nr|num|number|ref|date|status|flag|enabled|allowed|tracked|policy|type|new|old|last|previous|average|avg|value|cost|price|freight|shipping|days?|weeks?|months?|time|rate|ratio|limit|capacity|safety|supplier|vendor|demand|hours?|space|budget|cash|credit|funds|room|area|labou?r|machines?)\b/;

/** A bracket that says only where a figure comes from or whether it may be typed over. */
export const REMARK = /\((?:not editable|read.?only|current|calculated|auto|optional|required)\)/gi;

/** These are matched against the whole label, with the words of UNSAID left in. */
export const REORDER_LEVEL = "(?:current|our)?reorder(?:stock)?level(?:units?|qty|pcs)?";
export const START_DATE =
  "(?:plan(?:ning)?)?startdate|planstart|(?:stock)?as(?:of|at|on)(?:date)?|(?:stock(?:take|count)?|count|snapshot|current|todays)date|" +
  "today|dateofcount|stockcountedon|stichtag";

/** A bare count, such as "Qty". It is the stock if the table has no other. */
export const BARE_COUNT =
  "(?:current|total|physical|actual)?(?:qty|quantity|units|pcs|count|counted|have|menge|quantite|cantidad)";

/** Beside a minimum or a maximum, a column headed by a place is the stock there. */
export const PLACE =
  /\b(?:stores?|storeroom|stock ?room|back ?room|pantry|cellar|warehouse|depot|shop|floor|yard|workshop|van|branch)\b/;

/** In a stock list with no costs, these are the review period, if they give a unit of time. */
export const USUAL_REVIEW =
  /^(?:(?:we )?(?:re ?)?order(?:ed|ing|s)?|deliver(?:y|ies|ed)|restock(?:ed)?|count(?:ed)?) (?:every|cycle|interval|frequency)\b|\b(?:days|weeks) between (?:orders|deliveries)/;

/** In a stock list with no costs, an order is whole packs of these. */
export const USUAL_PACK = /^(?:outer|inner|(?:pkg|package|tray|outer|inner|bundle|reel) ?(?:qty|quantity|size))$/i;

/** In a stock list with no costs, these are today's lot. */
export const USUAL_ORDER =
  /^(?:(?:standard|std|usual|normal|typical|default|we|regular) ?(?:re-?)?(?:order|buy)|(?:buy|purchase|po) (?:qty|quantity)|fixed lot size|re-?stock (?:qty|quantity|amount))$/i;

/** As a status, or as the heading of a column of yes and no. */
export const DISCONTINUED =
  /discontinued|obsolete|inactive|delisted|archived|phased? ?out|end of life|\beol\b|do not (?:re-?)?order/i;
export const YES = /^(?:y|yes|true|x|1|ja|oui|s[ií])$/i;

/** The columns of a list of purchase orders, and the states of an order that will bring nothing more. */
export const PURCHASE_ORDERS = {
  number:
    /^(?:po|p o|purchas(?:e|ing) ?(?:order|document|doc)|bestellung|bestell|bon de commande)(?: ?(?:number|no|nr|num|nummer|id|ref|reference))?$/,
  reference: /^order (?:reference|ref|no|number|id)$/,
  outstanding: /\b(?:outstanding|open|remaining|balance|pending|due|back ?order\w*|offen\w*|restant\w*)\b/,
  ordered: /\b(?:ordered|qty|quantity|units|bestellt|\w*menge|quantite)\b/,
  received: /\b(?:received|delivered|recd|rcvd|receipted|geliefert|recue?)\b/,
  over: /^(?:closed|complete\w*|done|(?:fully )?(?:received|billed|delivered)|cancel+ed|deleted|void\w*|rejected|draft|rfq|erledigt|storniert)$/,
  ofSales: /\b(?:customer|client|sold|sales|invoice)\b/,
};
