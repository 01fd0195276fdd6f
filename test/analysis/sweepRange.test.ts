import { suggestRange } from "../../src/analysis/sweepRange";
import { Draft, Parameter } from "../../src/model/inputs";
import { BOUGHT, MADE, PAPER_CURVE, PRICED, modelFor } from "./products";

type Case = [Parameter, Draft, number[]];
const suggests = (base: Draft) => (key: Parameter, more: Draft, range: number[]) =>
  expect(suggestRange(modelFor(base, more), key)).toEqual(range);

test.each<Case>([
  ["demand", {}, [5000, 15_000]],
  ["demand", { demand: 1234 }, [617, 1850]],
  ["lotSize", {}, [500, 1500]],
  ["price", { price: 8 }, [4, 12]],
  ["outsourcedShare", { outsourcedShare: 0.2 }, [0, 1]],
  ["serviceLevel", {}, [0.8, 0.995]],
  ["fillRate", {}, [0.8, 0.995]],
  ["defectRate", {}, [0, 0.5]],
  ["reworkCost", {}, [0, 1]],
])("%s with %j is swept over %j", suggests(BOUGHT));

test.each<Case>([
  ["defectRate", { defectRate: 0.8, reworkRate: 1e6 }, [0.4, 0.99]],
  ["defectRate", { defectRate: 0.996, reworkRate: 1e6 }, [0.498, 0.996]],
  ["scrapShare", { scrapShare: 0.8, defectRate: 0.1, reworkRate: 1e6 }, [0.4, 1]],
  ["outsourcingPriceFactor", { outsourcingPriceFactor: -0.8 }, [-1, -0.4]],
])("%s with %j stays legal, at %j", suggests(MADE));

test.each<Case>([
  ["price", {}, [410, 790]],
  ["priceFloor", {}, [410, 790]],
  ["priceCeiling", {}, [410, 790]],
  ["price", { minimumPrice: 10_000, maximumPrice: 10_004 }, [10_000.1, 10_003.9]],
  ["minimumPrice", { minimumPrice: 100 }, [50, 150]],
  ["minimumPrice", { minimumPrice: 700 }, [350, 750]],
  ["minimumPrice", { minimumPrice: 0 }, [0, 400]],
  ["maximumPrice", {}, [600, 1000]],
  ["demandScale", {}, [10, 30]],
])("on the paper's curve, %s with %j keeps the ends in order, at %j", suggests({ ...PAPER_CURVE, unitCost: 450 }));

test.each<Case>([
  ["price", { unitCost: 2 }, [8, 24]],
  ["price", {}, [10, 29.4]],
  ["unitCost", { unitCost: 24 }, [12, 36]],
  ["price", { demandCurve: "constant elasticity" }, [10, 30]],
  ["price", { demandCurve: "constant elasticity", priceElasticity: 0.5 }, [0, 1]],
])("on another curve, %s with %j stops only where demand ends, at %j", suggests(PRICED));
