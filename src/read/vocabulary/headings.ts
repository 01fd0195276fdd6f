// The words people put above their columns. Each is matched against a whole heading, without accents, dots or colons.

const PRODUCT = "(?:product|sku|item|part|article|material|produ[ck]to?|produit|artikel|articulo|stock ?(?:code|ref))";
const KEY = "(?:name|id|code|no|nr|nbr|num|number|nummer|key|ref|#)";
/** A heading with any of these words in it. */
const having = (words: string): string => `(?:.*[ (/-])?(?:${words})(?:[ ,()/-].*)?`;

// prettier-ignore
export const HEADINGS = {
  label: "(?:parameter|input|label|assumption|variable|symbol|name|item|field|driver|particular|metric)s?(?: names?)?",
  value: "values?|amount|figure|wert|valeur|valor",
  remark: "(?:unit|note|comment|remark|source|ref|reference)s?|unit of measure|uom|owner|date|(?:last )?updated|as of|line|row|no|#|einheit|unite|unidad",
  bound: "min|max|minimum|maximum|low|high|default",
  product: `\\*?${PRODUCT}s?(?:[ -]?${KEY})?|(?:line ?item|variant|merchant|seller|product|item)[ -]?sku|(?:product|item)s? ?/ ?\\w+|inventory ?item ?code`,
  name: `(?:(?!materials?$)${PRODUCT}|scenario)s?(?:[ -]?${KEY})?|name|id|code|number|description|case`,
  line: "(?:(?:production |packing |filling )?line|machine|work ?cent(?:er|re)|linie|maschine|ligne|linea|maquina)(?: (?:name|id|no|nr|number))?",
  supplier: "(?:(?:main|primary|preferred|default) )?(?:supplier|vendor|lieferant|fournisseur|proveedor)s?(?: ?(?:name|id|code|no|nr|number))?",
  total: "(?:grand +|sub-? ?)?totals?|summe|gesamt",
  results: "(?:.* )?(?:results?|outputs?|calculations?|calculated|computed|solutions?|answers?|ergebnis(?:se)?|resultats?|resultados?)(?: .*)?",
  inputs: "(?:.* )?(?:inputs?|data|given|assumptions?|parameters?|eingaben?|donnees|datos)(?: .*)?",
  scenario: "(?:.*[ -])?(?:base|baseline|upside|downside|low|high|mid|best|worst|case|scenarios?|current|proposed|option|plan|budget|actual|" +
    "forecast|before|after|now|today|new|old|alt|alternative|optimistic|pessimistic|likely|expected|min|max|supplier|vendor|value|" +
    "monthly|annual|weekly|daily|year|(?:fy ?)?(?:19|20)\\d\\d|fy ?\\d\\d)(?:[ -].*)?",
  baseCase: "(?:base|baseline|(?:most )?likely|expected|central|mid|medium|budget|plan)(?:[ -].*)?",
  sideCase: "(?:downside|upside|low|high|worst|best|pessimistic|optimistic|bear|bull|conservative)(?:[ -].*)?",
  make: having("make|making|made|in[ -]?house|insourc\\w+|internal(?:ly)?|manufactur(?:e|ing)|produce|" +
    "(?:own|our) (?:plant|line|factory|production|site|shop)|eigenfertigung|fabriquer|fabricar"),
  buy: having("buy|buying|bought|purchased?|outsourc\\w+|outside|external(?:ly)?|supplier|vendor|sub-?contract\\w*|contractor|" +
    "contract (?:pack|fill|m)\\w+|co-?pack\\w*|co-?man\\w*|" +
    "toll\\w*|(?:third|3rd)[ -]party|cmo|quote|fremdbezug|acheter|comprar"),
  /** A column of dates that says when something other than a sale happened. */
  otherDate: ".*(?:last|expir|updat|creat|due|launch|restock|receiv|birth|manufact|next|added).*",
  /** Columns that a sales history is summed over. */
  place: ".*(?:store|shop|warehouse|region|location|branch|customer|client|country|city|state|channel|supplier|invoice|order|type|status|note|day|season|weather|holiday|promo|unit|uom|currency).*",
  movement: "(?:(?:transaction|movement|txn|document|order|entry) ?)?(?:type|status)|movement|direction|in/out",
  bandStart: "(?:from|ab|min|minimum|lower|range)(?: .*)?",
  bandEnd: "(?:to|up ?to|bis|max|maximum|upper)(?: .*)?",
};

/** How a row of a stock ledger counts towards demand. */
// prettier-ignore
export const MOVEMENTS: Record<string, -1 | 0 | 1> = {
  sale: 1, sales: 1, sold: 1, out: 1, issue: 1, issued: 1, outbound: 1, usage: 1, consumption: 1, shipped: 1, delivered: 1, completed: 1, invoice: 1,
  return: -1, returned: -1, refund: -1, refunded: -1, credit: -1, "credit memo": -1, "credit note": -1, "sales receipt": 1, paid: 1, fulfilled: 1,
  in: 0, receipt: 0, received: 0, purchase: 0, inbound: 0, restock: 0, cancelled: 0, voided: 0, void: 0, canceled: 0, transfer: 0, adjustment: 0, opening: 0,
};

/** The headings of a column that numbers periods, and the words before such a number. */
export const PERIOD_HEADINGS = {
  date: "date datum fecha ds dt timestamp",
  day: "day tag jour dia d",
  week: "week wk kw woche semaine semana w",
  month: "month mth monat mois mes m",
  quarter: "quarter qtr quartal trimestre q",
  year: "year yr jahr annee ano fy",
  period: "period periode periodo p t",
};

/** How a band of a price list is worded, with # for its number. */
// prettier-ignore
export const BAND_WORDS = {
  from: /#\D*\+|(?:or|and|&) (?:more|above|over|up|greater|higher|larger)|at least|not less|onward|≥|>=|^\W*#\s*(?:≤|<=)|\b(?:from|ab|minimum)\b|#\s*[-–]\s*(?:$|∞)/i,
  upTo: /up ?to|(?:or|and) (?:less|fewer|below|under)|not (?:more|exceeding)|at most|\bfirst\b|\bbis\b|hasta|jusqu|(?:≤|<=)\s*#/i,
  below: /less than|fewer than|under|below|unter|menos de|moins de|<\s*#/i,
  over: /more than|greater than|over|above|exceed|beyond|uber|mas de|plus de|>\s*#|#\s*<\s*[a-z]/i,
  next: /\bnext\b/i,
  bare: /^\W*#\s*[a-z]*\W*$|(?:orders?|lots?|quantit\w+|batch\w*) (?:size )?(?:of |is )?#/i,
  incremental: /increment|marginal|graduated/i,
  noDiscount: /^\s*(?:no\b|none|nil)/i,
};
