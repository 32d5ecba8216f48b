// What a teacher does in the sidebar, and what they then see in the spreadsheet.
import { readFileSync } from "node:fs";

/** The roster at the foot of a result sheet: one object for each student, by header, with its `row` from 1. */
export function studentsOn(sheet) {
  const [header, ...rows] = sheet.displayValues(sheet.filter);
  return rows.map((cells, index) => ({
    ...Object.fromEntries(header.map((name, column) => [name, cells[column]])),
    row: sheet.filter.row + index + 2,
  }));
}

/** The names in each group, in an order that does not depend on the groups' own names. */
export function teamsOn(sheet, column = "Group") {
  const groups = Object.values(Object.groupBy(studentsOn(sheet), (student) => student[column]));
  return groups.map((members) => members.map(({ Name }) => Name).sort()).sort();
}

/** Opens the sidebar on a visit to the playground, and adds the gestures for it. */
export async function teacherAt(visit) {
  const teacher = {
    ...visit,
    sidebar: undefined,
    /** Waits until the sidebar has no work under way. */
    idle: () => teacher.sidebar.locator("main[aria-busy=false]").waitFor({ state: "attached" }),
    async reopen() {
      teacher.sidebar = await visit.openSidebar();
      await teacher.idle();
    },
    button: (name) => teacher.sidebar.getByRole("button", { name, exact: true }),
    box: (name, within = teacher.sidebar) => within.getByRole("checkbox", { name, exact: true }),
    field: (label, within = teacher.sidebar) => within.getByLabel(label, { exact: true }),
    select: (label, option, within) => teacher.field(label, within).selectOption({ label: option }),
    async press(name) {
      await teacher.button(name).click();
      await teacher.idle();
    },
    async step(name) {
      await teacher.sidebar.getByRole("tab", { name }).click();
      await teacher.idle();
    },
    /** Opens the section with this title, and returns it. */
    async unfold(title) {
      const section = teacher.sidebar.locator(`details:has(> summary > .title:text-is(${JSON.stringify(title)}))`);
      if (!(await section.evaluate((details) => details.open))) await section.locator("> summary").click();
      await section.locator("> .stack").waitFor();
      return section;
    },
    /** Opens one of step 3's further options. */
    async option(title) {
      await teacher.step("Groups");
      await teacher.unfold("More options");
      return teacher.unfold(title);
    },
    async pick(section, ...names) {
      for (const name of names) {
        await teacher.field("Search students", section).fill(name);
        await section.getByRole("checkbox", { name }).check();
      }
    },
    async download(button) {
      const [file] = await Promise.all([visit.page.waitForEvent("download"), teacher.press(button)]);
      return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
    },
    text: () => teacher.sidebar.locator("#view").innerText(),
    footer: () => teacher.sidebar.locator("footer").innerText(),
    sheet: (name) => visit.sheets.book.sheetNamed(name),
    sheetNames: () => visit.sheets.book.sheets.map(({ name }) => name),
  };
  await teacher.reopen();
  return teacher;
}
