import { eventually } from "./session";
import { rounded, rowLabelled, workbooks } from "./suite";

const open = workbooks();

const month = (index: number) => new Date(Date.UTC(2026, index)).toJSON().slice(0, 7);
const SALES = [
  ["Month", "Product", "Units sold"],
  ...Array.from({ length: 12 }, (_, at) => [[month(at), "Soap", 100 + 10 * at], [month(at), "=1+1", 40]]).flat(), // prettier-ignore
];

test("sales alone are forecast and written, with names as text", async () => {
  const s = await open();
  await s.typeInputs(SALES);
  await s.press("See the forecast");
  await s.fill("Months ahead", "3");
  await s.see("Expect Soap to sell about 220 units in 2027-01, and 690 in the next 3 months.");
  await s.choose("Product", "=1+1");
  await s.see("Expect =1+1 to sell about 40 units");
  const cells = await s.host.values(await s.write());
  expect(["Product", "Soap", "=1+1"].map((name) => rowLabelled(cells, name).slice(0, 4))).toEqual([
    ["2027-01", "2027-02", "2027-03", "Method"],
    [220, 230, 240, "trend"],
    [40, 40, 40, "recent level"],
  ]);
});

test("the chart and a formula that the pane writes have the forecast's reorder point", async () => {
  const s = await open();
  await s.typeInputs(SALES.map((row, at) => [...row, at === 0 ? "Lead time (months)" : 2]));
  await s.view("Forecast");
  await s.see("reorder when stock and open orders fall to 450");
  const [{ series }] = await s.host.charts(await s.write());
  expect(rounded(series.find(({ name }: any) => name === "Reorder point today").y.slice(0, 1))).toEqual([450]);

  await s.view("Inputs");
  await s.host.select("Inputs", "G1");
  await s.press("Insert formula");
  const [header, soap] = await eventually(
    () => s.host.values("Inputs", "G1:T2"),
    ([labels]) => labels.includes("Reorder point"),
  );
  expect(soap[header.indexOf("Reorder point")]).toBeCloseTo(220 + 230);
});
