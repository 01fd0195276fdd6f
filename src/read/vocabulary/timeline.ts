// The labels of a plan by period. Each is matched in small letters, with a space between words and "per" for a slash.
import { InputKey } from "../../model/inputs";

const any = (words: string): RegExp => new RegExp(`\\b(?:${words})\\b`);

const HOUR_WORDS = "hours?|hrs?|h|\\w*stunden|std(?= per|$)|heures?|horas?";
const SHORTER = "minutes?|mins?|minuten|minutos?|seconds?|secs?|sekunden|secondes?|segundos?";
const MONEY =
  "money|costs?|prices?|pay|wages?|premium|surcharge|fees?|charges?|\\w*kosten|\\w*zuschlag|couts?|cost[eo]s?";
const LIMIT =
  "capacity|limit|max|maximum|available|avail|allowed|cap|\\w*kapazitat|verfugbar\\w*|capacite|capacidad|disponibles?";
const OVERTIME = "overtime|over time|ot|uberstunden\\w*|heures? sup\\w*|horas? extras?|tiempo extra";
const BOUGHT_IN =
  "sub ?contract\\w*|co ?pack\\w*|outsourc\\w*|buy in|bought in|fremd\\w+|sous trait\\w*|subcontrat\\w*";
const STOCK = "stocks?|inventory|inv|on hand|\\w*bestand|inventario";
const WANTED = "target|required|desired|min|minimum|goal|wanted|ziel\\w*|soll\\w*|cible|objetivo|deseado";
const WORKED_OUT =
  "used|required|needed|worked|load|loaded|utili[sz]\\w+|planned|actual|spare|idle|remaining|left|lost|gap|over|under|short\\w*";
const SETUP = "set ?ups?|change ?overs?|rust\\w+|clean\\w*";
const OF_STAFF = "per (?:worker|employee|person|operator|head|fte|machine)";

export const TIMELINE_WORDS = {
  hours: any(HOUR_WORDS),
  minutes: any("minutes?|mins|minuten|minutos?|smv|sam|min(?= per|$)"),
  seconds: any("seconds?|secs?|sekunden|secondes?|segundos?|s(?= per|$)"),
  limit: any(LIMIT),
  /** An overtime cost that is only what it adds. */
  premium: any("premium|extra cost|additional|surcharge|\\w*zuschlag"),
  perPeriod: any("per period"),
  closing: new RegExp(`^(?:closing|ending|end|final) (?:${STOCK}|balance)\\b`),
  opening: new RegExp(
    `^(?:less |add |plus )?(?:(?:opening|beginning|begin|beg|starting|start|initial) (?:finished goods |fg )?(?:${STOCK}|balance|units)|` +
      `(?:${STOCK}|balance) (?:b per f|bf|brought forward|at (?:the )?(?:start|beginning)(?: of \\w+)?|initial|inicial))(?: on hand| level| units| qty)*$`,
  ),
  demandSymbol: /^d ?t$/,
  /** The share of what is started that is lost, and the share that is not. */
  loss: /^(?:(?:expected|average|avg|planned|production|process|line|percent) )*(?:scrap|waste|wastage|spoilage|(?:yield|process|production) loss|ausschuss(?:quote|rate)?|merma|(?:taux de )?rebut)(?: (?:rate|factor|allowance|percent|pct))*$/,
  yield:
    /^(?:(?:expected|average|avg|planned|production|process|line|good|percent) )*(?:yield|ausbeute|rendement)(?: (?:rate|factor|percent|pct))*$/,
  /** A rule for lots, where an MRP record has its lot size. */
  lotRule: /^(?:l4l|lfl|lot for lot|poq|eoq|luc|ltc|ppb)$/,
  /** A head count is flagged, since hours from a calendar are those of one line and are not multiplied by it. */
  crew: any("workers?|workforce|employees?|operators?|headcount|staff|crews?|ftes?|people"),
  calendarDays: /^(?:calendar )?days in (?:the )?(?:period|month|quarter)$/,
  workingDays:
    /^(?:(?:no|number) of )?(?:(?:working|work|production|operating|business|available) ?days?|days available|arbeitstage|jours ouvres|dias (?:laborables|habiles))\b/,
  /** EPQ has no input for these, and a guess at their meaning would be wrong. */
  workforce: any("hir(?:e|es|ing)|fir(?:e|es|ing)|lay ?offs?|recruit\\w*|redundanc\\w+|severance|training"),
};

interface TimelineLabel {
  key: InputKey;
  /** It needs each of these. */
  has: RegExp[];
  not?: RegExp;
}

/** The first that fits counts. A label has the word "money" if it names a currency, and "each" if it is per unit. */
// prettier-ignore
export const TIMELINE_LABELS: TimelineLabel[] = [
  { key: "overtimeCost", has: [any(OVERTIME), any(`${MONEY}|rate|satz`)], not: any("total|budget") },
  { key: "overtimeHours", has: [any(OVERTIME), any(LIMIT)], not: any(`${OF_STAFF}|used|utili[sz]\\w+|total capacity`) },
  { key: "overtimeHours", has: [any(OVERTIME)], not: any(`${OF_STAFF}|${WORKED_OUT.replace("|over|", "|")}|${MONEY}|production|output|produced|multiplier|factor`) },
  { key: "orderCost", has: [/^fixed (?:costs?|charges?|fees?) (?:per|of an|for each) (?:purchase order|order|po|delivery)\b/] },
  { key: "orderCost", has: [/^(?:delivery|shipping) (?:fee|charge)(?: money)?$/] },
  // As a textbook heads its columns: "K_t (fixed cost)".
  { key: "setupCost", has: [/^\w ?t (?:fixed|set ?up) cost\b/] },
  { key: "rate", has: [/^\w ?t (?:production )?capacity$/] },
  { key: "leadTime", has: [/^(?:planned|plnd|pl) (?:deliv|delivery) time(?: in)?(?: calendar)?(?: days)?$/] },
  { key: "maxPurchase", has: [any(`${BOUGHT_IN}|supplier|supply|vendor|purchases?|lieferant\\w*|fournisseur|proveedor`), any(LIMIT)],
    not: any(`${MONEY}|${HOUR_WORDS}|orders?|lots?|share|value|percent|lead|time|stock|credit|used`) },
  { key: "supplierUnitPrice", has: [any(BOUGHT_IN), any(`${MONEY}|rate`)], not: any(`${SETUP}|${HOUR_WORDS}|order\\w*|fixed|total|lot|batch|factor|premium|percent|delivery|freight`) },
  { key: "unitCost", has: [any("regular|normal|straight time"), any("costs?|money")], not: any(`${SETUP}|${HOUR_WORDS}|hourly|wages?|order\\w*|total|holding|price|day|week|month|worker`) },
  { key: "hoursPerUnit", has: [any(`${HOUR_WORDS}|${SHORTER}|time|zeit|temps|tiempo`), any("each")], not: any(`${MONEY}|${SETUP}|${OF_STAFF}|${LIMIT}|lead|rework|life|per (?:hour|hr|h|minute|min|second|sec|shift|day|week|month|year)|days?|weeks?|order|stock|lot|batch`) },
  { key: "hoursPerUnit", has: [any(`(?:run|running|cycle|process|processing|operation|takt|unit|standard|std) ?time|(?:run|standard|std) (?:${HOUR_WORDS}|minutes)|smv|(?:stuck|takt|zyklus|bearbeitungs)zeit|temps de cycle|tiempo de ciclo`)],
    not: any(`${MONEY}|${SETUP}|${LIMIT}|total|order|lot|batch|days?|weeks?|months?|years?`) },
  { key: "hoursAvailable", has: [any(`${HOUR_WORDS}|minutes|mins|time|temps|tiempo`), any(LIMIT)],
    not: any(`${MONEY}|${SETUP}|${OF_STAFF}|${WORKED_OUT}|per (?:hour|hr|h|minute|min)|lead|cycle|units?|regular time|life|percent`) },
  { key: "hoursAvailable", has: [any(HOUR_WORDS), any(LIMIT), any("regular time")], not: any(`${MONEY}|${OF_STAFF}|per hour`) },
  { key: "hoursAvailable", has: [new RegExp(`^(?:(?:total|net|regular|normal|time|machine|labou?r|man|line|plant|production|productive|working|work|operating|shift|monthly|weekly) ?)*(?:${HOUR_WORDS})(?: per (?:period|month|quarter))?$`)], not: /^h$|^total hours$/ },
  { key: "safetyStock", has: [/^min(?:imum)? (?:closing|month end|period end) /, any(`${STOCK}|balance`)], not: any(`${MONEY}|percent|value|days?|weeks|months|year|final|last`) },
  { key: "endingStock", has: [any(WANTED), any("end|ending|closing|final|endbestand"), any(`${STOCK}|balance`)], not: any(`${MONEY}|percent|value|days?|weeks|months`) },
  { key: "safetyStock", has: [new RegExp(`^(?:(?:${WANTED}) (?:${STOCK})|(?:${STOCK}) (?:${WANTED})|mindestbestand|stock minim\\w+)(?: level)?(?: units)?$`)] },
  { key: "stockLimit", has: [new RegExp(`^max(?:imum)? (?:${STOCK})(?: level)?(?: units)?$`)] },
  { key: "rate", has: [/^(?:units|pieces|pcs|parts|output|cases|bottles) per (?:machine |labou?r )?(?:hour|hr|h|minute|min|shift)$|^uph$/] },
  { key: "rate", has: [/^(?:(?:regular|normal|time|production|machine|labou?r|plant|line|factory|own|in house|max|maximum|available|monthly|weekly|quarterly) )*(?:capacity|(?:produktions)?kapazitat|capacite|capacidad)\b|^max(?:imum)? (?:production|output)\b/],
    not: any(`${MONEY}|${WORKED_OUT}|percent|storage|warehouse|stock|rate|lot|batch|run|pallets?|space`) },
];

/** The rows of a master schedule or a finance model that no input takes as they are. */
// prettier-ignore
export const ROW_KINDS = {
  total: /^(?:grand |sub ?)?totals?\b|\btotals?$|^(?:summe|gesamt)\b/,
  booked: /^(?:(?:customer|firm|booked|confirmed|actual|sales) )+orders?\b|^orders? (?:booked|book)\b|^(?:orders|bookings|kundenauftrage)$/,
  receipts: /^(?:(?:scheduled|sched|expected|firm|confirmed|po|open|supplier) )*(?:receipts?|deliveries|arrivals)(?: due| units)?$|^(?:geplante )?zugange$|^recepciones programadas$|^pedidos? (?:en transito|en curso|pendientes?(?: de recibir)?)$|^receptions (?:prevues|attendues|programmees)$/,
  stock: new RegExp(`^(?:(?:projected|proj|closing|ending|end|final|planned|expected) )+(?:${STOCK}|available|balance)\\b|^(?:pab|poh|endbestand)$`),
  result: new RegExp(
    "^(?:net req\\w*|planned\\b|firm planned|order (?:releases?|receipts?)|mps|master (?:production )?schedule|atp|available to promise|" +
    "cum(?:ulative)?\\b|(?:last|prior|previous) year(?: actuals?)?$|(?:required |regular |overtime |budgeted )?(?:production|output)(?: (?:plan|planned|required|quantity|qty|volume|units|schedule|budget))*$|" +
    "units (?:to (?:be )?)?(?:produced?|made|make|bought|buy|purchased?)|purchases$|sub ?contract(?:ed|ing)?(?: units)?$|produktion$|nettobedarf|" +
    `(?:${HOUR_WORDS}|capacity|overtime(?: hours)?) (?:${WORKED_OUT})\\b|(?:${WORKED_OUT}) (?:${HOUR_WORDS}|capacity|overtime)\\b|load$|utili[sz]ation|over per under|(?:\\w+ )?growth\\b)`),
  money: any("revenues?|turnover|cogs|cost of (?:goods|sales)|margin|gm percent|gp percent|profit|ebitda|ebit|income|cash|opex|umsatz|ingresos"),
};

/** Labels that are surely a line's hours, even with the line's name in them: "Press shop hours available". */
export const SURELY_OF_LINE = new RegExp(
  `\\b(?:overtime|(?:${HOUR_WORDS}) (?:${LIMIT})|(?:${LIMIT}) (?:${HOUR_WORDS})|(?:line|machine) \\w+ (?:hours|capacity))\\b`,
);

/** Words in a schedule's row labels that the vocabulary lacks. A label with any other unknown word names a product. */
export const ROW_WORDS = new RegExp(
  `^(?:${[HOUR_WORDS, SHORTER, MONEY, LIMIT, OVERTIME, BOUGHT_IN, STOCK, WANTED, WORKED_OUT].join("|")}|` +
    "regular|normal|man|productive|own|supply|scheduled|sched|firm|confirmed|booked|customer|releases?|mps|atp|pab|poh|master|schedule|" +
    "subtotals?|sub|grand|promise|plan|budgeted|starting|start|end|final|less|add|goods|due|period|cum|proj|[a-z]|\\w+zeit|heures|sup\\w*|extras?)$",
);

/** Text such as "TBC", for a figure that is not yet known. */
export const PENDING = /^\W*(?:tb[acd]|n\W?a|pending|unknown|x+)?\W*$/i;

/** Headings over a period, and those of the column before the first. */
export const PERIOD_MARKS = {
  actual: /^(?:actuals?|act|a|ist|reel|real|history|historical)$/,
  planned:
    /^(?:forecast|fcst|fcast|fc|f|budget|bud|b|plan|planned|projected|projection|estimate|est|e|prognose|prevision)$/,
  pastDue: /^(?:past due|overdue|pd|backlog|late|ruckstand)$/,
  opening: /^(?:|(?:period |week |wk |month |[wmpt] ?)?0|opening|open|start|initial|current|now|today)$/,
  sum: /\b(?:totals?|sum|summe|gesamt|fy ?\d*|ytd|full year|average|avg|h[12])\b|^(?:year|annual)$/,
  measure: /^(?:measures?|key figures?|metrics?|data|row(?: type)?|line item|element|series|kennzahl)$/,
  due: /\b(?:due|eta|arriv\w+|expected|delivery|promised?|liefertermin)\b/,
};
