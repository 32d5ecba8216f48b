export { app as default } from "./app.ts";
export { Solver } from "./solver.ts";
