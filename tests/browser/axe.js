import axe from "axe-core";

export async function installAxe(page) {
  await page.evaluate(axe.source);
  await page.evaluate(() => window.axe.configure({ rules: [{ id: "target-size", enabled: true }] }));
}

export async function violations(page) {
  const found = await page.evaluate(() => window.axe.run());
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)} ${nodes[0].failureSummary}`);
}
