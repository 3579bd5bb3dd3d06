export interface Source<Id, Value> {
  fetch(id: Id): Promise<Value>;
}

export class BatchFetcher<Id, Value> {
  constructor(private readonly source: Source<Id, Value>) {}

  /** Starts every fetch at once and gives the results in the order of the ids. Rejects if any fetch does. */
  async fetchAll(ids: readonly Id[]): Promise<Value[]> {
    return Promise.all(ids.map((id) => this.source.fetch(id)));
  }
}
