/** Asked now and then during long work. Once it says yes, the work throws `Cancelled`. */
export type IsCancelled = () => boolean;

export class Cancelled extends Error {
  constructor() {
    super("the work was cancelled");
  }
}
