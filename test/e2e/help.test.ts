import axe from "axe-core";
import { workbooks } from "./suite";

const open = workbooks();

test("the pane's links and a function's helpUrl open pages that load whole from the site alone", async () => {
  const s = await open({ context: {} });
  const { origin } = new URL(s.page.url());
  const faults: string[] = [];
  s.page.context().on("request", (request) => request.url().startsWith(origin) || faults.push(request.url()));
  s.page.context().on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await s.view("Help");
  const links = await s.pane.getByRole("navigation", { name: "The manual" }).getByRole("link").all();
  expect(links.length).toBeGreaterThan(3);
  for (const link of links) {
    const [page] = await Promise.all([s.page.context().waitForEvent("page"), link.click()]);
    await page.waitForLoadState();
    expect(await page.title()).toMatch(/\S · EPQ$/);
    expect(await page.evaluate(() => [...document.images].filter((image) => !image.naturalWidth).length)).toBe(0);
    await page.close();
  }

  const page = await s.page.context().newPage();
  const { functions } = await (await page.request.get(`${origin}/addin/functions.json`)).json();
  await page.goto(functions.find(({ id }: any) => id === "SWEEP").helpUrl);
  expect(await page.locator("tr:has(:target)").innerText()).toMatch(/^SWEEP\(inputs, parameter/);
  await page.goto(`${origin}/addin/assets/help.html`);
  await page.waitForURL(/help\/index\.html$/);
  expect(faults).toEqual([]);

  await page.goto(`${origin}/addin/help/functions.html`);
  await page.evaluate(axe.source);
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(() => (window as any).axe.run({ preload: false }));
    expect(violations.map(({ id }: any) => id)).toEqual([]);
  }
});
