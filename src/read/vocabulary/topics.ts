// What a word is about, besides any concept that it has. The rules in guesses.ts and standings.ts go by these topics. A
// word may have several. A label with a word that is only listed here is no exact name.

// prettier-ignore
export const TOPICS: Record<string, string> = {
  // Words that change what a label means
  elsewhere: "old former previous prior competitor benchmark",
  past: "last past historical",
  change: "increase decrease growth change reduction uplift error accuracy bias variance",
  dated: "january february march april may june july august september october november december " +
    "jan feb mar apr jun jul aug sep sept oct nov dec ytd mtd q1 q2 q3 q4",
  extreme: "peak highest lowest emergency rush expedited",
  added: "other additional extra added plus further",
  limit: "limit limited allowed allowable permitted constraint cap",
  not: "no not without avoiding",
  off: "holiday closed shutdown off idle",

  // Numbers that cannot change a lot
  code: "id no nr sno sl code ref reference index rank ranking class category abc xyz group type rating score priority flag " +
    "zip barcode upc ean version revision status location bin aisle region date timestamp serial sku phone page invoice account acct " +
    "nummer codigo categoria categorie",
  finance: "inflation exchange fx churn amortization amortisation ebit ebitda npv irr capex opex revenue turnover margin " +
    "markup profit income headcount operator worker crew tenure audit employee staff fte salary salaries payroll marketing advertising debt loan equity " +
    "dividend cash receivable payable dso dpo dio terminal bonus commission credit payment umsatz marge vat gst tva iva",
  onhand: "onhand soh qoh instock allocated reserved backlog opening closing beginning ending balance initial remaining received",
  thing: "weight length width height depth diameter temperature pressure dimension cube gewicht poids age",

  // The sheet's own results
  best: "eoq epq ebq elq poq optimal optimum economic optimale economique optimo optima economica economico recommended suggested",
  rop: "rop melde seuil reorden",
  result: "cumulative cv coefficient saving frequency interval between utilization utilisation tc tac turn cover coverage rounded difference",

  // Parts of a cost or a time
  carrying: "holding hold carrying carry stockholding keeping haltung possession detention mantener mantenimiento tenencia posesion",
  storage: "storage storing warehousing warehouse godown store lager lagerung stockage entreposage almacenamiento almacenaje almacenar",
  capital: "wacc roi roa roce asset capital opportunity finance financing borrowing hurdle interest zins zinsen interet interes",
  risk: "insurance obsolescence shrinkage deterioration spoilage pilferage breakage damage theft versicherung seguro assurance",
  upkeep: "tax taxes steuer rent rental depreciation utilities maintenance security",
  freight: "freight shipped shipping shipment transport transportation delivery deliver carriage courier postage customs duty " +
    "consignment trip fracht flete",
  handling: "handling inspection receiving receive receipt unloading loading clerical paperwork testing cleaning packaging packing",
  labour: "labor labour wage overhead conversion",
  lead: "lead",
  transit: "transit receiving receive arrive arrival",

  // Inputs that their concepts cannot tell
  process: "moulding molding pouring filling bottling canning packing casting extrusion blending mixing assembly machining " +
    "stamping pressing printing baking knitting weaving welding extruder blender mixer filler oven kiln",
  shipped: "shipped shipment despatch despatches despatched dispatch dispatches dispatched",
  safety: "safety buffer cushion contingency reserve sicherheit securite seguridad",
  z: "z",
  service: "service confidence",
  chance: "risk probability chance",
  odds: "probability likelihood",
  shelflife: "shelflife expiry expiration haltbarkeit",
  space: "space area footprint room",
  vessel: "silo tank shelf rack freezer",
  available: "available",
  budget: "budget investment invested",
  discount: "discount discounted rebate rabatt remise descuento discountrate",
  break: "break threshold qualify qualifying tier",
  variability: "variability variabilite variabilidad volatility sigma",
  std: "std",
  stockout: "stockout penalty rupture",

  // Matters that EPQ has no input for
  waste: "waste yield reject rejection desperdicio merma",
  efficiency: "oee efficiency availability uptime downtime",
  review: "review",
};
