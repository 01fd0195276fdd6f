// The words of a unit, spelled as in words.ts.
import { Period } from "../../model/calendar";

export const PER = "per a each every pro je par por al";

/** A noun needs "per" before it, and so does a short form. An adjective stands alone. */
// prettier-ignore
export const PERIOD_WORDS: Record<Period, { nouns: string; adjectives: string; short?: string }> = {
  year: { nouns: "year yr annum jahr jahre annee ano", short: "y a an",
    adjectives: "annual annually yearly annualized annualised ann pa jahres jahrlich jahrliche jahrlicher jaehrlich annuel annuelle anual anuales" },
  "half-year": { nouns: "halfyear halbjahr semestre", adjectives: "semiannual semiannually semestral" },
  quarter: { nouns: "quarter qtr quartal trimestre", adjectives: "quarterly quartals trimestriel trimestrielle trimestral" },
  month: { nouns: "month mth mo monat monate mois mes meses", short: "mon",
    adjectives: "monthly pcm monats monatlich monatliche monatlicher mensuel mensuelle mensual mensuales" },
  fortnight: { nouns: "fortnight", adjectives: "fortnightly biweekly" },
  week: { nouns: "week wk woche wochen semaine semana", short: "w",
    adjectives: "weekly wochentlich wochentliche hebdomadaire semanal semanales" },
  "calendar day": { nouns: "calendarday kalendertag kalendertage", adjectives: "" },
  day: { nouns: "day tag tage jour dia", short: "d j",
    adjectives: "daily tages taglich tagliche taglicher journalier journaliere quotidien quotidienne diario diaria" },
  shift: { nouns: "shift schicht schichten equipe turno", adjectives: "" },
  hour: { nouns: "hour hr stunde stunden heure hora", short: "h std", adjectives: "hourly uph pph horaire" },
  minute: { nouns: "minute mins minuten minuto", short: "min", adjectives: "upm" },
  second: { nouns: "second sec sekunde sekunden seconde segundo", short: "s", adjectives: "" },
};

/** One of whatever is being planned. */
export const PIECES =
  "unit item each ea piece pc pcs part product component article bottle widget stuck stueck stk einheit einheiten me " +
  "unite unitaire produit unidad unidades unitario unitaria pieza articulo producto ud uds";

/** Other measures, each with its spellings. */
// prettier-ignore
export const MEASURES: Record<string, string> = {
  kg: "kg kgs kilo kilogram kilogramme kilogramm kilogramo", tonne: "tonne ton tonnen tonelada mt", gram: "gram gramme",
  lb: "lb lbs pound", ounce: "oz ounce", litre: "litre liter litro ltr", hl: "hl hectolitre", ml: "ml", gallon: "gallon gal",
  barrel: "barrel bbl", metre: "metre meter metro", foot: "ft foot feet", yard: "yard yd", m2: "m2 sqm", m3: "m3 cbm",
  sqft: "sqft", cuft: "cuft",
};
export const SHORT_MEASURES: Record<string, string> = { t: "tonne", l: "litre", g: "gram" };

/** Measures that hold several units, so that a cost for one is wrong unless demand counts the same. */
// prettier-ignore
export const PACKS: Record<string, string> = {
  pallet: "pallet palette paletten palet", case: "case caja", carton: "carton karton ctn", box: "box boxes", pack: "pack packet",
  bag: "bag sack", drum: "drum", roll: "roll", crate: "crate", dozen: "dozen doz", truck: "truck truckload", container: "container",
};

/** Plurals that are listed in PACKS, because they do not just add an s. */
export const IRREGULAR_PLURALS = ["boxes", "paletten"];

/** Packs that goods are shipped on, but need not be ordered by. */
export const BULK_PACKS = ["pallet", "truck", "container"];

/** Measures of room, in square or cubic metres. */
// prettier-ignore
export const ROOMS: Record<string, { kind: "area" | "volume"; size: number }> = {
  m2: { kind: "area", size: 1 }, sqft: { kind: "area", size: 0.3048 ** 2 },
  m3: { kind: "volume", size: 1 }, cuft: { kind: "volume", size: 0.3048 ** 3 },
};

export const SCALE_SIZES: Record<string, number> = {
  hundreds: 100,
  thousands: 1e3,
  lakhs: 1e5,
  millions: 1e6,
  crores: 1e7,
  cents: 0.01,
};

// prettier-ignore
export const SCALES: Record<string, string> = {
  hundreds: "hundred", thousands: "thousand 000 000s 1000s tsd tausend millier miles keur teur kusd",
  lakhs: "lakh", millions: "million mn mio millones meur musd", crores: "crore", cents: "cent pence paise centime centavo",
};

export const PERCENT = "% percent percentage pct perc prozent pourcentage porcentaje";

/** Each currency by its code, with its names and signs. A sign may fit several. */
// prettier-ignore
export const CURRENCIES: Record<string, string> = {
  USD: "$ dollar", CAD: "$ dollar", AUD: "$ dollar", NZD: "$ dollar", SGD: "$ dollar", HKD: "$ dollar", TWD: "$ dollar",
  MXN: "$ peso", COP: "$ peso", CLP: "$ peso", ARS: "$ peso", PHP: "₱ peso", BRL: "$ reais", EUR: "€ euro", GBP: "£ sterling",
  JPY: "¥ yen", CNY: "¥ yuan rmb", INR: "₹ rs re rupee", PKR: "rs rupee", LKR: "rs rupee", NPR: "rs rupee", IDR: "rp rupiah",
  CHF: "fr franc", SEK: "kr", NOK: "kr", DKK: "kr", PLN: "zł", CZK: "kc", HUF: "", RUB: "₽", KRW: "₩", THB: "฿ baht", VND: "₫",
  MYR: "rm", ZAR: "rand", NGN: "₦ naira", KES: "ksh", BDT: "৳ taka", AED: "dh dirham", MAD: "dh dirham", DZD: "", SAR: "",
  EGP: "", ILS: "₪", XOF: "fcfa", UAH: "₴",
};

/** Says that a value is money without naming a currency. */
export const MONEY = "money currency ge";

// prettier-ignore
export const MONTH_NAMES = [
  "january jan januar janvier janv enero ene", "february feb februar fevrier fevr febrero", "march mar marz mrz mars marzo",
  "april apr avril avr abril abr", "may mai mayo", "june jun juni juin junio", "july jul juli juillet juil julio",
  "august aug aout agosto ago", "september sep sept septembre septiembre", "october oct okt oktober octobre octubre",
  "november nov novembre noviembre", "december dec dez dezember decembre diciembre dic",
];

export const NUMBER_WORDS = "one two three four five six seven eight nine ten eleven twelve";

/** Words before a value that leave it as it is. */
export const LEAD_INS =
  "about|approx\\.?|approximately|around|roughly|exactly|estimated at|no more than|at most|at least|within";
