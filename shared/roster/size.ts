import { refuse } from "../input-error.ts";
import { pastLimit } from "../limits.ts";

const SELECT_LESS = "Keep only the rows and columns that you need.";

export function checkGridSize(rows: number, columns: number): void {
  refuse(
    pastLimit("columns", columns, "columns", SELECT_LESS) ?? pastLimit("cells", rows * columns, "cells", SELECT_LESS),
  );
}

export function checkStudents(students: number): void {
  refuse(pastLimit("students", students, "students", "Group the roster in parts."));
}
