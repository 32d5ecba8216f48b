/** Input that cannot be used. Its message names the cause and is fit to show to a teacher as it is. */
export class InputError extends Error {
  constructor(message: string) {
    super(message);
    this.name = "InputError";
  }
}
