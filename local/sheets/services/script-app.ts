import { PlatformError } from "../errors.ts";
import { type Execution, enumMember } from "../execution.ts";

export function scriptApp(run: Execution): GoogleAppsScript.Script.ScriptApp {
  const { conditions, outside, ui } = run.standIn;
  const lacksScopes = (authMode: GoogleAppsScript.Script.AuthMode): boolean => {
    run.oneOf(authMode, [enumMember("AuthMode", "FULL")]);
    return run.declaredScopes().some((scope) => run.deniedScopes().includes(scope));
  };
  return run.object<GoogleAppsScript.Script.ScriptApp>("ScriptApp", "other", {
    AuthMode: run.enum<typeof GoogleAppsScript.Script.AuthMode>("AuthMode", ["NONE", "LIMITED", "FULL"]),
    requireAllScopes: (authMode) => {
      run.needMode("FULL", "ScriptApp.requireAllScopes");
      if (!lacksScopes(authMode)) return;
      // Google ends the run here, and shows its consent screen.
      ui.consentRequests++;
      run.abort(new PlatformError("Authorization is required to perform that action."));
    },
    getIdentityToken: () => {
      run.needMode("FULL", "ScriptApp.getIdentityToken");
      const granted = run.declaredScopes().includes("openid") && !run.deniedScopes().includes("openid");
      const token = conditions.identityToken === undefined ? outside.identityToken() : conditions.identityToken;
      // The published types leave out the null.
      return (granted ? token : null) as string;
    },
  });
}
