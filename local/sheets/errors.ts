/** An error that Apps Script itself throws. The add-on may catch it. */
export class PlatformError extends Error {
  override name = "Exception";
}

/**
 * The add-on used something that the stand-in does not model, or that is unsafe on the real platform.
 * It fails the call even if the add-on catches it, so that no error handler can hide it from a test.
 */
export class StandInError extends Error {
  override name = "StandInError";
}
