import { InputError } from "../../shared/input-error.ts";
import { deployScript, runTool } from "./command.ts";
import { SETTINGS_FILE } from "./settings.ts";

const OFFLINE = {
  WRANGLER_SEND_METRICS: "false",
  WRANGLER_SEND_ERROR_REPORTS: "false",
  WRANGLER_HIDE_BANNER: "true",
  CLOUDFLARE_CF_FETCH_ENABLED: "false",
};

await deployScript("deploy:worker", ({ audience, domains, workerUrl }, dryRun) => {
  const missing = [...(audience ? [] : ['"audience"']), ...(domains.length > 0 ? [] : ['"domains"'])];
  const advice = `Set ${missing.join(" and ")} in ${SETTINGS_FILE}. The add-on's "Check set-up" shows both values.`;
  if (missing.length > 0 && !dryRun) throw new InputError(`This Worker would admit nobody. ${advice}`);

  const args = ["deploy", "--var", `AUDIENCE:${audience}`, "--var", `ALLOWED_DOMAINS:${domains.join(",")}`];
  if (dryRun) {
    runTool("wrangler", [...args, "--dry-run"], OFFLINE);
    console.log(`\nDry run: nothing was sent.${missing.length > 0 ? ` A real deploy would stop. ${advice}` : ""}`);
    return;
  }
  runTool("wrangler", args);
  if (!workerUrl)
    console.log(`\nNext, put the address above in ${SETTINGS_FILE} as "workerUrl", and run: npm run deploy:addon`);
});
