import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchBrowser } from "../support/browser.ts";
import { startPlaygroundFixture } from "../support/playground.ts";
import { teacherAt } from "./teacher.ts";

/**
 * One browser and one playground for a file of tests. The function returned gives a teacher with the sidebar open on a
 * new spreadsheet, which `prepare` may change first. Any uncaught error in the page fails the test.
 */
export function usePlayground(options = {}) {
  let browser;
  let playground;
  beforeAll(async () => {
    browser = await launchBrowser();
    playground = await startPlaygroundFixture({ browser, ...options });
  });
  afterAll(async () => {
    await playground?.close();
    await browser?.close();
  });
  return async ({ prepare, ...spreadsheet } = {}) => {
    const visit = await playground.visit(spreadsheet);
    onTestFinished(async () => {
      await visit.close();
      expect(visit.errors).toEqual([]);
    });
    await prepare?.(visit);
    return teacherAt(visit);
  };
}
