/** Runs before the add-on is authorised, when any call to the document or its properties would lose the menu. */
export function onOpen(): void {
  SpreadsheetApp.getUi()
    .createAddonMenu()
    .addItem("Make groups", "showSidebar")
    .addSeparator()
    .addItem("Check set-up", "checkSetUp")
    .addToUi();
}

export function onInstall(): void {
  onOpen();
}

export function showSidebar(): void {
  ScriptApp.requireAllScopes(ScriptApp.AuthMode.FULL);
  SpreadsheetApp.getUi().showSidebar(HtmlService.createHtmlOutputFromFile("sidebar").setTitle("GroupUp"));
}
