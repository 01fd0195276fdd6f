// The words of a label, in small letters and without accents. A plural in s needs no entry, and neither does a
// compound of listed words, such as "Lagerhaltungskostensatz". English comes first, then German, French and Spanish.

/** "Mould change cost" is a changeover, where "Price change" is a difference. */
const CHANGED_OVER = "die mould mold tool tooling colour color format flavour flavor grade recipe".split(" ");

/** Runs of words that stand for one. */
// prettier-ignore
export const IDIOMS: Record<string, string> = {
  "set up": "setup", "setting up": "setup", "change over": "changeover", "make ready": "setup", "start up": "setup",
  "mise en route": "setup", "mise en course": "setup", "puesta en marcha": "setup", "changement de serie": "setup",
  ...Object.fromEntries(CHANGED_OVER.map((thing) => [`${thing} change`, "changeover"])),
  "campaign size": "batch size", "campaign length": "batch length", "campaign quantity": "batch quantity", "per campaign": "per batch",
  "payment terms": "payment", "credit terms": "payment",
  ...Object.fromEntries(["spend", "budget"].map((noun) => [`marketing ${noun}`, "marketing"])),
  "scenario probability": "probability",
  "interest on working capital": "interest", "call off": "offtake", "vat rate": "vat", "gst rate": "gst", "co packer": "outsourced", "contract manufacturer": "outsourced",
  "re order": "reorder", "re work": "rework", "in house": "inhouse", "stock out": "stockout", "back order": "backorder",
  "on hand": "onhand", "on order": "onhand", "delivery lead time": "leadtime", "delivery time": "leadtime",
  "delai de livraison": "leadtime", "lead time std deviation": "leadtime sd", "lead time std dev": "leadtime sd", "lead time std": "leadtime sd", 
  "demand std deviation": "demand sd", "demand std dev": "demand sd", "demand std": "demand sd", "lead time": "leadtime",
  "service level": "servicelevel", "niveau de service": "servicelevel", "taux de service": "servicelevel",
  "nivel de servicio": "servicelevel", "fill rate": "fillrate", "reference price": "refprice",
  "reference demand": "refdemand", "reference volume": "refdemand", "tiempo de entrega": "leadtime",
  "calendar day": "calendarday", "calendar days": "calendardays", "per cent": "percent", "p a": "annual", "p m": "monthly", "half year": "halfyear", "half yearly": "semiannual",
  "semi annual": "semiannual", "bi weekly": "biweekly", "6 months": "halfyear", "six months": "halfyear",
  "12 months": "year", "std dev": "sd", "std deviation": "sd", "standard deviation": "sd", "ecart type": "sd",
  "desviacion estandar": "sd", "raw material": "material", "materia prima": "material", "matiere premiere": "material",
  "matieres premieres": "material", "number of": "number", "no of": "number", "nombre de": "number",
  "numero de": "number", "cost of capital": "wacc", "discount rate": "discountrate", "rate of return": "wacc",
  "return on investment": "interest", "purchase order": "order", "run rate": "throughput", "may be 0": "maybezero",
  "optimal order": "eoq", "economic order": "eoq", "cost center": "id", "cost centre": "id", "cost of goods sold": "cogs",
  "prix de revient": "cost", "ek preis": "purchase price", "valuation rate": "unit cost", "default cost": "unit cost", "spare to keep": "safety", "to try": "trial", "what if": "trial", "lost sale": "stockout", "lost sales": "stockout",
  "days of supply": "cover", "weeks of supply": "cover", workday: "working day", workdays: "working days", "z score": "z", "z value": "z", "z factor": "z", zscore: "z",
  "safety factor": "z", "service factor": "z", "shelf life": "shelflife", "best before": "shelflife", "stock outs": "stockout",
  "reorder point": "rop", "reorder level": "rop", "re order point": "rop", "re order level": "rop", "order point": "rop",
  "punto de reorden": "rop", "punto de pedido": "rop", "point de commande": "rop", "order up to": "rop",
  "last 12 months": "annual", "past 12 months": "annual", ltm: "annual", ttm: "annual", "in transit": "onhand",
  "in stock": "instock", "out of stock": "stockout", "run out": "stockout", "running out": "stockout",
  "square feet": "sqft", "square foot": "sqft", "sq ft": "sqft", "sq feet": "sqft", ft2: "sqft", "cubic feet": "cuft",
  "cubic foot": "cuft", "cu ft": "cuft", ft3: "cuft", "square metres": "m2", "square meters": "m2", "square metre": "m2",
  "square meter": "m2", "sq m": "m2", "cubic metres": "m3", "cubic meters": "m3", "cubic metre": "m3", "cubic meter": "m3",
  "cu m": "m3", "floor space": "space", "working capital": "investment", "each time a": "per", "each time an": "per", "in case of": "safety", "each time": "per", "every time": "per",
};

/** Each concept that the inputs are named with, and the words for it. */
// prettier-ignore
export const CONCEPTS: Record<string, string> = {
  cost: "cost charge expense fee kosten cout frais costo coste gasto",
  price: "price pay paid preis prix precio",
  rate: "rate ratio satz quote taux tasa",
  share: "share fraction proportion anteil",
  factor: "factor",
  demand: "demand demanded usage use used consumption consume consumed require requirement required need needed offtake bedarf nachfrage verbrauch " +
    "demande consommation besoin demanda consumo requerimiento",
  sales: "sale sold selling sell retail list msrp absatz verkauf vente venta",
  forecast: "forecast forecasted projected prognose prevision pronostico",
  setup: "setup setting changeover startup preparation rust ruest umrust umruest auflage lancement reglage preparacion " +
    "preparar alistamiento arranque",
  order: "order ordering ordered reorder reordering replenishment procurement po bestell bestellung bestellvorgang " +
    "commande commander passation approvisionnement pedido pedir orden ordenes ordenar ordenamiento emision",
  holding: "holding hold carrying carry storage storing stockholding warehousing keeping lager lagerung haltung " +
    "possession stockage detention entreposage mantener mantenimiento almacenamiento almacenaje almacenar tenencia " +
    "retencion conservacion posesion",
  stock: "stock inventory bestand inventaire inventario existencia",
  production: "production produce produced producing manufacture manufactured manufacturing make making made inhouse " +
    "output produktion fertigung herstell herstellung fabrication produccion fabricacion",
  line: "line machine plant press factory maschine ligne linea maquina",
  speed: "speed throughput pace geschwindigkeit leistung cadence vitesse velocidad ritmo",
  capacity: "capacity kapazitat kapazitaet capacite capacidad",
  purchase: "purchase purchasing purchased buy buying bought acquisition landed invoice einstand einkauf bezug achat " +
    "compra adquisicion",
  supplier: "supplier vendor subcontractor subcontract lieferant lieferanten fournisseur proveedor",
  outsourced: "outsourced outsourcing outsource subcontracted copacker copack fremdbezug subcontratacion",
  lot: "lot batch batches run los lote corrida",
  quantity: "quantity quantities qty size amount menge grosse groesse quantite qte taille cantidad tamano",
  volume: "volume volumen",
  material: "material matiere",
  development: "development",
  tool: "tool tooling",
  carbon: "carbon co2 co2e",
  scrap: "scrap scrapped disposal ausschuss rebut",
  backorder: "backorder backordering backlogging",
  shortage: "shortage fehlmengen penurie faltante escasez",
  multiple: "multiple rounding increment vielfaches multiplo",
  elasticity: "elasticity elastizitat elasticite elasticidad",
  refprice: "refprice",
  refdemand: "refdemand",
  leadtime: "leadtime lt lieferzeit wiederbeschaffung delai plazo",
  servicelevel: "servicelevel csl servicegrad",
  fillrate: "fillrate",
  defect: "defect defective nonconforming fehler defaut defectueux defecto defectuoso",
  rework: "rework reworked reworking nacharbeit retouche reprise retrabajo reproceso",
  interest: "interest zins zinsen interet interes",
  min: "min minimum mindest minimal minimale minimo minima smallest",
  max: "max maximum hochst hoechst maximal maximale maximo maxima largest top",
  floor: "floor",
  ceiling: "ceiling",
  worst: "worst",
  sd: "sd stdev stddev stdv deviation abweichung desviacion",
  scale: "scale",
  current: "current present existing today actual usual aktuell aktuelle bisherige actuel actuelle",
  trial: "trial",
  fixed: "fixed fix fixe fixen fijo",
  variable: "variable variablen",
  total: "total overall gesamt totale",
  value: "value worth wert valeur valor",
  working: "working work worked operating operation operational business open workday arbeit betrieb werk ouvre " +
    "ouvrable travaille travail laborable laborale habile trabajo trabajado operacion",
  time: "time duration zeit temps duree tiempo",
  cycle: "cycle takt",
  number: "number num count anzahl nombre numero",
  mode: "mode",
};

/** Words that change no meaning. */
export const FILLER =
  "the of for to an in at on as and or is one single placing place placement processing incurred admin administrative " +
  "policy level basic next coming upcoming average avg mean expected estimated est approx optional target desired assumed planned constant standard std base net gross direct moving " +
  "der die das des von fur fuer eine einer im durchschnittlich durchschnittliche durchschnittlicher " +
  "de du d l la le les un une en moyen moyenne ht el del una promedio medio estimada";

/** The main noun of a name stands before the first of these: "Demand for bolts", "Cost of raising an order". */
export const PREPOSITIONS = "of for to in at on from with by during over if when de du del des von fur";

/** In a label that is a sentence, the main noun stands before the first of these: "Demand is steady at". */
export const VERBS = "is are was were will can must has have";
