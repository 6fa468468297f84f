/** A value that `console.log` shows as its `toString()` in Node. */
export abstract class Printable {
  abstract toString(): string;

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}
