// Files in and out, with the system's errors put into words.
import {
  accessSync,
  constants,
  createReadStream,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { InputError } from "../../shared/input-error.ts";
import { checkFileBytes } from "../files/size.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or it is open in another program",
  EBUSY: "it is open in another program",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
};

function explained(error: unknown, action: string, path: string): InputError {
  if (error instanceof InputError) return error;
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${action} "${path}": ${CAUSES[code] ?? message}.`);
}

/** A file's bytes, or those of standard input for "-". */
export async function readBytes(path: string, stdin: () => AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  try {
    const file = path === "-" ? undefined : statSync(path);
    if (file?.isFile()) {
      checkFileBytes(file.size);
      return readFileSync(path);
    }
    const pieces: Uint8Array[] = [];
    let size = 0;
    for await (const piece of file ? createReadStream(path) : stdin()) {
      size += piece.length;
      checkFileBytes(size);
      pieces.push(piece);
    }
    return Buffer.concat(pieces);
  } catch (error) {
    throw explained(error, "read", path);
  }
}

/** Refuses, before a long search, a place that cannot be written to or that is the roster itself. */
export function checkWritable(path: string, roster: string): void {
  try {
    accessSync(dirname(path), constants.W_OK);
    const target = statSync(path, { throwIfNoEntry: false });
    if (!target) return;
    const source = roster === "-" ? undefined : statSync(roster);
    if (target.ino === source?.ino && target.dev === source.dev)
      throw new InputError(`"${path}" is the roster itself, which is never changed. Give --out another name.`);
    if (target.isDirectory()) throw new InputError(`Cannot write "${path}": ${CAUSES.EISDIR}.`);
    accessSync(path, constants.W_OK);
  } catch (error) {
    throw explained(error, "write", path);
  }
}

/** Writes beside the target first, so that a failure leaves an earlier file whole. */
export function writeWhole(path: string, content: Uint8Array | string): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, content, { mode: statSync(path, { throwIfNoEntry: false })?.mode });
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw explained(error, "write", path);
  }
}
