// Retakes every picture in docs/images, from the playground's invented class.
import { fromRoot } from "../../local/scripts/paths.ts";
import { teacherAt } from "../browser/teacher.ts";
import { launchBrowser } from "../support/browser.ts";
import { startPlaygroundFixture } from "../support/playground.ts";

const browser = await launchBrowser();
const playground = await startPlaygroundFixture({ browser, worker: true });
try {
  const teacher = await teacherAt(await playground.visit({ viewport: { width: 1470, height: 900 } }));
  const { page } = teacher;
  const shoot = async (name, subject = page.locator("iframe[name=sidebar]")) => {
    await teacher.settled();
    await page.mouse.move(0, 0);
    await subject.screenshot({ path: fromRoot(`docs/images/${name}.png`) });
    console.log(`docs/images/${name}.png`);
  };
  const scrollTo = async (text) => {
    const row =
      teacher
        .sheet("Groups")
        .displayValues()
        .findIndex(([cell]) => cell === text) + 1;
    // Coming from below puts the row at the top.
    await teacher.selectCells(`A${row + 60}`);
    await teacher.selectCells(`A${row}`);
  };

  await shoot("step-data");
  await teacher.step("Categories");
  await teacher.sidebar.locator("summary", { hasText: "Gender" }).click();
  await teacher.unfold("Entry mark");
  await shoot("step-categories");
  await teacher.step("Groups");
  await teacher.field("Number of groups").fill("12");
  await teacher.unfold("More options");
  await shoot("step-groups");
  await teacher.press("Profiles");
  await teacher.field("Save these choices as").fill("Autumn syndicates");
  await teacher.press("Save");
  await shoot("profiles");

  await teacher.press("Make groups");
  await page.setViewportSize({ width: 1470, height: 1300 });
  await page.locator("canvas").first().waitFor();
  await shoot("result", page);
  await page.setViewportSize({ width: 1470, height: 900 });
  await teacher.unfold("Download");
  await teacher.select("Format", "Canvas");
  await scrollTo("Balance");
  await shoot("balance", page);
  await teacher.chooseMenu("Check set-up");
  await (await teacher.dialog()).locator("#thread.pass").waitFor({ state: "attached" });
  await shoot("check-set-up", page.getByRole("dialog"));
  if (teacher.errors.length > 0) throw teacher.errors[0];

  // What the Marketplace's store listing asks for.
  const logo = await page.locator("svg.logo").evaluate((svg) => svg.outerHTML);
  for (const [name, width, height, padding] of [
    ["store-icon-32", 32, 32, 0],
    ["store-icon-128", 128, 128, 0],
    ["store-banner", 220, 140, 24],
  ]) {
    const card = await browser.newPage({ viewport: { width, height } });
    await card.setContent(
      `<style>body { margin: ${padding}px } svg { display: block; width: 100%; height: ${height - 2 * padding}px }</style>${logo}`,
    );
    await card.screenshot({ path: fromRoot(`docs/images/${name}.png`), omitBackground: padding === 0 });
  }
} finally {
  await playground.close();
  await browser.close();
}
