/** A key may ask about several readings of the text, such as `socket.rc` and `rc`. */
const KEPT = 3;

/** Keeps the values that were last asked for. */
export class Recent<Value> {
  private entries: { key: string; value: Value }[] = [];

  get(key: string, make: () => Value): Value {
    const entry = this.entries.find((each) => each.key === key) ?? { key, value: make() };
    this.entries = [entry, ...this.entries.filter((each) => each !== entry)].slice(0, KEPT);
    return entry.value;
  }
}
