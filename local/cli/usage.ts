/** A command line that is wrong whatever the roster holds. */
export class UsageError extends Error {}

export const SYNOPSIS = "Usage: groupup ROSTER (--groups K | --size S) [options]";

export const HELP = `${SYNOPSIS}

Splits a class into groups in which every kind of student is spread evenly.
ROSTER is a CSV, TSV or xlsx file, or - for standard input. The roster goes to
standard output with its groups; the verdict and notes go to standard error.

Groups
  --groups K                 K groups, whose sizes differ by at most one
  --size S                   the fewest groups of at most S
  --within COLUMN            groups never mix this column's values
  --names A,B                names for the first groups
  --pattern "Team {A}"       names for the rest: {n} number, {A} letter, {section}

Balance
  --balance A,B              spread these columns evenly *
  --bands Age=22,25          cuts for one of them; a cut is in the band above it *
  --merge Country:UK=England,Wales
                             count several values as one *
  --priority A               never trade this column's balance for another's *
  --mean COLUMN              also bring the groups' means together *

Rounds
  --rounds R                 R groupings with the fewest repeated teammates
  --avoid COLUMN             an earlier grouping, not to be repeated *

Rules
  --together COLUMN          cells hold shared labels, or name classmates *
  --apart COLUMN             likewise; related students go to different groups *
  --pin COLUMN               cells hold a group's number or name *
  --not-alone COLUMN=VALUE   no group has exactly one such student *
  --leave-out COLUMN         ticked students are not placed *

Changes
  --update COLUMN            keep this grouping and place its blanks; one a round *
  --moves M                  let up to M of those already placed move

Reading the roster (all guessed unless given)
  --sheet NAME               the workbook's sheet
  --encoding NAME            such as windows-1251 or shift_jis
  --header-row N             the header's row; 0 for none
  --id COLUMN                the column that identifies students
  --name A,B                 the columns that make up a name
  --keep-row N               a row that was left out is a student; or "all" *
  --read-as COLUMN=KIND      text, number or date *
  --decimal point|comma      how to read 1,234
  --dates dmy|mdy            how to read 01/02/2004

Search and output
  --profile FILE             choices exported from the sidebar; flags override them
  --seed N                   another seed gives other groups (default 1)
  --effort quick|normal|thorough
                             work worth about 0.2, 3 (default) or 30 s
  --out FILE                 .xlsx for the whole report, .csv for the roster
  --json                     print one JSON object in place of the roster
  -h, --help, --version

* may be repeated. In a list, quote a name that holds a comma as in CSV.
Exit status: 0 for any grouping, 1 for input that cannot be used, 2 for wrong usage.

Example: groupup class.csv --size 5 --balance Gender,Nationality --out groups.xlsx
`;
